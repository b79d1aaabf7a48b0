import type { TFile } from 'obsidian';
import { daysBetween } from '../../core/dates/days';
import type { Outline } from '../../core/outline/outline';
import { openTodos } from '../../core/tasks/todos-to-file';

/** What is older has been left on purpose, and would keep the row there for ever. */
const DAYS_LOOKED_BACK = 14;

/** Counts the todos in recent daily notes that a carry-over would take. */
export class Leftovers {
	private readonly counts = new Map<TFile, { lines: Outline['lines']; count: number }>();

	constructor(private readonly isUnderWay: (status: string) => boolean) {}

	get total(): number {
		return [...this.counts.values()].reduce((sum, { count }) => sum + count, 0);
	}

	/** `outline` is null for a note that has gone. */
	follow(note: TFile, outline: Outline | null, noteDay: string | null, today: string): void {
		const age = noteDay === null ? 0 : daysBetween(noteDay, today);
		if (!outline || age < 1 || age > DAYS_LOOKED_BACK) return void this.counts.delete(note);
		// Typing within a line keeps the scanned lines, and so the count.
		if (this.counts.get(note)?.lines === outline.lines) return;
		const todos = openTodos(outline).filter((todo) => this.isUnderWay(outline.at(todo).status ?? ''));
		this.counts.set(note, { lines: outline.lines, count: todos.length });
	}
}
