import { setTextIfChanged } from '../../ui/set-text';

/** Shows a message above the rows when there are none, or when something is wrong. */
export class Message {
	private readonly el: HTMLElement;
	private readonly text: HTMLElement;
	private readonly hint: HTMLElement;

	constructor(parent: HTMLElement) {
		this.el = parent.createDiv({ cls: 'todo-outliner-empty', attr: { role: 'status' } });
		this.text = this.el.createDiv();
		this.hint = this.el.createDiv('todo-outliner-hint');
	}

	show([text = '', hint = '']: readonly string[]): void {
		setTextIfChanged(this.text, text);
		setTextIfChanged(this.hint, hint);
		this.el.toggleClass('has-message', text !== '');
	}
}
