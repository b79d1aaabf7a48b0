import { withoutExtension } from '../text/paths';
import { countWhile } from '../util/sorted';
import { rowJustBelow, shapeOf, type RowShape } from './row-shape';
import { NOTE_ROW, type TreeModel } from './tree-model';

export { NOTE_ROW };

const MAX_KEPT_ROWS = 400;

export interface NoteName {
	readonly path: string;
}

export interface Branch<Note extends NoteName = NoteName> {
	readonly note: Note;
	readonly model: TreeModel;
	isCollapsed?: boolean;
}

export interface RowId<Note extends NoteName = NoteName> {
	branch: Branch<Note>;
	line: number;
}

export type Row<Note extends NoteName = NoteName> = RowShape & RowId<Note>;

/** Returns a row's inline Markdown, or the path for a note's own row. */
export function textOfRow({ branch, line }: RowId): string {
	return line === NOTE_ROW ? withoutExtension(branch.note.path) : branch.model.outline.nodeText(line);
}

/** A forest holds the rows of one note, or of many that each have a row of their own. */
export class Forest<Note extends NoteName = NoteName> {
	private list: Branch<Note>[] = [];
	private activeBranch: Branch<Note> | null = null;
	private layout: { shown: Branch<Note>[]; starts: number[]; count: number; rows: Map<number, Row<Note>> } | null =
		null;

	constructor(readonly hasNoteRows: boolean) {}

	/** The branches are in the order of their paths. */
	get branches(): readonly Branch<Note>[] {
		return this.list;
	}

	/** Keys act on this note. */
	get current(): Branch<Note> | null {
		return this.hasNoteRows ? this.activeBranch : (this.list[0] ?? null);
	}

	/** This object is replaced whenever a row changes in more than its text. */
	get version(): object {
		return this.laidOut;
	}

	get count(): number {
		return this.laidOut.count;
	}

	get active(): RowId<Note> | null {
		const branch = this.current;
		if (!branch || (branch.model.active === null && !(this.hasNoteRows && branch.model.rows.count))) return null;
		return { branch, line: branch.isCollapsed ? NOTE_ROW : (branch.model.active ?? NOTE_ROW) };
	}

	get activePosition(): number | null {
		const { active } = this;
		return active && this.positionOf(active);
	}

	get hasSelection(): boolean {
		return this.list.some(({ model }) => model.selection.size > 0);
	}

	add(branch: Branch<Note>): void {
		const path = branch.note.path.toLowerCase();
		this.list.splice(
			countWhile(this.list, ({ note }) => note.path.toLowerCase() < path),
			0,
			branch,
		);
		branch.model.onRowsChange = () => (this.layout = null);
		this.layout = null;
	}

	/** Sorts a note into its new place after its path has changed. */
	reorder(branch: Branch<Note>): void {
		this.list = this.list.filter((each) => each !== branch);
		this.add(branch);
	}

	/** Removes a note. If it had the active row, the row that takes its place becomes active. */
	remove(branch: Branch<Note>): void {
		this.list = this.list.filter((each) => each !== branch);
		this.layout = null;
		this.handOver(branch);
	}

	/** Passes the active row on from a note that no longer shows any rows. */
	handOver(branch: Branch<Note>): void {
		if (branch !== this.activeBranch) return;
		this.activeBranch = null;
		const { starts, count } = this.laidOut;
		if (count) this.activate(this.idAt(starts[this.countBefore(branch)] ?? count - 1));
	}

	idAt(position: number): RowId<Note> {
		const { shown, starts } = this.laidOut;
		const index = countWhile(starts, (start) => start <= position) - 1;
		const branch = shown[index];
		if (!branch) throw new RangeError('No such row');
		const own = position - (starts[index] ?? 0) - this.noteRows;
		return { branch, line: own < 0 ? NOTE_ROW : branch.model.rows.lineOf(own) };
	}

	rowAt(position: number): Row<Note> {
		const { rows } = this.laidOut;
		const known = rows.get(position);
		if (known) return known;
		const above = rows.get(position - 1);
		const line = above && above.line !== NOTE_ROW ? rowJustBelow(above.branch.model, above.line) : null;
		const row =
			above && line !== null ? this.rowOf({ branch: above.branch, line }, above) : this.rowOf(this.idAt(position));
		if (rows.size > MAX_KEPT_ROWS) rows.clear();
		rows.set(position, row);
		return row;
	}

	rowOf({ branch, line }: RowId<Note>, above?: Row<Note>): Row<Note> {
		if (line !== NOTE_ROW) {
			const shape = shapeOf(branch.model, line, above && { ...above, depth: above.depth - this.noteRows });
			return { ...shape, branch, depth: shape.depth + this.noteRows };
		}
		const { shown } = this.laidOut;
		const [ordinal, siblings, progress] = [this.indexOf(branch) + 1, shown.length, branch.model.outline.progress(null)];
		return {
			branch,
			line,
			kind: 'note',
			status: null,
			isClosed: false,
			depth: 0,
			isExpanded: !branch.isCollapsed,
			progress,
			ordinal,
			siblings,
		};
	}

	/** Returns the position of a row, or of the collapsed row that hides it. */
	positionOf({ branch, line }: RowId<Note>): number {
		return (
			this.startOf(branch) +
			(line === NOTE_ROW || branch.isCollapsed ? 0 : this.noteRows + branch.model.rows.positionOf(line))
		);
	}

	/** Returns the position of the last row in sight in a row's subtree. */
	lastPositionIn({ branch, line }: RowId<Note>): number {
		const { rows } = branch.model;
		if (branch.isCollapsed) return this.startOf(branch);
		return this.startOf(branch) + this.noteRows + (line === NOTE_ROW ? rows.count - 1 : rows.lastPositionIn(line));
	}

	parentOf({ branch, line }: RowId<Note>): RowId<Note> | null {
		if (line === NOTE_ROW) return null;
		const parent = branch.model.rule.options.isFlat ? null : branch.model.outline.parent(line);
		return parent === null && !this.hasNoteRows ? null : { branch, line: parent ?? NOTE_ROW };
	}

	/** Yields the rows that are not hidden by a collapse, from `position` on. */
	*idsFrom(position: number): Generator<RowId<Note>> {
		if (position >= this.count) return;
		const first = this.idAt(position);
		for (const branch of this.laidOut.shown.slice(this.indexOf(first.branch))) {
			const from = branch === first.branch ? first.line : NOTE_ROW;
			if (this.hasNoteRows && from === NOTE_ROW) yield { branch, line: NOTE_ROW };
			if (!branch.isCollapsed) for (const line of branch.model.rowLines(Math.max(0, from))) yield { branch, line };
		}
	}

	/** Makes a row the active one, and the only one that is acted on unless `keepsSelection`. */
	activate({ branch, line }: RowId<Note>, { keepsSelection = false } = {}): void {
		if (!keepsSelection) for (const { model } of this.list) model.deselect();
		this.current?.model.activate(null);
		this.activeBranch = branch;
		if (line !== NOTE_ROW) this.setExpanded({ branch, line: NOTE_ROW }, true);
		branch.model.activate(line === NOTE_ROW ? null : line);
	}

	setExpanded({ branch, line }: RowId<Note>, isExpanded: boolean): void {
		if (line !== NOTE_ROW) return branch.model.setExpanded(line, isExpanded);
		if (isExpanded !== Boolean(branch.isCollapsed)) return;
		branch.isCollapsed = !isExpanded;
		this.layout = null;
		if (isExpanded) return;
		branch.model.deselect();
		branch.model.activate(null);
	}

	private get noteRows(): number {
		return this.hasNoteRows ? 1 : 0;
	}

	private indexOf(branch: Branch<Note>): number {
		const { shown } = this.laidOut;
		const index = this.countBefore(branch);
		return shown[index] === branch ? index : Math.max(0, shown.indexOf(branch));
	}

	private countBefore(branch: Branch<Note>): number {
		const path = branch.note.path.toLowerCase();
		return countWhile(this.laidOut.shown, ({ note }) => note.path.toLowerCase() < path);
	}

	private startOf(branch: Branch<Note>): number {
		return this.laidOut.starts[this.indexOf(branch)] ?? 0;
	}

	private get laidOut(): NonNullable<Forest<Note>['layout']> {
		if (this.layout) return this.layout;
		const shown = this.list.filter(({ model }) => model.rows.count > 0);
		let count = 0;
		const starts = shown.map(({ model, isCollapsed }) => {
			const start = count;
			count += this.noteRows + (isCollapsed ? 0 : model.rows.count);
			return start;
		});
		return (this.layout = { shown, starts, count, rows: new Map() });
	}
}
