import type { Progress } from '../outline/outline';
import { CollapsedHeads } from './collapsed-heads';
import type { Dragged, DropTarget, RowPointer } from './drop';
import {
	branchOfRow,
	isSameRow,
	isTodoRow,
	type Branch,
	type Group,
	type HeadId,
	type NodeRowId,
	type NoteName,
	type RowId,
} from './row-id';
import { RowSelection } from './row-selection';
import type { RowShape } from './row-shape';
import { SearchStart } from './search-start';
import { SortedBranches } from './sorted-branches';
import type { FollowLine } from './tree-model';

export type Row<Note extends NoteName = NoteName> = RowShape & RowId<Note>;

/** Returns the row that one from before a change has become, given the line that its node has now. */
export type RowAfter<Note extends NoteName> = (row: NodeRowId, line: number) => NodeRowId<Note> | null;

const isLingering = ({ branch, line }: NodeRowId) => branch.model.lingering.has(line);

/** A forest lays out the rows of its notes as one list, and keeps the active and the selected ones on their todos. */
export abstract class Forest<Note extends NoteName = NoteName> {
	readonly selection = new RowSelection<Note>();
	/** A range of selected rows starts here. */
	anchor: RowId<Note> | null = null;
	protected activeRow: RowId<Note> | null = null;
	protected readonly notes = new SortedBranches<Note>();
	private readonly collapsedHeads = new CollapsedHeads();
	/** This is kept from the first letter of a filter until the user goes to a row, or clears the filter. */
	private searchStart: SearchStart<Note> | null = null;
	private query = '';

	abstract readonly spansNotes: boolean;
	/** These are the rows of all groups and notes, also of those inside a collapsed one. */
	abstract get heads(): readonly HeadId<Note>[];
	abstract get active(): RowId<Note> | null;
	/** This object is replaced whenever a row changes in more than its text. */
	abstract get version(): object;
	abstract get count(): number;
	/** No todo has a row, although groups may. */
	abstract get isEmpty(): boolean;
	/** This counts the todos that the filter finds. */
	abstract get progress(): Progress;

	abstract idAt(position: number): RowId<Note>;
	abstract rowAt(position: number): Row<Note>;
	abstract rowOf(rowId: RowId<Note>): Row<Note>;
	/** Returns the position of a row, or of the collapsed row that hides it. */
	abstract positionOf(rowId: RowId<Note>): number;
	/** Returns the position of the last row in sight in a row's subtree. */
	abstract lastPositionIn(rowId: RowId<Note>): number;
	abstract parentOf(rowId: RowId<Note>): RowId<Note> | null;
	/** Yields the rows that are not hidden by a collapse, from `position` on. */
	abstract idsFrom(position: number): Generator<RowId<Note>>;
	/** Returns a node's row, or null if it has none. Of several, it is the one in `group` or else the first. */
	abstract rowFor(branch: Branch<Note>, line: number, group?: Group | null): NodeRowId<Note> | null;
	/** Says whether a row is there for its own sake, or else only leads to what the filter finds. With no filter, all are. */
	abstract isFound(rowId: NodeRowId<Note>): boolean;
	/** Returns where a drop at the pointer lands, or null where there is no place for it. */
	abstract dropTargetAt(pointer: RowPointer, dragged: Dragged<Note>): DropTarget<Note> | null;
	/** Drops the layout, so that the next question makes a new one. */
	protected abstract invalidate(): void;
	/** This is called before the rows of a note change that holds the active row, the anchor or selected rows. */
	protected abstract beforeChange(branch: Branch<Note>): RowAfter<Note>;
	/** This is called once the active row has gone from its note, or the note from the forest. */
	protected abstract replaceActive(branch: Branch<Note>): void;

	get branches(): readonly Branch<Note>[] {
		return this.notes.all;
	}

	/** Keys act on this note. */
	get current(): Branch<Note> | null {
		return branchOfRow(this.active);
	}

	get activePosition(): number | null {
		const { active } = this;
		return active && this.positionOf(active);
	}

	/** Says whether a filter has put the cursor where it is, and not the user. */
	get isActiveStandIn(): boolean {
		return this.searchStart !== null && !isSameRow(this.active, this.searchStart.row);
	}

	get hasSelection(): boolean {
		return !this.selection.isEmpty;
	}

	/** Returns the active row's line, if that row is a node of this note. */
	activeLineIn(branch: Branch): number | null {
		const { active } = this;
		return active?.type === 'node' && active.branch === branch ? active.line : null;
	}

	/** Adds a note, or sorts one into its new place after its path or its time has changed. */
	add(branch: Branch<Note>): void {
		this.notes.add(branch);
		branch.model.listener = {
			change: (apply, followLine) => this.followChange(branch, apply, followLine),
			expanded: () => this.invalidate(),
			collapsed: () => this.leaveHiddenRows(),
		};
		this.invalidate();
	}

	remove(branch: Branch<Note>): void {
		this.notes.delete(branch);
		this.collapsedHeads.forget(branch);
		this.selection.follow(branch, () => null);
		if (branchOfRow(this.anchor) === branch) this.anchor = null;
		this.invalidate();
		if (branchOfRow(this.activeRow) === branch) this.replaceActive(branch);
	}

	/** Makes a row the active one, and the only one that is acted on unless `keepsSelection`. */
	activate(rowId: RowId<Note>, { keepsSelection = false } = {}): void {
		this.searchStart = null;
		if (!keepsSelection) this.deselect();
		this.moveActive(rowId);
	}

	/** Returns the first todo in sight, passing over those that only lead to what the filter finds. */
	get firstTodo(): RowId<Note> | null {
		for (const row of this.idsFrom(0)) if (row.type === 'node' && isTodoRow(row) && this.isFound(row)) return row;
		return null;
	}

	/** Returns the rows that a row is shown beneath, the nearest first. */
	ancestorsOf(rowId: RowId<Note>): RowId<Note>[] {
		const ancestors = [];
		for (let parent = this.parentOf(rowId); parent; parent = this.parentOf(parent)) ancestors.push(parent);
		return ancestors;
	}

	isCollapsed(rowId: RowId<Note>): boolean {
		return rowId.type === 'node' ? rowId.branch.model.isCollapsed(rowId.line) : this.collapsedHeads.has(rowId);
	}

	/** Says whether only the map has collapsed a row, for want of room. */
	isCollapsedToFit(rowId: RowId<Note>): boolean {
		if (rowId.type !== 'node') return this.collapsedHeads.stateOf(rowId) === 'to-fit';
		return this.isCollapsed(rowId) && !rowId.branch.model.isCollapsedByUser(rowId.line);
	}

	setExpanded(rowId: RowId<Note>, isExpanded: boolean): void {
		if (rowId.type === 'node') rowId.branch.model.setExpanded(rowId.line, isExpanded);
		else this.setHeadsExpanded([rowId], isExpanded);
	}

	setHeadsExpanded(heads: readonly HeadId<Note>[], isExpanded: boolean): void {
		const changesAny = heads.some((head) => this.collapsedHeads.has(head) === isExpanded);
		for (const head of heads) this.collapsedHeads.set(head, isExpanded ? 'expanded' : 'collapsed');
		if (!changesAny) return;
		if (isExpanded) this.invalidate();
		else this.leaveHiddenRows();
	}

	collapseToFit(rowId: RowId<Note>): void {
		if (rowId.type === 'node') return rowId.branch.model.collapseToFit(rowId.line);
		this.collapsedHeads.set(rowId, 'to-fit');
		this.leaveHiddenRows();
	}

	/** Expands the groups and notes for each new text of the filter. After the search, only the active row's stay so. */
	followQuery(query: string): void {
		if (query === this.query) return;
		this.endLingering();
		// The cursor is about to go back, and must keep no row open where it only stood in.
		if (!query && this.searchStart) this.activeRow = null;
		const { active } = this;
		if (active && query) this.searchStart ??= new SearchStart(active, this.anchor, this.selection.rows);
		this.query = query;
		if (query) this.collapsedHeads.startSearch();
		else this.collapsedHeads.endSearch();
		if (active) this.expandHeadsAbove(active);
		this.leaveHiddenRows();
	}

	/** Once every note has the filter, the cursor goes back to where the search began, or else to the first match. */
	finishQuery(): void {
		const { searchStart } = this;
		if (!searchStart) return;
		if (!this.query) this.searchStart = null;
		const back = searchStart.row && this.foundAgain(searchStart.row);
		const row = back ?? (this.query ? this.firstTodo : null);
		this.deselect();
		if (row) this.moveActive(row);
		if (!back) return;
		this.anchor = searchStart.anchor && this.foundAgain(searchStart.anchor);
		for (const selected of searchStart.selection.rows) {
			const found = this.foundAgain(selected);
			if (found?.type === 'node') this.selection.add(found);
		}
		this.leaveHiddenRows();
	}

	/** Takes out the todos that were kept in sight for a moment after a tick. If the active row goes, the next one takes over. */
	endLingering(): void {
		if (!this.branches.some(({ model }) => model.lingering.size)) return;
		const { active } = this;
		const next = active?.type === 'node' && isLingering(active) ? this.nextThatStays(active) : null;
		for (const { model } of this.branches) model.endLingering();
		const isStillThere = (row: NodeRowId<Note>) => isSameRow(this.rowFor(row.branch, row.line, row.group), row);
		if (active?.type === 'node' && next && !isStillThere(active) && isStillThere(next))
			this.activate(next, { keepsSelection: true });
	}

	/** Unlike `activate`, this is no choice of the user's. */
	protected moveActive(rowId: RowId<Note>): void {
		this.activeRow = rowId;
		this.expandAbove(rowId);
	}

	protected deselect(): void {
		this.selection.clear();
		this.anchor = null;
	}

	/** A search is for todos, so it does not keep the cursor on a group or a note. */
	private foundAgain(row: RowId<Note>): RowId<Note> | null {
		if (row.type !== 'node') return this.query ? null : (this.heads.find((head) => isSameRow(head, row)) ?? null);
		const shown = this.rowFor(row.branch, row.line, row.group);
		return shown && this.isFound(shown) ? shown : null;
	}

	/** The position would not do, since rows above may go at the same time. The search ends with the row's note or group. */
	private nextThatStays(from: NodeRowId<Note>): NodeRowId<Note> | null {
		for (const row of this.idsFrom(this.positionOf(from) + 1)) {
			if (row.type !== 'node') break;
			if (!isLingering(row)) return row;
		}
		return null;
	}

	private expandAbove(rowId: RowId<Note>): void {
		for (const ancestor of this.ancestorsOf(rowId)) this.setExpanded(ancestor, true);
	}

	private expandHeadsAbove(rowId: RowId<Note>): void {
		const heads = this.ancestorsOf(rowId).filter((ancestor) => ancestor.type !== 'node');
		this.setHeadsExpanded(heads, true);
	}

	/** No key may act on a row out of sight. The active row goes up to the one that hides it, and others are deselected. */
	private leaveHiddenRows(): void {
		const hiderOf = (row: RowId<Note>) => this.ancestorsOf(row).findLast((ancestor) => this.isCollapsed(ancestor));
		this.invalidate();
		if (this.activeRow) this.activeRow = hiderOf(this.activeRow) ?? this.activeRow;
		if (this.anchor && hiderOf(this.anchor)) this.anchor = null;
		for (const row of this.selection.rows) if (hiderOf(row)) this.selection.delete(row);
	}

	private followChange(branch: Branch<Note>, apply: () => void, followLine?: FollowLine): void {
		if (followLine) this.searchStart?.follow(branch, followLine);
		this.changeRows(branch, apply, followLine ?? ((line) => line));
	}

	private changeRows(branch: Branch<Note>, apply: () => void, followLine: FollowLine): void {
		const isOfNote = (row: RowId<Note> | null): row is NodeRowId<Note> => row?.type === 'node' && row.branch === branch;
		const { activeRow, anchor } = this;
		const isInUse = isOfNote(activeRow) || isOfNote(anchor) || this.selection.holdsRowsOf(branch);
		const rowAfter = isInUse ? this.beforeChange(branch) : null;
		apply();
		this.invalidate();
		if (!rowAfter) return;
		const follow = (row: NodeRowId<Note>) => {
			const line = followLine(row.line);
			return line === null ? null : rowAfter(row, line);
		};
		this.selection.follow(branch, follow);
		if (isOfNote(anchor)) this.anchor = follow(anchor);
		if (!isOfNote(activeRow)) return;
		const followed = follow(activeRow);
		this.activeRow = followed;
		if (followed) this.expandAbove(followed);
		else this.replaceActive(branch);
	}
}
