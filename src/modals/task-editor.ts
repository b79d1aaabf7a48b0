import { ButtonComponent, DropdownComponent, Modal, Notice, type TFile } from 'obsidian';
import type { Outcome } from '../core/edit/edit';
import { refuse } from '../core/edit/refusal';
import { orThrow } from '../core/edit/refusal-messages';
import type { Sighting } from '../core/locate';
import { addTodo } from '../core/operations/add-item';
import { cargoOf, extractNodes } from '../core/operations/transfer';
import type { Outline } from '../core/outline';
import { withLooseNotes } from '../core/tasks/loose-notes';
import { formatTask, parseTask, readTask, topOfList, writeTask, type TaskText } from '../core/tasks/task-text';
import { UNTIL_DISMISSED, messageOf } from '../editor/notices';
import { atEnd } from '../vault/moves/places';
import type { Services } from '../vault/services';
import { confirm } from './confirm';
import { reportMove } from './move-report';

/** A task's title and notes in one text area. It saves when it closes. */
export class TaskEditor extends Modal {
	private readonly original: TaskText;
	private readonly area: HTMLTextAreaElement;
	private readonly lists: TFile[];
	private readonly picker: DropdownComponent;
	private isDiscarded = false;

	constructor(
		private readonly services: Services,
		private readonly file: TFile,
		private readonly seen: Sighting,
		/** What could not be saved the last time, and why. */
		failed?: { text: string; message: string },
	) {
		super(services.app);
		const { contentEl } = this;
		this.original = readTask(seen.outline, seen.nodes[0] ?? 0);
		this.setTitle('Edit task').modalEl.addClass('todo-outliner-modal');
		const attr = { rows: 8, dir: 'auto', 'aria-label': 'Title, then notes' };
		this.area = contentEl.createEl('textarea', { placeholder: 'Title\n\nNotes', attr });
		this.area.value = failed?.text ?? formatTask(this.original);
		if (failed) contentEl.createDiv({ cls: 'todo-outliner-error', text: failed.message, attr: { role: 'alert' } });

		const buttons = contentEl.createDiv('modal-button-container');
		this.lists = [...new Set([file, ...services.taskFiles.list()])];
		this.picker = new DropdownComponent(buttons).addOptions(
			Object.fromEntries(this.lists.map(({ path }, index) => [index, services.taskFiles.nameOf(path)])),
		);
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
		const titleEnd = `${this.area.value}\n`.indexOf('\n');
		this.area.focus();
		this.area.setSelectionRange(titleEnd, titleEnd);
	}

	override onClose(): void {
		if (this.isDiscarded) return;
		const text = this.area.value;
		this.save(parseTask(text)).catch((error: unknown) => {
			const message = `Could not save. ${messageOf(error)}`;
			if (!this.services.open(new TaskEditor(this.services, this.file, this.seen, { text, message })))
				new Notice(`${message}\n${text}`, UNTIL_DISMISSED);
		});
	}

	private discard(): void {
		this.isDiscarded = true;
		this.close();
	}

	private async remove(): Promise<void> {
		const question = { title: 'Delete this task?', text: 'Its notes and subtasks go with it.', action: 'Delete' };
		if (!(await confirm(this.services, question))) return;
		this.discard();
		await this.services.notes
			.editNodes(this.file, this.seen, (outline, nodes) =>
				withLooseNotes(outline, (absorbed) => extractNodes(cargoOf(absorbed, nodes))),
			)
			.then(orThrow)
			.catch((error: unknown) => new Notice(`Could not delete the task. ${messageOf(error)}`));
	}

	private async save(typed: TaskText): Promise<void> {
		const { file, original, services } = this;
		const { indentUnit } = services.contextFor(file);
		const changes = {
			title: typed.title && typed.title !== original.title ? typed.title : undefined,
			notes: (typed.title || typed.notes) && typed.notes !== original.notes ? typed.notes : undefined,
		};
		let { seen } = this;
		if (changes.title !== undefined || changes.notes !== undefined) {
			let task = 0;
			const outcome = await services.notes.editNodes(file, seen, (outline, [found = 0]) => {
				const isOvertaken = changes.notes !== undefined && readTask(outline, found).notes !== original.notes;
				return isOvertaken ? refuse('gone') : writeTask(outline, (task = found), changes, indentUnit);
			});
			if (outcome.ok || !['gone', 'ambiguous'].includes(outcome.reason))
				seen = { outline: orThrow(outcome).after, nodes: [task] };
			else {
				const { after, arrived } = orThrow(
					await services.notes.edit(file, (outline) =>
						addCopy(outline, { ...typed, title: typed.title || original.title }, indentUnit),
					),
				);
				new Notice('The task was changed meanwhile, so your version was added at the top as a new one.');
				seen = { outline: after, nodes: arrived };
			}
		}
		const list = this.lists[Number(this.picker.getValue())];
		if (list && list !== file) await reportMove(services.filing.move(file, seen, { file: list, place: atEnd }));
	}
}

function addCopy(outline: Outline, { title, notes }: TaskText, indentUnit: string): Outcome {
	const added = addTodo(outline, topOfList(outline), title, indentUnit);
	return added.ok ? added.andThen((after) => writeTask(after, added.arrived[0] ?? 0, { notes }, indentUnit)) : added;
}
