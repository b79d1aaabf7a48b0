import type { Progress } from '../outline/outline';
import { countWhile } from '../util/sorted';
import { dropAmongNodes, type Dragged, type DropTarget, type RowPointer } from './drop';
import { Forest, type Row, type RowAfter } from './forest';
import {
	folderAbove,
	folderGroup,
	layOutNotes,
	progressOfSection,
	sumOfProgress,
	type NoteLayout,
	type Section,
} from './note-layout';
import {
	groupRow,
	nodeRow,
	noteRow,
	type Branch,
	type HeadId,
	type NodeRowId,
	type NoteName,
	type RowId,
} from './row-id';
import { shapeOf } from './row-shape';

const MAX_KEPT_ROWS = 400;

interface Layout<Note extends NoteName> extends NoteLayout<Note> {
	rows: Map<number, Row<Note>>;
	progress?: Progress;
}

/** This forest holds the rows of one note, or of many that each have a row of their own. */
export class NoteForest<Note extends NoteName = NoteName> extends Forest<Note> {
	private layout: Layout<Note> | null = null;
	/** The active row had this position within its note before the note's last change. */
	private positionInNote = 0;

	constructor(
		readonly spansNotes: boolean,
		/** The folders inside this one have rows too. The vault's root is the empty path. */
		private readonly foldersIn: string | null = null,
	) {
		super();
	}

	get heads(): readonly HeadId<Note>[] {
		return this.spansNotes ? Array.from(this.laidOut.byKey.values(), ({ head }) => head) : [];
	}

	override get current(): Branch<Note> | null {
		return this.spansNotes ? super.current : (this.branches[0] ?? null);
	}

	/** A filter may leave the active note or folder without rows. It is the active one again once it has some. */
	get active(): RowId<Note> | null {
		const { activeRow } = this;
		return !activeRow || activeRow.type === 'node' || this.sectionOf(activeRow) ? activeRow : null;
	}

	get version(): object {
		return this.laidOut;
	}

	get count(): number {
		return this.laidOut.count;
	}

	get isEmpty(): boolean {
		return this.count === 0;
	}

	get progress(): Progress {
		const layout = this.laidOut;
		layout.progress ??= sumOfProgress(this.branches.map(({ model }) => model.progress(null)));
		return layout.progress;
	}

	override endLingering(): void {
		super.endLingering();
		this.leaveEmptyNote();
	}

	/** Passes the active row on if its note no longer shows any rows. */
	leaveEmptyNote(): void {
		const { activeRow } = this;
		if (activeRow?.type === 'note' && !activeRow.branch.model.rows.count) this.activateNoteAfter(activeRow.branch);
	}

	idAt(position: number): RowId<Note> {
		const { inSight } = this.laidOut;
		const section = inSight[countWhile(inSight, ({ start }) => start <= position) - 1];
		if (!section) throw new RangeError('No such row');
		const { head, start } = section;
		const own = position - start - this.noteRows;
		return head.type === 'group' || own < 0 ? head : nodeRow(head.branch, head.branch.model.rows.lineOf(own));
	}

	rowAt(position: number): Row<Note> {
		const { rows } = this.laidOut;
		const row = rows.get(position) ?? this.rowOf(this.idAt(position));
		if (rows.size > MAX_KEPT_ROWS) rows.clear();
		rows.set(position, row);
		return row;
	}

	rowOf(rowId: RowId<Note>): Row<Note> {
		const section = this.sectionOf(rowId);
		const depth = section?.depth ?? 0;
		if (rowId.type === 'node') {
			const shape = shapeOf(rowId.branch.model, rowId.line);
			return { ...rowId, ...shape, depth: depth + this.noteRows + shape.depth };
		}
		return {
			...rowId,
			kind: rowId.type === 'note' ? 'note' : 'folder',
			status: null,
			isClosed: false,
			depth,
			isExpanded: !this.isCollapsed(rowId),
			progress: section ? progressOfSection(section) : { closed: 0, total: 0 },
			ordinal: section?.ordinal ?? 1,
			siblings: (section?.parent?.children ?? this.laidOut.roots).length,
			omitsFolder: this.foldersIn !== null,
		};
	}

	positionOf(rowId: RowId<Note>): number {
		const { start = 0, last = 0 } = this.sectionOf(rowId) ?? {};
		if (rowId.type !== 'node') return start;
		return Math.min(last, start + this.noteRows + rowId.branch.model.rows.positionOf(rowId.line));
	}

	lastPositionIn(rowId: RowId<Note>): number {
		const { start = 0, last = 0 } = this.sectionOf(rowId) ?? {};
		if (rowId.type !== 'node') return last;
		return Math.min(last, start + this.noteRows + rowId.branch.model.rows.lastPositionIn(rowId.line));
	}

	parentOf(rowId: RowId<Note>): RowId<Note> | null {
		if (rowId.type !== 'node') {
			const folder = folderAbove(rowId.type === 'note' ? rowId.branch.note.path : rowId.group.key, this.foldersIn);
			return folder === null ? null : groupRow(folderGroup(folder));
		}
		const { branch, line } = rowId;
		const parent = branch.model.parentRow(line);
		if (parent !== null) return nodeRow(branch, parent);
		return this.spansNotes ? noteRow(branch) : null;
	}

	*idsFrom(position: number): Generator<RowId<Note>> {
		if (position >= this.count) return;
		const first = this.idAt(position);
		const { inSight } = this.laidOut;
		for (const { head, start } of inSight.slice(countWhile(inSight, ({ start }) => start <= position) - 1)) {
			const from = start <= position && first.type === 'node' ? first.line : null;
			if (this.spansNotes && from === null) yield head;
			if (head.type === 'group' || this.isCollapsed(head)) continue;
			for (const line of head.branch.model.rowLines(from ?? 0)) yield nodeRow(head.branch, line);
		}
	}

	rowFor(branch: Branch<Note>, line: number): NodeRowId<Note> | null {
		return this.notes.has(branch) && branch.model.hasRow(line) ? nodeRow(branch, line) : null;
	}

	isFound(rowId: NodeRowId<Note>): boolean {
		const { rule, outline } = rowId.branch.model;
		return !rule.readsText || rule.wants(outline, rowId.line);
	}

	dropTargetAt(pointer: RowPointer, dragged: Dragged<Note>): DropTarget<Note> | null {
		return dropAmongNodes(this, dragged, pointer);
	}

	protected invalidate(): void {
		this.layout = null;
	}

	protected beforeChange(branch: Branch<Note>): RowAfter<Note> {
		const { activeRow } = this;
		if (activeRow?.type === 'node' && activeRow.branch === branch)
			this.positionInNote = branch.model.rows.positionOf(activeRow.line);
		return (_, line) => this.rowFor(branch, line);
	}

	/** The row that takes its place in the note becomes active. */
	protected replaceActive(branch: Branch<Note>): void {
		const { rows } = branch.model;
		if (!this.notes.has(branch)) this.activateNoteAfter(branch);
		else if (rows.count) this.activeRow = nodeRow(branch, rows.lineOf(Math.min(this.positionInNote, rows.count - 1)));
		else this.activeRow = this.spansNotes ? noteRow(branch) : null;
	}

	private activateNoteAfter(branch: Branch<Note>): void {
		const { byKey, count } = this.laidOut;
		const next = this.branches.slice(this.notes.countBefore(branch)).find((each) => byKey.has(each));
		const position = next ? this.positionOf(noteRow(next)) : count - 1;
		this.activeRow = null;
		if (!count) return;
		this.deselect();
		this.moveActive(this.idAt(position));
	}

	private get noteRows(): number {
		return this.spansNotes ? 1 : 0;
	}

	private sectionOf(rowId: RowId<Note>): Section<Note> | undefined {
		return this.laidOut.byKey.get(rowId.type === 'group' ? rowId.group.key : rowId.branch);
	}

	private get laidOut(): Layout<Note> {
		const { noteRows, foldersIn } = this;
		const isCollapsed = (head: HeadId<Note>) => this.isCollapsed(head);
		this.layout ??= { ...layOutNotes(this.branches, { noteRows, foldersIn, isCollapsed }), rows: new Map() };
		return this.layout;
	}
}
