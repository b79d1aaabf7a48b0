import type { Progress } from '../outline/outline';
import { countWhile } from '../util/sorted';
import { Forest, NOTE_ROW, type Branch, type NoteName, type Row, type RowId } from './forest';
import { shapeOf } from './row-shape';

const MAX_KEPT_ROWS = 400;

interface Layout<Note extends NoteName> {
	shown: Branch<Note>[];
	starts: number[];
	count: number;
	rows: Map<number, Row<Note>>;
	progress?: Progress;
}

/** This forest holds the rows of one note, or of many that each have a row of their own. */
export class NoteForest<Note extends NoteName = NoteName> extends Forest<Note> {
	private layout: Layout<Note> | null = null;

	constructor(readonly spansNotes: boolean) {
		super();
	}

	get heads(): readonly Branch<Note>[] {
		return this.spansNotes ? this.branches : [];
	}

	get current(): Branch<Note> | null {
		return this.spansNotes ? this.activeBranch : (this.branches[0] ?? null);
	}

	get active(): RowId<Note> | null {
		const branch = this.current;
		if (!branch || (branch.model.active === null && !(this.spansNotes && branch.model.rows.count))) return null;
		return { branch, line: branch.isCollapsed ? NOTE_ROW : (branch.model.active ?? NOTE_ROW) };
	}

	get version(): object {
		return this.laidOut;
	}

	get count(): number {
		return this.laidOut.count;
	}

	get progress(): Progress {
		return (this.laidOut.progress ??= this.branches.reduce(
			(sum, { model }) => {
				const { closed, total } = model.progress(null);
				return { closed: sum.closed + closed, total: sum.total + total };
			},
			{ closed: 0, total: 0 },
		));
	}

	/** Removes a note. If it had the active row, the row that takes its place becomes active. */
	override remove(branch: Branch<Note>): void {
		super.remove(branch);
		this.handOver(branch);
	}

	/** Passes the active row on if its note no longer shows any rows. */
	leaveEmptyNote(): void {
		if (this.spansNotes && this.activeBranch?.model.rows.count === 0) this.handOver(this.activeBranch);
	}

	private handOver(branch: Branch<Note>): void {
		if (branch !== this.activeBranch) return;
		this.activeBranch = null;
		const { shown, starts, count } = this.laidOut;
		if (count) this.activate(this.idAt(starts[this.countBefore(shown, branch)] ?? count - 1));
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
		const row = rows.get(position) ?? this.rowOf(this.idAt(position));
		if (rows.size > MAX_KEPT_ROWS) rows.clear();
		rows.set(position, row);
		return row;
	}

	rowOf({ branch, line }: RowId<Note>): Row<Note> {
		if (line !== NOTE_ROW) {
			const shape = shapeOf(branch.model, line);
			return { ...shape, branch, depth: shape.depth + this.noteRows };
		}
		return {
			branch,
			line,
			kind: 'note',
			status: null,
			isClosed: false,
			depth: 0,
			isExpanded: !branch.isCollapsed,
			progress: branch.model.progress(null),
			ordinal: this.indexOf(branch) + 1,
			siblings: this.laidOut.shown.length,
		};
	}

	positionOf({ branch, line }: RowId<Note>): number {
		return (
			this.startOf(branch) +
			(line === NOTE_ROW || branch.isCollapsed ? 0 : this.noteRows + branch.model.rows.positionOf(line))
		);
	}

	lastPositionIn({ branch, line }: RowId<Note>): number {
		const { rows } = branch.model;
		if (branch.isCollapsed) return this.startOf(branch);
		return this.startOf(branch) + this.noteRows + (line === NOTE_ROW ? rows.count - 1 : rows.lastPositionIn(line));
	}

	parentOf({ branch, line }: RowId<Note>): RowId<Note> | null {
		if (line === NOTE_ROW) return null;
		const parent = branch.model.parentRow(line);
		if (parent !== null) return { branch, line: parent };
		return this.spansNotes ? { branch, line: NOTE_ROW } : null;
	}

	*idsFrom(position: number): Generator<RowId<Note>> {
		if (position >= this.count) return;
		const first = this.idAt(position);
		for (const branch of this.laidOut.shown.slice(this.indexOf(first.branch))) {
			const from = branch === first.branch ? first.line : NOTE_ROW;
			if (this.spansNotes && from === NOTE_ROW) yield { branch, line: NOTE_ROW };
			if (!branch.isCollapsed) for (const line of branch.model.rowLines(Math.max(0, from))) yield { branch, line };
		}
	}

	protected invalidate(): void {
		this.layout = null;
	}

	protected headOf({ branch }: RowId<Note>): Branch<Note> {
		return branch;
	}

	private get noteRows(): number {
		return this.spansNotes ? 1 : 0;
	}

	private indexOf(branch: Branch<Note>): number {
		const { shown } = this.laidOut;
		const index = this.countBefore(shown, branch);
		return shown[index] === branch ? index : Math.max(0, shown.indexOf(branch));
	}

	private startOf(branch: Branch<Note>): number {
		return this.laidOut.starts[this.indexOf(branch)] ?? 0;
	}

	private get laidOut(): Layout<Note> {
		if (this.layout) return this.layout;
		const shown = this.branches.filter(({ model }) => model.rows.count > 0);
		let count = 0;
		const starts = shown.map(({ model, isCollapsed }) => {
			const start = count;
			count += this.noteRows + (isCollapsed ? 0 : model.rows.count);
			return start;
		});
		return (this.layout = { shown, starts, count, rows: new Map() });
	}
}
