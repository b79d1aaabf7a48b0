import { localDay } from '../core/dates/days';
import { isOpenTodo } from '../core/operations/tick';
import type { Outline } from '../core/outline/outline';
import { groupedList } from '../core/rows/grouped/grouped-list';
import { ByDueDay, dayOfRow } from '../core/rows/groupings/by-due-day';
import { ascending } from '../core/util/sorted';
import type { Note } from '../vault/note-store';
import type { ApiVault } from './api-vault';
import { gather, limitOf, notesFor, todoTest, type Listed } from './list';
import { todoAt } from './node-json';
import type { Todo, TodoQuery } from './todo-outliner';

export interface DueTodo extends Todo {
	/** A todo without a date has its parent's day, or else that of its daily note. */
	day: string;
	/** This is `overdue`, one of the seven days from today, or `later`. */
	group: string;
}

/** Lists the open todos of the Due view, by day and then by priority. */
export async function listDue(vault: ApiVault, todaysPath: string, query: TodoQuery): Promise<Listed<DueTodo>> {
	const limit = limitOf(query);
	const isWanted = await todoTest(vault, query);
	const grouping = new ByDueDay(localDay(), (name) => ({ name }));
	const dayOfNote = vault.dailyNotes.dayLookup(todaysPath);
	const dueIn = (outline: Outline, { path }: Note) => {
		if (!outline.lines.todos) return [];
		const { byLine } = groupedList(outline, { grouping, noteDay: dayOfNote(path), matches: () => true });
		return ascending(byLine.keys())
			.filter((line) => isOpenTodo(outline, line) && outline.nodeText(line))
			.flatMap((line) => byLine.get(line)?.filter(({ group }) => !group.isForClosed) ?? [])
			.map((row) => {
				const todo = todoAt(outline, row.line, path);
				const day = todo.day ?? dayOfRow(row);
				return { todo: { ...todo, day, group: row.group.key }, order: `${day} ${row.order}` };
			})
			.filter(({ todo }) => isWanted(todo, outline));
	};
	const notes = notesFor(vault, query, vault.exclusions.hiddenPaths());
	const { todos, skipped } = await gather(vault, notes, { ...query, limit: undefined }, dueIn);
	todos.sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order));
	return { todos: todos.slice(0, limit).map(({ todo }) => todo), skipped };
}
