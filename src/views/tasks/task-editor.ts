import { ButtonComponent, DropdownComponent, Modal, Notice, type TFile } from 'obsidian';
import { endOfWords } from '../../core/dates/fields';
import { orThrow } from '../../core/edit/refusal-messages';
import type { Nodes, Outline } from '../../core/outline/outline';
import { formatTask, parseTask, readTask, type TaskText } from '../../core/tasks/task-text';
import { topOfList } from '../../core/tasks/todo-list';
import { messageOf } from '../../core/util/error-message';
import { UNTIL_DISMISSED, reportAs } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import type { Note } from '../../vault/note-store';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { TaskFiles } from '../../vault/tasks/task-files';
import type { Todos } from '../../vault/todos';
import type { Dialogs } from '../dialogs/dialogs';
import { reportMoves, whyNotMoved } from '../filing/move-report';
import { TextSuggest } from '../dialogs/text-suggest';
import { keepFieldsInTitle, withWordsInTitle } from '../dialogs/title-fields';

export interface TaskEditorNeeds {
	dialogs: Dialogs;
	todos: Todos;
	undo: UndoControls;
	taskFiles: TaskFiles;
	dailyNotes: DailyNotes;
}

/** Shows a task's title and body in one text area, and saves them when it closes. */
export class TaskEditor extends Modal {
	private readonly original: TaskText;
	private readonly area: HTMLTextAreaElement;
	private readonly suggest: TextSuggest;
	private readonly lists: Note[];
	private readonly picker: DropdownComponent;
	private isDiscarded = false;

	constructor(
		private readonly needs: TaskEditorNeeds,
		private readonly file: TFile,
		private readonly seen: Nodes,
		/** The editor reopens with this text, list and message after a failed save. */
		failed?: { text: string; list: Note; message: string },
	) {
		super(needs.dialogs.app);
		const { contentEl } = this;
		this.original = readTask(seen.outline, seen.nodes[0] ?? 0);
		this.setTitle('Edit task').modalEl.addClass('todo-outliner-modal');
		const attr = { rows: 8, dir: 'auto', 'aria-label': 'Title, then notes' };
		this.area = contentEl.createEl('textarea', { placeholder: 'Title\n\nNotes', attr });
		this.area.value = failed?.text ?? formatTask(this.original);
		this.area.addEventListener('beforeinput', (event) => keepFieldsInTitle(this.area, event));
		this.suggest = new TextSuggest(this.app, this.area, () => file.path);
		if (failed) contentEl.createDiv({ cls: 'todo-outliner-error', text: failed.message, attr: { role: 'alert' } });

		const buttons = contentEl.createDiv('modal-button-container');
		this.lists = [...new Set([file, ...needs.taskFiles.list()])];
		this.picker = new DropdownComponent(buttons).addOptions(
			Object.fromEntries(this.lists.map(({ path }, index) => [index, needs.taskFiles.nameOf(path)])),
		);
		if (failed) this.picker.setValue(String(Math.max(0, this.lists.indexOf(failed.list))));
		this.picker.selectEl.setAttr('aria-label', 'List');
		new ButtonComponent(buttons).setButtonText('Delete').onClick(() => this.remove());
		if (failed) new ButtonComponent(buttons).setButtonText('Discard changes').onClick(() => this.discard());
		new ButtonComponent(buttons)
			.setButtonText('Save')
			.setCta()
			.onClick(() => this.close());
		this.scope.register(['Mod'], 'Enter', () => {
			this.close();
			return false;
		});
	}

	override onOpen(): void {
		const titleEnd = endOfWords(this.area.value.split('\n')[0] ?? '');
		this.area.focus();
		this.area.setSelectionRange(titleEnd, titleEnd);
	}

	override onClose(): void {
		this.suggest.dismiss();
		if (this.isDiscarded) return;
		const text = this.area.value;
		const list = this.lists[Number(this.picker.getValue())] ?? this.file;
		const reopen = (error: unknown) => {
			const message = `Could not save. ${messageOf(error)}`;
			if (!this.needs.dialogs.open(new TaskEditor(this.needs, this.file, this.seen, { text, list, message })))
				new Notice(`${message}\n${text}`, UNTIL_DISMISSED);
		};
		// The edit and the move are one input, so that no key comes between them.
		this.needs.dialogs.input.add(() => this.save(withWordsInTitle(parseTask(text), this.original), list).catch(reopen));
	}

	private discard(): void {
		this.isDiscarded = true;
		this.close();
	}

	private async remove(): Promise<void> {
		const question = { title: 'Delete this task?', text: 'Its notes and subtasks go with it.', action: 'Delete' };
		if (!(await this.needs.dialogs.confirm(question))) return;
		this.discard();
		await this.needs.todos
			.remove({ note: this.file, seen: this.seen })
			.then(orThrow)
			.catch(reportAs('Could not delete the task.'));
	}

	private async save(typed: TaskText, list: Note): Promise<void> {
		const { file, original } = this;
		const { todos, undo, dailyNotes } = this.needs;
		const changes = {
			title: typed.title && typed.title !== original.title ? typed.title : undefined,
			body: (typed.title || typed.body) && typed.body !== original.body ? typed.body : undefined,
		};
		let { seen } = this;
		const isChanged = changes.title !== undefined || changes.body !== undefined;
		if (isChanged) {
			const edit = await todos.edit({ note: file, seen }, changes);
			if (edit.ok) seen = { outline: edit.after, nodes: edit.nodes.map((node) => edit.track(node)) };
			else if (!['gone', 'ambiguous'].includes(edit.reason)) orThrow(edit);
			else {
				const copy = { text: typed.title || original.title, body: typed.body };
				const { after, arrived } = orThrow(await todos.add({ note: file, findTarget: topOfList }, copy));
				new Notice('The task was changed meanwhile, so your version was added at the top as a new one.');
				seen = { outline: after, nodes: arrived };
			}
		}
		if (list === file) return;
		const destination = { note: list, findTarget: (outline: Outline) => dailyNotes.endOfTodos(outline) };
		const moved = await todos.moveMany([{ note: file, seen }], destination, () => true);
		if (moved.moves.length || !isChanged) reportMoves(undo, moved);
		else new Notice(`Your changes were saved, but the task was not moved. ${whyNotMoved(moved.error)}`);
	}
}
