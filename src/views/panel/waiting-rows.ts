import { Component, type TFile } from 'obsidian';
import { refuse, type Refusal } from '../../core/edit/refusal';
import type { RowId } from '../../core/rows/forest';
import type { BranchNodes } from '../../core/rows/multi-select';
import { locate } from '../../core/tracking/locate';
import type { Input, InputQueue } from '../../ui/input/queue';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { Tree } from '../tree/tree';

/** Puts a panel's input into the queue, and knows which of its rows wait. */
export class WaitingRows extends Component {
	/** So many inputs and actions are not over yet. */
	private open = 0;
	private readonly clicked = new Set<NoteNodes>();
	private isClosed = false;

	constructor(
		private readonly needs: { input: InputQueue; todos: Pick<Todos, 'following'> },
		private readonly tree: Pick<Tree, 'forest' | 'redraw'>,
	) {
		super();
	}

	override onunload(): void {
		this.isClosed = true;
	}

	add(input: Input): void {
		this.needs.input.add(() => this.run(input));
	}

	/** An input does nothing if the view has been closed by its turn, since its rows are then out of date. */
	run(input: Input): unknown {
		const result = this.isClosed ? undefined : input();
		return result instanceof Promise ? this.during(result) : result;
	}

	/** Calls back with some rows as they are in its turn, or with the reason if any of them has gone by then. */
	addAt(rows: readonly BranchNodes<TFile>[], act: (found: BranchNodes[] | Refusal) => unknown): void {
		const sources = rows.map(({ branch, seen }) => ({ branch, note: branch.note, seen }));
		for (const source of sources) this.clicked.add(source);
		const untilTurn = (begin: () => void) =>
			this.needs.input.add(() => {
				begin();
				for (const source of sources) this.clicked.delete(source);
				this.tree.redraw();
				const found = sources.map((source) => this.find(source));
				return this.isClosed || act(found.find((each) => 'reason' in each) ?? (found as BranchNodes[]));
			});
		this.tree.redraw();
		void this.needs.todos.following(sources, () => new Promise<void>(untilTurn));
	}

	/** The rows that keys act on look busy until the work is over. */
	async during<T>(work: Promise<T>): Promise<T> {
		this.open++;
		this.tree.redraw();
		try {
			return await work;
		} finally {
			this.open--;
			this.tree.redraw();
		}
	}

	isBusy({ branch, line }: RowId, isActedOn: boolean): boolean {
		if (isActedOn && this.open > 0) return true;
		return [...this.clicked].some(({ note, seen }) => note === branch.note && seen.nodes.includes(line));
	}

	/** The view may show the note by another branch now. A day in the Due view is a branch without a note. */
	private find({ branch: old, seen }: BranchNodes): BranchNodes | Refusal {
		const { heads, branches } = this.tree.forest;
		const branch = old.group ? heads.find((each) => each === old) : branches.find(({ note }) => note === old.note);
		if (!branch) return refuse('gone');
		const located = locate(seen, branch.model.outline);
		if (!located.ok) return located;
		if (!located.nodes.every((node) => branch.model.hasRow(node))) return refuse('blocked');
		return { branch, seen: { outline: branch.model.outline, nodes: located.nodes } };
	}
}
