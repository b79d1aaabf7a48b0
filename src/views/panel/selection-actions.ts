import type { App } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import { nodesIn } from '../../core/operations/nodes';
import type { StructureOperation } from '../../core/operations/structure';
import { isOpenTodo, type StatusOperation } from '../../core/operations/tick';
import { NOT_ON_A_TODO, hasTodos, type Action } from '../../ui/actions';
import { hint } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import type { Todos } from '../../vault/todos';
import type { Copy } from '../clipboard/copy-actions';
import type { RowClipboard } from '../clipboard/row-clipboard';
import type { Dialogs } from '../dialogs/dialogs';
import type { Filing } from '../filing/filing-actions';
import { canMoveToNote, type MoveRequest, type MoveToNote } from '../filing/move-to-note';
import type { ActionHost } from './action-host';
import { EachNote } from './each-note';
import { deleteQuestion, whatGoesAlong } from './unseen-rows';
import type { RowActions } from './row-actions';
import { explainResult } from './unseen-results';

export interface SelectionNeeds {
	app: App;
	clipboard: RowClipboard;
	todos: Todos;
	undo: UndoControls;
	dialogs: Dialogs;
	moveToNote: MoveToNote;
}

/** Acts on the selected rows, in however many notes. Each action is one step to undo. */
export class SelectionActions {
	constructor(
		private readonly needs: SelectionNeeds,
		/** Each note has one part, in the view's order. */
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
		void this.eachNote.run(
			async (part, todos) =>
				change && part.applies(action) ? part.changeStatus(todos, change) : part.run(todos, action),
			action.announcement,
		);
	}

	changeStatus(operation: StatusOperation): void {
		void this.eachNote.run((part, todos) => part.changeStatus(todos, operation));
	}

	/** `unchanged` is said if the operation finds nothing to change in any note. */
	apply(operation: StructureOperation, unchanged: string, announcement?: string): Promise<void> {
		return this.eachNote.apply(() => operation, unchanged, announcement);
	}

	/** Deletes the rows. Asks first if they are in several notes, or would take rows that are hidden or look unrelated. */
	async remove(): Promise<void> {
		const { dialogs, undo, todos } = this.needs;
		if (!this.statuses.length) return hint(NOT_ON_A_TODO);
		const question = deleteQuestion(this.parts, todos);
		if (question && !(await dialogs.confirm(question))) return;
		const { origin, changed } = await this.eachNote.run((part, step) => part.reported(step.remove(part.source)));
		const count = changed.flatMap(({ source }) => nodesIn(todos.subtreesOf(source))).length;
		if (!count) return;
		this.host.say('Deleted.');
		undo.offer(count > 1 ? `Deleted ${count} rows.` : 'Deleted.', origin);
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

	private get eachNote(): EachNote<RowActions> {
		const { todos } = this.needs;
		return new EachNote(todos, this.host, this.parts, (part, edit) => {
			if (part === this.lead) explainResult(part, edit, todos);
		});
	}
}
