import { setTextIfChanged } from '../../ui/set-text';
import { Message } from '../panel/message';
import type { Offer } from './scope';

/** Shows, above the rows, how far the vault has been read, why there are no rows, and what the scope offers. */
export class StatusArea {
	private readonly bar: HTMLProgressElement;
	private readonly message: Message;
	private readonly offerEl: HTMLElement;
	private readonly offerText: HTMLElement;
	private readonly offerButton: HTMLElement;
	private loaded: number | null | undefined;
	private offer: Offer | null = null;

	constructor(parent: HTMLElement) {
		this.bar = parent.createEl('progress', {
			cls: 'todo-outliner-indexing',
			attr: { 'aria-label': 'Indexing the vault' },
		});
		this.message = new Message(parent);
		this.offerEl = parent.createDiv('todo-outliner-scope-offer');
		this.offerText = this.offerEl.createSpan();
		this.offerButton = this.offerEl.createEl('button');
		this.offerButton.addEventListener('click', () => this.offer?.accept());
		this.offerEl.hide();
	}

	/** `loaded` is null when there is nothing to wait for. */
	show(loaded: number | null, message: readonly string[], offer: Offer | null): void {
		if (loaded !== this.loaded) {
			this.bar.toggle(loaded !== null);
			this.bar.value = loaded ?? 1;
		}
		this.message.show(message);
		if (Boolean(offer) !== Boolean(this.offer)) this.offerEl.toggle(offer !== null);
		setTextIfChanged(this.offerText, offer?.text ?? '');
		setTextIfChanged(this.offerButton, offer?.button ?? '');
		this.loaded = loaded;
		this.offer = offer;
	}
}
