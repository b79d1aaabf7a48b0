import { Notice, type App, type TFile } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import type { Edit } from '../../core/edit/edit';
import { nodesIn } from '../../core/operations/nodes';
import type { StructureOperation } from '../../core/operations/structure';
import { isOpenTodo, type StatusOperation } from '../../core/operations/tick';
import { targetOfDrop, type DropZone } from '../../core/rows/drop';
import type { NodeRowId, NoteRowId } from '../../core/rows/row-id';
import { NOT_ON_A_TODO, hasTodos, type Action } from '../../ui/actions';
import { hint } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import { atEnd, byNode, type FindTarget } from '../../vault/destination';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { Todos } from '../../vault/todos';
import { yielder } from '../../vault/yield-when-busy';
import type { Copy } from '../clipboard/copy-actions';
import type { RowClipboard } from '../clipboard/row-clipboard';
import type { Dialogs } from '../dialogs/dialogs';
import type { Filing } from '../filing/filing-actions';
import { canMoveToNote, type MoveRequest, type MoveToNote } from '../filing/move-to-note';
import type { ActionHost } from './action-host';
import { deleteQuestion, whatGoesAlong } from './unseen-rows';
import type { RowActions } from './row-actions';
import { explainResult } from './unseen-results';

const MAX_NAMED_NOTES = 3;

export interface SelectionNeeds {
	app: App;
	clipboard: RowClipboard;
	todos: Todos;
	undo: UndoControls;
	dialogs: Dialogs;
	moveToNote: MoveToNote;
	dailyNotes: Pick<DailyNotes, 'endOfTodos'>;
}

/** Acts on the selected rows, in however many notes. Each action is one step to undo. */
export class SelectionActions {
	constructor(
		private readonly needs: SelectionNeeds,
		/** Each note has one part, in the view's order. Only `apply` takes several parts of one note. */
		readonly parts: readonly RowActions[],
		/** This part handles the actions that concern a single row or note. */
		readonly lead: RowActions,
		private readonly host: ActionHost,
	) {}

	get hasOpenTodos(): boolean {
		return this.parts.some(({ seen: { outline, nodes } }) => nodes.some((node) => isOpenTodo(outline, node)));
	}

	/** Returns each row's status, or null for a row without a checkbox. */
	get statuses(): (string | null)[] {
		return this.parts.flatMap(({ seen: { outline, nodes } }) => nodes.map((node) => outline.at(node).status));
	}

	get hasTodos(): boolean {
		return this.parts.some(({ seen }) => hasTodos(seen));
	}

	get canMoveToNote(): boolean {
		return this.parts.every(({ seen }) => canMoveToNote(seen));
	}

	applies(action: Action): boolean {
		return this.parts.some((part) => part.applies(action));
	}

	isBlocked(action: Action): boolean {
		return this.parts.every((part) => part.isBlocked(this.needs.todos, action));
	}

	run(action: Action): void {
		if (!this.applies(action)) return hint(NOT_ON_A_TODO);
		const change = action.statusChange?.(this.parts.map(({ seen }) => seen));
		void this.inEachNote(
			async (part, todos) =>
				change && part.applies(action) ? part.changeStatus(todos, change) : part.run(todos, action),
			action.announcement,
		);
	}

	changeStatus(operation: StatusOperation): void {
		void this.inEachNote((part, todos) => part.changeStatus(todos, operation));
	}

	/** `unchanged` is said if the operation finds nothing to change in any note. */
	async apply(
		operationFor: (part: RowActions) => StructureOperation,
		unchanged: string,
		announcement?: string,
	): Promise<void> {
		const sources = new Map(this.parts.map((part) => [part, part.source]));
		const edits: Edit[] = [];
		const write = async (part: RowActions, todos: Todos) => {
			const edit = await part.reported(todos.run(sources.get(part) ?? part.source, operationFor(part)));
			if (edit) edits.push(edit);
			return edit?.changes.empty ? null : edit;
		};
		// One part's write may change the text of another's nodes, as when a todo is dragged from under two of its tags.
		const { changed } = await this.needs.todos.following([...sources.values()], () =>
			this.inEachNote(write, announcement),
		);
		if (edits.length && !changed.length) hint(unchanged);
	}

	/** Deletes the rows. Asks first if they are in several notes, or would take rows that are hidden or look unrelated. */
	async remove(): Promise<void> {
		const { dialogs, undo, todos } = this.needs;
		if (!this.statuses.length) return hint(NOT_ON_A_TODO);
		const question = deleteQuestion(this.parts, todos);
		if (question && !(await dialogs.confirm(question))) return;
		const { origin, changed } = await this.inEachNote((part, step) => part.reported(step.remove(part.source)));
		const count = changed.flatMap(({ source }) => nodesIn(todos.subtreesOf(source))).length;
		if (!count) return;
		this.host.say('Deleted.');
		undo.offer(count > 1 ? `Deleted ${count} rows.` : 'Deleted.', origin);
	}

	drop(row: NodeRowId<TFile> | NoteRowId<TFile>, zone: DropZone): void {
		const { branch } = row;
		const findTarget = this.targetOf(row, zone);
		if (this.parts.every(({ file }) => file === branch.note))
			void this.inEachNote((part, todos) => part.reported(todos.place(part.source, findTarget)), 'Moved to');
		else {
			this.tellWhatGoesAlong();
			void this.needs.moveToNote.move(this.moveRequest, { note: branch.note, findTarget });
		}
	}

	fold(plan: FoldPlan): void {
		for (const part of this.parts) part.fold(plan);
		this.host.done();
	}

	file(filing: Filing): void {
		this.tellWhatGoesAlong();
		filing.start(this.needs.moveToNote, this.moveRequest);
	}

	canCopy(copy: Copy): boolean {
		return this.parts.every(({ seen }) => seen.nodes.length > 0 && (copy.applies?.(seen) ?? true));
	}

	async copy(copy: Copy): Promise<void> {
		if (!this.canCopy(copy)) return hint(this.statuses.length ? 'Select only items, or only sections.' : NOT_ON_A_TODO);
		if (copy.announcement) this.tellWhatGoesAlong();
		const isCopied = await copy.start(this.needs, this.moveRequest);
		if (isCopied && copy.announcement) this.host.say(copy.announcement);
	}

	moveToList(path: string): void {
		this.needs.moveToNote.to(this.moveRequest, { path });
	}

	/** Items that are dropped on a note's row join its todos, as they do when a dialog moves them to that note. */
	private targetOf(row: NodeRowId | NoteRowId, zone: DropZone): FindTarget {
		const { model } = row.branch;
		const { areItems } = this.lead;
		if (row.type === 'note' && areItems) return (outline) => this.needs.dailyNotes.endOfTodos(outline);
		// A note's row stands for a title that repeats its name.
		const node = row.type === 'note' ? model.title : row.line;
		if (node === null) return atEnd;
		return byNode({ outline: model.outline, nodes: [node] }, (found, outline) =>
			targetOfDrop(outline, found, zone, areItems),
		);
	}

	private tellWhatGoesAlong(): void {
		const text = whatGoesAlong(this.parts, this.needs.todos);
		if (text) hint(text);
	}

	private get moveRequest(): MoveRequest {
		const sources = this.parts.map(({ source }) => source);
		return {
			sources,
			current: this.lead.file,
			inTurn: (act) => act(sources),
			run: (work) => this.host.asOneStep(work),
		};
	}

	/** Acts on each note in turn, as one undo step. A note that fails or refuses does not stop the others. */
	private inEachNote(act: (part: RowActions, todos: Todos) => Promise<Edit | null>, announcement?: string) {
		return this.host.asOneStep(async (todos, origin) => {
			const yieldWhenBusy = yielder();
			const changed: RowActions[] = [];
			const failures = new Map<RowActions, string>();
			for (const part of this.parts) {
				if (this.parts.length > 1) part.report = (text) => failures.set(part, text);
				const edit = await act(part, todos);
				if (edit) changed.push(part);
				// A status is not announced: a ticked row lingers in sight before it goes.
				if (edit && announcement && part === this.lead) explainResult(part, edit, todos);
				if (part !== this.parts.at(-1)) await yieldWhenBusy();
			}
			reportFailures(failures);
			if (changed.length) this.host.done(announcement);
			return { origin, changed };
		});
	}
}

/** Shows one notice for all the notes that failed, with the first one's reason. */
function reportFailures(failures: ReadonlyMap<RowActions, string>): void {
	const names = Array.from(failures.keys(), ({ file }) => file.basename);
	const others = names.splice(MAX_NAMED_NOTES).length;
	const [reason] = failures.values();
	if (reason) new Notice(`In ${names.join(', ')}${others ? ` and ${others} more` : ''}: ${reason}`);
}
