import { Notice, type TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import type { FoldPlan } from '../../core/folding';
import { locate, type Sighting } from '../../core/locate';
import { placeNodes } from '../../core/operations/place';
import type { StructureContext } from '../../core/operations/structure';
import { dropTarget, type Drop } from '../../core/rows/drop';
import { NOTE_ROW, type Branch, type RowPlace } from '../../core/rows/forest';
import type { Chosen } from '../../core/rows/multi-select';
import { withLooseNotes } from '../../core/tasks/loose-notes';
import { TOGGLE_TODO, type Action } from '../../editor/actions';
import { explain, messageOf } from '../../editor/notices';
import type { TrailStep } from '../../vault/edit-trail';
import type { HistoryDirection } from '../../vault/file-history';
import type { NodeOperation } from '../../vault/notes';
import { showNote } from '../../vault/open-notes';
import type { Services } from '../../vault/services';

export interface ActionFeedback {
	/** Called after an action, for the view to bring the active row into sight and say what happened. */
	done(what?: 'moved' | 'deleted'): void;
	/** Called as an action begins, with what an undo will have to take back. */
	writing(step: Promise<TrailStep | null>): void;
	/** Called for rows that will have gone once `work` is over. */
	leaving(rows: RowPlace<TFile>[], work: Promise<unknown>): void;
}

/** What can be done to some rows of one note, as the user saw them. Each failure ends in a notice. */
export class RowActions {
	readonly branch: Branch<TFile>;
	readonly seen: Sighting;
	/** Says why a write did nothing. */
	report = (text: string): unknown => new Notice(text);

	constructor(
		protected readonly services: Services,
		{ branch, seen }: Chosen<TFile>,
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
		return nodes.some((node) => action !== TOGGLE_TODO || outline.at(node).status !== null);
	}

	isBlocked(action: Action): boolean {
		const attempt = this.wrap((outline, nodes) => action.operation(outline, nodes, this.context));
		return !attempt(this.seen.outline, [...this.seen.nodes]).ok;
	}

	async run(action: Action): Promise<Edit | null> {
		return this.applies(action) ? this.write((outline, nodes) => action.operation(outline, nodes, this.context)) : null;
	}

	/** A drop in the rows' own note. */
	async place({ line, zone }: Drop): Promise<Edit | null> {
		const { outline } = this.branch.model;
		const located = locate(this.seen, outline);
		if (!located.ok) explain(located);
		const anchors = line === NOTE_ROW ? [] : [line];
		const place: NodeOperation = (current, found) => {
			const target = dropTarget(current, anchors.length ? (found[0] ?? null) : null, zone, this.areItems);
			return placeNodes(current, found.slice(anchors.length), target, this.context.indentUnit);
		};
		return located.ok ? this.write(place, { outline, nodes: [...anchors, ...located.nodes] }) : null;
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

	/** Goes to the first row's line, or with no rows to the note. */
	open(): void {
		const located = locate(this.seen, this.branch.model.outline);
		if (located.ok) this.show(located.nodes[0]);
		else explain(located);
	}

	show(line?: number): void {
		showNote(this.services.app, this.file, line).catch(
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

	/** A write that is a whole action. */
	async edit(operation: NodeOperation, seen: Sighting): Promise<Edit | null> {
		const writing = this.write(operation, seen);
		this.feedback.writing(writing.then((edit) => edit && [{ file: this.file, edit }]));
		const edit = await writing;
		if (edit) this.feedback.done();
		return edit;
	}

	/** Resolves to null if nothing was written. */
	async write(operation: NodeOperation, seen = this.seen): Promise<Edit | null> {
		const outcome = await this.services.notes
			.editNodes(this.file, seen, this.wrap(operation))
			.catch((error: unknown) => this.reportFailedWrite(error));
		if (outcome && !outcome.ok) explain(outcome, this.report);
		return outcome?.ok ? outcome : null;
	}

	get context(): StructureContext {
		const { model } = this.branch;
		return {
			...this.services.contextFor(this.file),
			isGroupShown: (outline, heading) => model.showsGroup(outline, heading),
			isShown:
				model.rule.isFiltering && !model.rule.options.isFlat
					? (outline, node) => model.rule.shows(outline, node)
					: undefined,
		};
	}

	protected get isTaskFile(): boolean {
		return this.services.taskFiles.includes(this.file.path);
	}

	/** In a task file, a task owns its unindented notes, unless those are the very rows. */
	private wrap(operation: NodeOperation): NodeOperation {
		return (outline, nodes) =>
			this.isTaskFile && nodes.every((node) => outline.at(node).todos || !outline.isItem(node))
				? withLooseNotes(outline, (absorbed) => operation(absorbed, nodes))
				: operation(outline, nodes);
	}

	private reportFailedWrite(error: unknown): void {
		this.report(`Could not write to ${this.file.basename}. ${messageOf(error)}`);
	}
}
