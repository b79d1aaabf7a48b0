import { localDay } from '../core/dates/days';
import { isOpenTodo } from '../core/operations/tick';
import type { Outline } from '../core/outline/outline';
import { DayGroups } from '../core/rows/due/day-groups';
import { dueList } from '../core/rows/due/due-list';
import { Query } from '../core/rows/query';
import { ascending } from '../core/util/sorted';
import type { Note } from '../vault/note-store';
import type { ApiVault } from './api-vault';
import { gather, limitOf, notesFor, todoTest, type Listed } from './list';
import { todoAt } from './node-json';
import type { Todo, TodoQuery } from './todo-outliner';

export interface DueTodo extends Todo {
	/** A todo without a date has its parent's day, or today in today's note. */
	day: string;
	/** This is `overdue`, one of the seven days from today, or `later`. */
	group: string;
}

/** Lists the open todos of the Due view, by day. */
export async function listDue(vault: ApiVault, todaysPath: string, query: TodoQuery): Promise<Listed<DueTodo>> {
	const limit = limitOf(query);
	const isWanted = await todoTest(vault, query);
	const groups = new DayGroups(localDay(), (name) => ({ name, date: '' }));
	const everything = Query.of('');
	const dueIn = (outline: Outline, { path }: Note) => {
		const isOpen = (line: number) => isOpenTodo(outline, line);
		const isTodaysNote = path === todaysPath;
		const { byLine } = dueList(outline, {
			groups,
			isTodaysNote,
			isOpen,
			queryFor: () => everything,
			textOf: () => ({ words: '' }),
		});
		return ascending(byLine.keys())
			.filter((line) => isOpen(line) && outline.nodeText(line))
			.map((line) => {
				const todo = todoAt(outline, line, path);
				const day = todo.day ?? byLine.get(line)?.day ?? groups.today;
				return { ...todo, day, group: groups.keyOf(day) };
			})
			.filter((todo) => isWanted(todo, outline));
	};
	const notes = notesFor(vault, query, vault.exclusions.hiddenPaths());
	const { todos, skipped } = await gather(vault, notes, { path: query.path }, dueIn);
	return { todos: todos.sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day)).slice(0, limit), skipped };
}
