import { Component, type TFile } from 'obsidian';
import type { Refusal } from '../../core/edit/refusal';
import type { RowId } from '../../core/rows/row-id';
import { findAgain, isOfNote, type SeenRows } from '../../core/rows/seen-rows';
import type { Input, InputQueue } from '../../ui/input/queue';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { Tree } from '../tree/tree';

/** Puts a panel's input into the queue, and knows which of its rows wait. */
export class PanelTurns extends Component {
	/** So many inputs and actions are not over yet. */
	private open = 0;
	private readonly clicked = new Set<NoteNodes>();
	private isClosed = false;

	constructor(
		private readonly needs: { input: InputQueue; todos: Pick<Todos, 'startFollowing'> },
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
	addAt(rows: readonly SeenRows<TFile>[], act: (found: SeenRows<TFile>[] | Refusal) => unknown): void {
		// The nodes of these copies are kept up to date.
		const followed = rows.map((each) => (isOfNote(each) ? { ...each, note: each.branch.note } : each));
		const sources = followed.filter((each) => 'note' in each);
		for (const source of sources) this.clicked.add(source);
		const stopFollowing = this.needs.todos.startFollowing(sources);
		this.tree.redraw();
		this.needs.input.add(() => {
			stopFollowing();
			for (const source of sources) this.clicked.delete(source);
			this.tree.redraw();
			return this.isClosed || act(this.findAll(followed));
		});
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

	isBusy(row: RowId, isActedOn: boolean): boolean {
		if (isActedOn && this.open > 0) return true;
		if (row.type !== 'node') return false;
		return [...this.clicked].some(({ note, seen }) => note === row.branch.note && seen.nodes.includes(row.line));
	}

	private findAll(rows: readonly SeenRows<TFile>[]): SeenRows<TFile>[] | Refusal {
		const all = [];
		for (const each of rows) {
			const found = findAgain(this.tree.forest, each);
			if ('reason' in found) return found;
			all.push(found);
		}
		return all;
	}
}
