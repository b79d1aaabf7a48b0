import type { TFile } from 'obsidian';
import type { Progress } from '../core/outline';
import { messageOf } from '../editor/notices';

function setText(el: HTMLElement, text: string): void {
	if (el.textContent !== text) el.setText(text);
}

/** The line above the rows, and what stands in for them when there are none. */
export class SidebarStatus {
	private readonly title: HTMLElement;
	private readonly count: HTMLElement;
	private readonly message: HTMLElement;
	private readonly hint: HTMLElement;

	constructor(private readonly parent: HTMLElement) {
		const header = parent.createDiv('todo-outliner-header');
		this.title = header.createDiv({ cls: 'todo-outliner-title', attr: { dir: 'auto' } });
		this.count = header.createDiv('todo-outliner-count');
		const empty = parent.createDiv({ cls: 'todo-outliner-empty', attr: { role: 'status' } });
		this.message = empty.createDiv();
		this.hint = empty.createDiv('todo-outliner-hint');
	}

	showNote(file: TFile, { closed, total }: Progress): void {
		const count = total ? `${closed}/${total}` : '';
		if (total) this.show(file.basename, count, '', '');
		else this.show(file.basename, count, 'No todos in this note.', 'Start a line with “- [ ]” to add one.');
	}

	showNoNote(): void {
		this.show('', '', 'No note is open.', 'Open a Markdown note to see its todos here.');
	}

	showFailure(file: TFile, error: unknown): void {
		this.show(file.basename, '', 'This note cannot be shown.', messageOf(error));
	}

	private show(title: string, count: string, message: string, hint: string): void {
		setText(this.title, title);
		setText(this.count, count);
		setText(this.message, message);
		setText(this.hint, hint);
		this.parent.toggleClass('has-message', message !== '');
	}
}
