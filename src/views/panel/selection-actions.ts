import { Notice, type TFile } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import type { Edit } from '../../core/edit/edit';
import { outermost } from '../../core/operations/nodes';
import { isOpenTodo, tickFor, type StatusOperation } from '../../core/operations/tick';
import type { Outline } from '../../core/outline/outline';
import { targetOfDrop, type DropTarget } from '../../core/rows/drop';
import { NOTE_ROW } from '../../core/rows/tree-model';
import { TOGGLE_TODO, type Action } from '../../ui/actions';
import { offerUndo } from '../../ui/notices';
import { byNode, type FindTarget, type MoveDestination } from '../../vault/destination';
import { takeBack } from '../../vault/edit-trail';
import type { NoteEdit } from '../../vault/moves/reverse-since';
import type { Services } from '../../vault/services';
import { yielder } from '../../vault/yield-when-busy';
import { confirm } from '../dialogs/confirm';
import { canMoveToNote, moveTo, pickDestination } from '../dialogs/move-to-note';
import type { ActionFeedback, RowActions } from './row-actions';

const MAX_NAMED_NOTES = 3;

/** What can be done to the chosen rows, in however many notes. Each action is one step to undo. */
export class SelectionActions {
	constructor(
		private readonly services: Services,
		/** One for each note, in the view's order. */
		readonly parts: readonly RowActions[],
		/** The part for what concerns one row or one note. */
		readonly lead: RowActions,
		private readonly feedback: ActionFeedback,
	) {}

	get hasOpenTodos(): boolean {
		return this.parts.some(({ seen: { outline, nodes } }) => nodes.some((node) => isOpenTodo(outline, node)));
	}

	/** Null for a row without a checkbox. */
	get statuses(): (string | null)[] {
		return this.parts.flatMap(({ seen: { outline, nodes } }) => nodes.map((node) => outline.at(node).status));
	}

	get canMoveToNote(): boolean {
		return this.parts.every(({ seen }) => canMoveToNote(seen));
	}

	applies(action: Action): boolean {
		return this.parts.some((part) => part.applies(action));
	}

	isBlocked(action: Action): boolean {
		return this.parts.every((part) => part.isBlocked(action));
	}

	run(action: Action): void {
		if (action !== TOGGLE_TODO) return void this.inEachNote((part) => part.run(action), 'moved');
		const tick = tickFor(this.parts.map(({ seen }) => seen));
		void this.inEachNote(async (part) => (part.applies(action) ? part.changeStatus(tick) : null));
	}

	changeStatus(operation: StatusOperation): void {
		void this.inEachNote((part) => part.changeStatus(operation));
	}

	/** Asks first if more would go than the rows lead one to expect. */
	async remove(): Promise<void> {
		const { services, parts } = this;
		const question = this.questionBeforeRemoving();
		if (!this.statuses.length || (question && !(await confirm(services, { ...question, action: 'Delete' })))) return;
		const writes = await this.inEachNote((part) => part.remove(), 'deleted');
		const files = new Set(writes.map(({ file }) => file));
		const count = parts.filter(({ file }) => files.has(file)).flatMap(subtreeNodes).length;
		if (count)
			offerUndo(count > 1 ? `Deleted ${count} rows.` : 'Deleted.', () => void takeBack(services.store, writes, 'undo'));
	}

	drop(drop: DropTarget<TFile>): void {
		const { branch, line, zone } = drop;
		const targetOf = (node: number | null, current: Outline) => targetOfDrop(current, node, zone, this.lead.areItems);
		const { outline } = branch.model;
		const place: FindTarget =
			line === NOTE_ROW ? (current) => targetOf(null, current) : byNode({ outline, nodes: [line] }, targetOf);
		if (this.parts.every(({ file }) => file === branch.note))
			void this.inEachNote((part) => part.place(place), 'moved');
		else this.moveTo({ note: branch.note, findTarget: place });
	}

	fold(plan: FoldPlan): void {
		for (const part of this.parts) part.fold(plan);
		this.feedback.done();
	}

	moveToNote(): void {
		pickDestination(this.services, this.lead.file, (destination) => this.moveTo(destination));
	}

	private moveTo(destination: MoveDestination): void {
		const sources = this.parts.map(({ file, seen }) => ({ note: file, seen }));
		this.feedback.writing(moveTo(this.services, sources, destination));
	}

	/** A note that fails or refuses stops no other. */
	private inEachNote(act: (part: RowActions) => Promise<Edit | null>, what?: 'moved' | 'deleted'): Promise<NoteEdit[]> {
		const work = async () => {
			const yieldWhenBusy = yielder();
			const writes: NoteEdit[] = [];
			const failures = new Map<RowActions, string>();
			for (const part of this.parts) {
				if (this.parts.length > 1) part.report = (text) => failures.set(part, text);
				const edit = await act(part);
				if (edit) writes.push({ file: part.file, edit });
				if (part !== this.parts.at(-1)) await yieldWhenBusy();
			}
			reportFailures(failures);
			if (writes.length) this.feedback.done(what);
			return writes;
		};
		const writing = work();
		this.feedback.writing(writing);
		return writing;
	}

	private questionBeforeRemoving(): { title: string; text: string } | null {
		const { parts, lead } = this;
		const hidden = parts.flatMap((part) => {
			const { rule } = part.branch.model;
			const { outline } = part.seen;
			return subtreeNodes(part).filter(
				(node) => rule.isFiltering && outline.at(node).todos && !rule.shows(outline, node),
			);
		}).length;
		const unseen = lead.areItems
			? hidden && `The filter hides ${hidden} of the todos that would go.`
			: 'The whole section goes, with all its text and subheadings, whether or not they are shown here.';
		if (parts.length > 1)
			return {
				title: `Delete from ${parts.length} notes?`,
				text: unseen || 'Each row goes with all that is beneath it.',
			};
		return unseen ? { title: 'Delete what is hidden too?', text: unseen } : null;
	}
}

function subtreeNodes({ seen: { outline, nodes } }: RowActions): number[] {
	return outermost(outline, nodes).flatMap((node) => [...outline.nodes(node, outline.end(node))]);
}

/** One notice for them all, with the first one's reason. */
function reportFailures(failures: ReadonlyMap<RowActions, string>): void {
	const names = Array.from(failures.keys(), ({ file }) => file.basename);
	const others = names.splice(MAX_NAMED_NOTES).length;
	const [reason] = failures.values();
	if (reason) new Notice(`In ${names.join(', ')}${others ? ` and ${others} more` : ''}: ${reason}`);
}
