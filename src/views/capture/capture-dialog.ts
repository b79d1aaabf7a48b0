import { ButtonComponent, Modal, Notice, Platform, type App } from 'obsidian';
import { reasonOf } from '../../core/edit/refusal-messages';
import type { InputQueue } from '../../ui/input/queue';
import { isComposing } from '../../ui/key-events';
import { UNTIL_DISMISSED } from '../../ui/notices';
import { pasteListAsMarkdown } from '../dialogs/list-paste';
import { TextSuggest } from '../dialogs/text-suggest';
import { modName } from '../phrases/labels';
import { PhraseLabels, type Entry } from '../phrases/phrase-labels';
import type { CaptureWriter } from './capture-writer';
import type { ChosenPlace, PlaceChooser } from './place-chooser';

export interface CaptureDialogNeeds {
	input: Pick<InputQueue, 'handOver'>;
	writer: CaptureWriter;
	chooser: PlaceChooser;
	/** The field starts with this text selected, so that typing replaces it. */
	text: string;
	/** These stand after the text, and are not selected. */
	tags: readonly string[];
	readsDates(this: void): boolean;
	/** This is given the text that was neither added nor shown in a notice when the dialog closed. */
	keepText(this: void, text: string): void;
}

const MAX_ROWS = 10;

/** Asks for a todo, or for one after another, and shows where they go. */
export class CaptureDialog extends Modal {
	private readonly field: HTMLTextAreaElement;
	private readonly suggest: TextSuggest;
	private readonly labels: PhraseLabels;
	private readonly error: HTMLElement;
	private readonly status: HTMLElement;
	private readonly placeButton: ButtonComponent;
	private chosen: ChosenPlace;
	/** The field's text is being written, and the dialog closes once it is. */
	private isFinishing = false;
	private isOpen = true;
	private addedCount = 0;

	constructor(
		app: App,
		private readonly needs: CaptureDialogNeeds,
	) {
		super(app);
		const { contentEl } = this;
		this.chosen = needs.chooser.inbox;
		this.modalEl.addClass('todo-outliner-modal', 'todo-outliner-capture');
		const placeholder = 'Add a task';
		const attr = { rows: 1, 'aria-label': placeholder, dir: 'auto', enterkeyhint: 'done' };
		this.field = contentEl.createEl('textarea', { cls: 'todo-outliner-growing', placeholder, attr });
		this.suggest = new TextSuggest(app, this.field, () => needs.chooser.pathOf(this.chosen));
		this.labels = new PhraseLabels(this.field, contentEl, needs.readsDates);
		this.error = contentEl.createDiv({ cls: 'todo-outliner-error', attr: { role: 'alert' } });

		const buttons = contentEl.createDiv('modal-button-container');
		this.placeButton = new ButtonComponent(buttons).setClass('todo-outliner-place').onClick(() => this.choosePlace());
		const another = new ButtonComponent(buttons).setButtonText('Add another').onClick(() => this.addAndGoOn(false));
		// A phone would put its keyboard away.
		another.buttonEl.addEventListener('mousedown', (event) => event.preventDefault());
		new ButtonComponent(buttons)
			.setButtonText('Add')
			.setCta()
			.onClick(() => this.addAndClose(false));
		if (!Platform.isMobile) {
			const text = `${modName()}+Enter adds another. ${modName()}+O chooses the note.`;
			contentEl.createDiv({ cls: 'todo-outliner-key-hint', text });
		}
		this.status = contentEl.createDiv({ cls: 'todo-outliner-key-hint', attr: { role: 'status' } });
		this.showPlace();
		this.listen();
	}

	override onOpen(): void {
		this.field.focus();
		this.startWith(this.needs.text);
		this.labels.refresh();
		this.fitField();
	}

	override onClose(): void {
		this.isOpen = false;
		this.suggest.dismiss();
		const { value } = this.field;
		if (this.isFinishing || this.isBlank) return;
		// An Escape that was pressed during the write closes the dialog before its error can be read.
		if (this.error.textContent) reportLost(value, this.error.textContent);
		else this.needs.keepText(value);
	}

	private get isBlank(): boolean {
		const text = this.field.value.trim();
		return text === '' || text === this.needs.tags.join(' ');
	}

	private startWith(text: string): void {
		const lacking = this.needs.tags.filter((tag) => !text.split(/\s/).includes(tag));
		this.field.value = [text, ...lacking].join(' ');
		this.field.setSelectionRange(0, text.length);
	}

	private listen(): void {
		const { field } = this;
		field.addEventListener('paste', (event) => pasteListAsMarkdown(field, event));
		field.addEventListener('input', () => this.fitField());
		field.addEventListener('keydown', (event) => {
			if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
			event.preventDefault();
			// A held Enter that chose the place must not add the todo too.
			if (!event.repeat) void this.addAndClose(event.shiftKey);
		});
		// Open suggestions would pass these keys on to Obsidian's hotkeys, which would act behind the dialog.
		for (const scope of [this.scope, this.suggest.scope]) {
			scope.register(
				['Mod'],
				'o',
				taking(() => this.choosePlace()),
			);
			scope.register(
				['Mod'],
				'Enter',
				taking(() => this.addAndGoOn(false)),
			);
			scope.register(
				['Mod', 'Shift'],
				'Enter',
				taking(() => this.addAndGoOn(true)),
			);
		}
	}

	/** The field has one line, and grows to show what else it holds. */
	private fitField(): void {
		const { field } = this;
		field.rows = 1;
		while (field.rows < MAX_ROWS && field.scrollHeight > field.clientHeight) field.rows++;
	}

	private showPlace(): void {
		const { chooser } = this.needs;
		const { place } = this.chosen;
		const name = chooser.nameOf(place);
		this.setTitle(`Add to ${chooser.isInbox(place) ? 'inbox' : name}`);
		this.placeButton.setButtonText(`To ${name}…`);
	}

	private choosePlace(): void {
		if (this.isFinishing) return;
		this.suggest.dismiss();
		// The picker gives the focus back to where it found it.
		this.field.focus();
		this.needs.chooser.ask((chosen) => {
			this.chosen = chosen;
			this.showPlace();
			this.field.focus();
		});
	}

	/** Empties the field at once, so that the next todo can be typed however slow the disk is. */
	private addAndGoOn(keepsWords: boolean): void {
		this.field.focus();
		if (this.isFinishing || this.isBlank) return;
		const entry = this.labels.take(keepsWords);
		this.startWith('');
		this.suggest.dismiss();
		this.error.empty();
		this.fitField();
		this.needs.writer.add(entry, this.chosen).then(
			(report) => this.showAdded(report),
			(error: unknown) => this.giveBack(entry, reasonOf(error)),
		);
	}

	private showAdded(report: string): void {
		this.addedCount++;
		if (this.isOpen) this.status.setText(this.addedCount > 1 ? `${report} ${this.addedCount} so far.` : report);
		else new Notice(report);
	}

	private giveBack(entry: Entry, reason: string): void {
		if (this.isBlank) this.field.value = '';
		if (!this.isOpen || !this.labels.giveBack(entry)) return reportLost(entry.text, reason);
		this.fitField();
		this.error.setText(reason);
	}

	private async addAndClose(keepsWords: boolean): Promise<void> {
		if (this.isFinishing) return;
		const { input, writer } = this.needs;
		const entry = this.labels.entry(keepsWords);
		if (this.isBlank) return this.close();
		this.isFinishing = true;
		// What is typed during the write is meant for where the focus goes back to.
		await input.handOver(async () => {
			const written = writer.add(entry, this.chosen).then(
				(report) => new Notice(report),
				(error: unknown) => this.stayOpen(entry, reasonOf(error)),
			);
			await writer.unlessHeldUp(written);
			if (this.isFinishing) this.close();
		});
	}

	private stayOpen({ text }: Entry, reason: string): void {
		this.isFinishing = false;
		if (this.isOpen) this.error.setText(reason);
		else reportLost(text, reason);
	}
}

function reportLost(text: string, reason: string): void {
	new Notice(`This was not added. ${reason}\n${text}`, UNTIL_DISMISSED);
}

/** Returns a scope's handler, which leaves a key to an input method that is at work. */
function taking(run: () => void): (event: KeyboardEvent) => false | undefined {
	return (event) => {
		if (isComposing(event)) return undefined;
		run();
		return false;
	};
}
