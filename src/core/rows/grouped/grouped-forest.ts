import type { Progress } from '../../outline/outline';
import { nameOfNote } from '../../text/paths';
import type { DropTarget, RowPointer } from '../drop';
import { Forest, type Row, type RowAfter } from '../forest';
import {
	groupOfRow,
	groupRow,
	isSameRow,
	nodeRow,
	textOfRow,
	type Branch,
	type Group,
	type GroupRowId,
	type NodeRowId,
	type NoteName,
	type RowId,
} from '../row-id';
import { layOutGroups, type GroupedLayout, type Placed } from './grouped-layout';
import type { GroupedRow } from './grouped-list';
import { groupedModelOf } from './grouped-model';
import type { Grouping } from './grouping';

const ROWS_BELOW_LAST = 3;

interface Layout<Note extends NoteName> extends GroupedLayout<Note> {
	rows: Map<number, Row<Note>>;
}

/** This forest shows the todos of all its notes under the groups of a grouping. Each note's model must be a `GroupedModel`. */
export class GroupedForest<Note extends NoteName = NoteName> extends Forest<Note> {
	readonly spansNotes = true;
	private layout: Layout<Note> | null = null;
	private standingGroups: readonly Group[] = [];
	/** Once the active row is gone, its text is looked for in other notes, and else the row at its place takes over. */
	private lastActive = { position: 0, offsetInGroup: 0, groupKey: '', text: '' };
	private isActiveGone = false;

	constructor(private currentGrouping: Grouping) {
		super();
	}

	get grouping(): Grouping {
		return this.currentGrouping;
	}

	get heads(): GroupRowId[] {
		return Array.from(this.laidOut.byKey.values(), ({ head }) => head);
	}

	get active(): RowId<Note> | null {
		return this.laidOut.inSight.length ? this.activeRow : null;
	}

	get version(): object {
		return this.laidOut;
	}

	get count(): number {
		return this.laidOut.inSight.length;
	}

	get isEmpty(): boolean {
		return this.progress.total === 0;
	}

	get progress(): Progress {
		return this.laidOut.progress;
	}

	/** Each note keeps its rows until it gets a rule again. `standingGroups` have a row even if they hold no todo. */
	setGrouping(grouping: Grouping, standingGroups: readonly Group[]): void {
		this.currentGrouping = grouping;
		this.standingGroups = standingGroups;
		this.invalidate();
	}

	/** Returns a group's outermost todos, also while it is collapsed. A row that only leads to a match is none of them. */
	todosUnder({ key }: Group): NodeRowId<Note>[] {
		const outermost = (row: GroupedRow): GroupedRow[] => (row.isFound ? [row] : row.children.flatMap(outermost));
		const roots = [...(this.laidOut.byKey.get(key)?.rootsByOrder.values() ?? [])].flat();
		return roots.flatMap(({ branch, row }) => outermost(row).map(({ line, group }) => nodeRow(branch, line, group)));
	}

	idAt(position: number): RowId<Note> {
		return this.placedAt(position).id;
	}

	rowAt(position: number): Row<Note> {
		const { rows } = this.laidOut;
		const row = rows.get(position) ?? this.shapeOf(this.placedAt(position));
		rows.set(position, row);
		return row;
	}

	rowOf(rowId: RowId<Note>): Row<Note> {
		return this.rowAt(this.positionOf(rowId));
	}

	positionOf(rowId: RowId<Note>): number {
		const position = this.find(rowId);
		if (position !== null) return position;
		const parent = this.parentOf(rowId);
		return parent ? this.positionOf(parent) : 0;
	}

	lastPositionIn(rowId: RowId<Note>): number {
		return this.placedAt(this.positionOf(rowId)).last;
	}

	parentOf(rowId: RowId<Note>): RowId<Note> | null {
		if (rowId.type !== 'node') return null;
		const { branch, line, group } = rowId;
		const parent = groupedModelOf(branch).rowIn(line, group)?.parent;
		return parent ? nodeRow(branch, parent.line, group) : group && groupRow(group);
	}

	*idsFrom(position: number): Generator<RowId<Note>> {
		for (const { id } of this.laidOut.inSight.slice(position)) yield id;
	}

	rowFor(branch: Branch<Note>, line: number, group: Group | null = null): NodeRowId<Note> | null {
		if (!this.notes.has(branch)) return null;
		const model = groupedModelOf(branch);
		const row = model.rowIn(line, group) ?? model.list.byLine.get(line)?.[0];
		return row ? nodeRow(branch, line, row.group) : null;
	}

	isFound(rowId: NodeRowId<Note>): boolean {
		const model = groupedModelOf(rowId.branch);
		return !model.rule.readsText || Boolean(model.rowIn(rowId.line, rowId.group)?.isFound);
	}

	/** Rows are dropped on the group at the pointer. Far below the last row, the user is giving up. */
	dropTargetAt({ position, share }: RowPointer): DropTarget<Note> | null {
		if (share > ROWS_BELOW_LAST) return null;
		const head = this.laidOut.byKey.get(groupOfRow(this.idAt(position))?.key ?? '')?.head;
		return head ? { row: head, zone: 'inside' } : null;
	}

	protected override moveActive(rowId: RowId<Note>): void {
		this.isActiveGone = false;
		super.moveActive(rowId);
		this.remember(rowId, this.positionOf(rowId));
	}

	protected invalidate(): void {
		this.layout = null;
	}

	/** A row follows its todo to another group, at best one that is new to it, but never from open todos to closed ones or back. */
	protected beforeChange(branch: Branch<Note>): RowAfter<Note> {
		const model = groupedModelOf(branch);
		const before = model.list;
		return ({ line: oldLine, group }, line) => {
			const oldKeys = before.byLine.get(oldLine)?.map((row) => row.group.key) ?? [];
			const alike = model.list.byLine.get(line)?.filter((each) => each.group.isForClosed === group?.isForClosed) ?? [];
			const row = model.rowIn(line, group) ?? alike.find((each) => !oldKeys.includes(each.group.key)) ?? alike[0];
			return row && !this.isCollapsed(groupRow(row.group)) ? nodeRow(branch, line, row.group) : null;
		};
	}

	/** The next layout finds the row that takes over, since the todo may have gone to another note. */
	protected replaceActive(): void {
		this.activeRow = null;
		this.isActiveGone = true;
	}

	private get laidOut(): Layout<Note> {
		if (this.layout) return this.layout;
		const { grouping, standingGroups } = this;
		const isCollapsed = (head: GroupRowId) => this.isCollapsed(head);
		const layout = { ...layOutGroups(this.branches, { grouping, standingGroups, isCollapsed }), rows: new Map() };
		this.layout = layout;
		this.keepActiveInSight(layout);
		return layout;
	}

	private keepActiveInSight({ inSight }: Layout<Note>): void {
		if (!this.activeRow && !this.isActiveGone) return;
		const position = (this.activeRow && this.find(this.activeRow)) ?? this.positionOfSuccessor(inSight);
		const row = inSight[position]?.id;
		if (!row) return;
		this.activeRow = row;
		this.isActiveGone = false;
		this.remember(row, position);
	}

	private positionOfSuccessor(inSight: readonly Placed<Note>[]): number {
		const { position, offsetInGroup, groupKey, text } = this.lastActive;
		const hasMovedHere = ({ id }: Placed<Note>) =>
			id.type === 'node' && groupedModelOf(id.branch).arrived.includes(id.line) && textOfRow(id) === text;
		const moved = inSight.filter(hasMovedHere);
		const successor = moved.find(({ id }) => id.group?.key === groupKey) ?? moved[0];
		if (successor) return inSight.indexOf(successor);
		// The todo may have had rows in earlier groups too.
		const first = this.laidOut.byKey.get(groupKey)?.position;
		const inGroup = first === undefined ? position : Math.min(first + offsetInGroup, this.placedAt(first).last + 1);
		return Math.min(inGroup, inSight.length - 1);
	}

	private remember(row: RowId<Note>, position: number): void {
		const groupKey = groupOfRow(row)?.key ?? '';
		const offsetInGroup = position - (this.laidOut.byKey.get(groupKey)?.position ?? 0);
		this.lastActive = { position, offsetInGroup, groupKey, text: textOfRow(row) };
	}

	private placedAt(position: number): Placed<Note> {
		const placed = this.laidOut.inSight[position];
		if (!placed) throw new RangeError('No such row');
		return placed;
	}

	private find(rowId: RowId<Note>): number | null {
		const { inSight, byKey } = this.laidOut;
		const first = byKey.get(groupOfRow(rowId)?.key ?? '')?.position;
		if (first === undefined) return null;
		const { last } = this.placedAt(first);
		for (let position = first; position <= last; position++)
			if (isSameRow(inSight[position]?.id, rowId)) return position;
		return null;
	}

	private shapeOf({ id, depth, ordinal, siblings, hasChildren }: Placed<Note>): Row<Note> {
		const place = { depth, ordinal, siblings, isExpanded: hasChildren ? !this.isCollapsed(id) : null };
		if (id.type === 'group') {
			const { key, aside, leadsTo } = id.group;
			const own = this.laidOut.byKey.get(key)?.progress;
			const progress = leadsTo === undefined && own ? own : { closed: 0, total: leadsTo ?? 0 };
			return { ...id, ...place, kind: 'group', status: null, isClosed: false, progress, aside };
		}
		const { model, note } = id.branch;
		const { todos, closedTodos, status } = model.outline.at(id.line);
		return {
			...id,
			...place,
			kind: todos ? 'todo' : 'item',
			status: todos ? status : null,
			isClosed: closedTodos > 0,
			progress: model.progress(id.line),
			aside: depth > 1 ? undefined : nameOfNote(note.path),
		};
	}
}
