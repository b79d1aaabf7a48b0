import { Notice, type TFile } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import type { Edit, Outcome } from '../../core/edit/edit';
import type { ViewContext } from '../../core/operations/structure';
import type { StatusOperation } from '../../core/operations/tick';
import type { Nodes } from '../../core/outline/outline';
import type { Branch, RowId } from '../../core/rows/forest';
import type { BranchNodes } from '../../core/rows/multi-select';
import { locate } from '../../core/tracking/locate';
import { messageOf } from '../../core/util/error-message';
import { showNote } from '../../obsidian/open-notes';
import { TOGGLE_TODO, type Action } from '../../ui/actions';
import { explain } from '../../ui/notices';
import type { FindTarget } from '../../vault/destination';
import type { TrailStep } from '../../vault/edit-trail';
import type { HistoryDirection } from '../../vault/file-history';
import type { NoteNodes } from '../../vault/note-store';
import type { Services } from '../../vault/services';

export interface ActionFeedback {
	/** Called after an action, for the view to bring the active row into sight and say what happened. */
	done(what?: 'moved' | 'deleted'): void;
	/** Called as an action begins, with what an undo will have to take back. */
	writing(step: Promise<TrailStep | null>): void;
	/** Called for rows that will have gone once `work` is over. */
	leaving(rows: RowId<TFile>[], work: Promise<unknown>): void;
}

/** What can be done to some rows of one note, as the user saw them. Each failure ends in a notice. */
export class RowActions {
	readonly branch: Branch<TFile>;
	readonly seen: Nodes;
	/** Says why a write did nothing. */
	report = (text: string): unknown => new Notice(text);

	constructor(
		protected readonly services: Services,
		{ branch, seen }: BranchNodes<TFile>,
		protected readonly feedback: ActionFeedback,
	) {
		this.branch = branch;
		this.seen = seen;
	}

	get file(): TFile {
		return this.branch.note;
	}

	get areItems(): boolean {
		return this.seen.nodes.some((node) => this.seen.outline.isItem(node));
	}

	/** Whether an action has a meaning for the rows. It may still be blocked. */
	applies(action: Action): boolean {
		const { outline, nodes } = this.seen;
		return nodes.some((node) => action !== TOGGLE_TODO || outline.at(node).todos);
	}

	isBlocked({ operation }: Action): boolean {
		const { outline, nodes } = this.seen;
		return !this.services.todos.plan(this.file.path, outline, nodes, operation, this.view).ok;
	}

	async run(action: Action): Promise<Edit | null> {
		return this.applies(action)
			? this.reported(this.services.todos.run(this.source, action.operation, this.view))
			: null;
	}

	changeStatus(operation: StatusOperation): Promise<Edit | null> {
		return this.reported(this.services.todos.run(this.source, operation));
	}

	remove(): Promise<Edit | null> {
		return this.reported(this.services.todos.remove(this.source));
	}

	/** A drop in the rows' own note. */
	place(place: FindTarget): Promise<Edit | null> {
		return this.reported(this.services.todos.place(this.source, place));
	}

	fold(plan: FoldPlan): void {
		const { model } = this.branch;
		const { fold = [], unfold = [] } = plan({
			outline: model.outline,
			nodes: [...this.seen.nodes],
			isRange: model.selection.size > 1,
			canFold: (node) => model.rows.all.sizeOf(node) > 1,
			isFolded: (node) => model.isCollapsed(node),
		});
		for (const node of unfold) model.setExpanded(node, true);
		for (const node of fold) if (model.rows.all.sizeOf(node) > 1) model.setExpanded(node, false);
	}

	/** Goes to the first row's line, or with no rows to the note. Without `focus`, the keys stay where they are. */
	async open({ focus = true } = {}): Promise<void> {
		const located = locate(this.seen, this.branch.model.outline);
		if (located.ok) await this.show(located.nodes[0], { focus });
		else explain(located);
	}

	show(line?: number, options?: { focus: boolean }): Promise<unknown> {
		return showNote(this.services.app, this.file, line, options).catch(
			(error: unknown) => new Notice(`Could not open ${this.file.basename}. ${messageOf(error)}`),
		);
	}

	/** Goes through the note's own history. */
	travel(direction: HistoryDirection): void {
		this.services.notes.travel(this.file, direction).then(
			(isTaken) =>
				isTaken ? this.feedback.done() : new Notice(`Cannot ${direction}: the note has been changed elsewhere since.`),
			(error: unknown) => this.reportFailedWrite(error),
		);
	}

	/** For a write that is a whole action. */
	async asAction(write: Promise<Outcome>): Promise<Edit | null> {
		const writing = this.reported(write);
		this.feedback.writing(writing.then((edit) => edit && [{ file: this.file, edit }]));
		const edit = await writing;
		if (edit) this.feedback.done();
		return edit;
	}

	protected get source(): NoteNodes {
		return { note: this.file, seen: this.seen };
	}

	protected get view(): ViewContext {
		const { model } = this.branch;
		return {
			isGroupShown: (outline, heading) => model.showsGroup(outline, heading),
			isShown:
				model.rule.isFiltering && !model.rule.options.isFlat
					? (outline, node) => model.rule.shows(outline, node)
					: undefined,
		};
	}

	/** Resolves to null if nothing was written. */
	private async reported(write: Promise<Outcome>): Promise<Edit | null> {
		const outcome = await write.catch((error: unknown) => this.reportFailedWrite(error));
		if (outcome && !outcome.ok) explain(outcome, this.report);
		return outcome?.ok ? outcome : null;
	}

	private reportFailedWrite(error: unknown): void {
		this.report(`Could not write to ${this.file.basename}. ${messageOf(error)}`);
	}
}
