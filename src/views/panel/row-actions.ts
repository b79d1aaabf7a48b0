import { Notice, type TFile } from 'obsidian';
import type { Edit, Outcome } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import type { FoldPlan } from '../../core/folding';
import { locate, type Sighting } from '../../core/locate';
import { placeNodes } from '../../core/operations/place';
import { setStatus } from '../../core/operations/set-status';
import type { StructureContext } from '../../core/operations/structure';
import { cargoOf, extractNodes } from '../../core/operations/transfer';
import type { Outline } from '../../core/outline';
import { dropTarget, type Drop } from '../../core/rows/drop';
import { NOTE_ROW, type Branch, type RowPlace } from '../../core/rows/forest';
import { TOGGLE_TODO, type Action } from '../../editor/actions';
import { explain, messageOf, offerUndo } from '../../editor/notices';
import { confirm } from '../../modals/confirm';
import { canMoveToNote, moveToNote, reportMove } from '../../modals/move-to-note';
import type { HistoryDirection } from '../../vault/file-history';
import { byNode, type Place } from '../../vault/moves/places';
import { reverseSince } from '../../vault/moves/reverse-since';
import type { NodeOperation } from '../../vault/notes';
import { showNote } from '../../vault/open-notes';
import type { Services } from '../../vault/services';

export interface ActionFeedback {
	/** Called after an action, for the view to bring the active row into sight and say what happened. */
	done(what?: 'moved' | 'deleted'): void;
	/** Called before a write, with the note that an undo should then go to. */
	writing(file: TFile): void;
	/** Called for rows that will have gone once `work` is over. */
	leaving(rows: RowPlace<TFile>[], work: Promise<unknown>): void;
}

/** What can be done to some rows of one note, as the user saw them. Each failure ends in a notice. */
export class RowActions {
	readonly seen: Sighting;

	constructor(
		protected readonly services: Services,
		readonly branch: Branch<TFile>,
		protected readonly feedback: ActionFeedback,
		seen?: Sighting,
	) {
		this.seen = seen ?? { outline: branch.model.outline, nodes: branch.model.chosen };
	}

	get file(): TFile {
		return this.branch.note;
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

	run(action: Action): void {
		if (!this.applies(action)) return;
		void this.edit(
			(outline, nodes) => action.operation(outline, nodes, this.context),
			action === TOGGLE_TODO ? undefined : 'moved',
		);
	}

	setStatus(status: string): void {
		void this.edit((outline, nodes) => setStatus(outline, nodes, () => status));
	}

	/** Asks first if more would go than the rows lead one to expect. */
	async remove(): Promise<void> {
		const { source: outline, items } = cargoOf(this.seen.outline, this.seen.nodes);
		const { rule } = this.branch.model;
		const all = items.flatMap((node) => [...outline.nodes(node, outline.end(node))]);
		const hidden = rule.isFiltering
			? all.filter((node) => outline.at(node).todos && !rule.shows(outline, node)).length
			: 0;
		const text = items.some((node) => !outline.isItem(node))
			? 'The whole section goes, with all its text and subheadings, whether or not they are shown here.'
			: hidden && `The filter hides ${hidden} of the todos that would go.`;
		if (
			!all.length ||
			(text && !(await confirm(this.services, { title: 'Delete what is hidden too?', text, action: 'Delete' })))
		)
			return;
		const edit = await this.edit((current, found) => extractNodes(cargoOf(current, found)), 'deleted');
		if (edit) offerUndo(all.length > 1 ? `Deleted ${all.length} rows.` : 'Deleted.', () => this.takeBack(edit));
	}

	drop({ branch, line, zone }: Drop<TFile>): void {
		const { outline } = branch.model;
		const areItems = this.seen.nodes.some((node) => this.seen.outline.isItem(node));
		const targetOf = (node: number | null, current: Outline) => dropTarget(current, node, zone, areItems);
		if (branch.note !== this.file) {
			const place: Place =
				line === NOTE_ROW ? (current) => targetOf(null, current) : byNode({ outline, nodes: [line] }, targetOf);
			this.feedback.writing(this.file);
			return void reportMove(this.file, this.services.filing.move(this.file, this.seen, { file: branch.note, place }));
		}
		const located = locate(this.seen, outline);
		if (!located.ok) return explain(located);
		const anchors = line === NOTE_ROW ? [] : [line];
		const place: NodeOperation = (current, found) =>
			placeNodes(
				current,
				found.slice(anchors.length),
				targetOf(anchors.length ? (found[0] ?? null) : null, current),
				this.context.indentUnit,
			);
		void this.edit(place, 'moved', { outline, nodes: [...anchors, ...located.nodes] });
	}

	fold(plan: FoldPlan): void {
		const { model } = this.branch;
		const { fold = [], unfold = [] } = plan({
			outline: model.outline,
			nodes: model.chosen,
			isRange: model.selection.size > 1,
			canFold: (node) => model.rows.all.sizeOf(node) > 1,
			isFolded: (node) => model.isCollapsed(node),
		});
		for (const node of unfold) model.setExpanded(node, true);
		for (const node of fold) if (model.rows.all.sizeOf(node) > 1) model.setExpanded(node, false);
		this.feedback.done();
	}

	get canMoveToNote(): boolean {
		return canMoveToNote(this.seen);
	}

	moveToNote(): void {
		this.feedback.writing(this.file);
		if (this.canMoveToNote) moveToNote(this.services, this.file, this.seen);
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

	travel(direction: HistoryDirection, file = this.file): void {
		this.services.notes.travel(file, direction).then(
			(isTaken) =>
				isTaken ? this.feedback.done() : new Notice(`Cannot ${direction}: the note has been changed elsewhere since.`),
			(error: unknown) => this.reportFailedWrite(error),
		);
	}

	/** Resolves to null if nothing was written. */
	async edit(operation: NodeOperation, what?: 'moved' | 'deleted', seen = this.seen): Promise<Edit | null> {
		this.feedback.writing(this.file);
		const outcome = await this.services.notes
			.editNodes(this.file, seen, this.wrap(operation))
			.catch((error: unknown) => this.reportFailedWrite(error));
		if (outcome?.ok) this.feedback.done(what);
		else if (outcome) explain(outcome);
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

	/** For a view that reads its notes in a way of its own. */
	protected wrap(operation: NodeOperation): NodeOperation {
		return operation;
	}

	private takeBack(edit: Edit): void {
		const reversal = (current: Outline): Outcome => reverseSince(edit, current) ?? refuse('unsafe');
		this.services.notes.edit(this.file, reversal).then(
			(outcome) => outcome.ok || explain(outcome),
			(error: unknown) => this.reportFailedWrite(error),
		);
	}

	private reportFailedWrite(error: unknown): void {
		new Notice(`Could not write to ${this.file.basename}. ${messageOf(error)}`);
	}
}
