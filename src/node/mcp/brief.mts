// A todo's text holds its dates, and its neighbours share its path. Without those, a list is less than half as long.
import * as z from 'zod';
import type { Todo } from '../../api/todo-outliner';
import { OPEN } from '../../core/outline/status';
import { leading } from './bounds.mjs';

interface BriefTodo {
	line: number;
	text: string;
	status?: string;
	notes?: string;
}

/** Only the first of a note's todos in a row has the path, so that the length is that of the answer. */
type Listed = BriefTodo & { path?: string };

export const BRIEF = z.record(z.string(), z.array(z.object({ line: z.int(), text: z.string() })));

export function briefly(todos: readonly Todo[]): Listed[] {
	return todos.map(({ path, line, text, wholeText, status, notes }, index) => ({
		path: path === todos[index - 1]?.path ? undefined : path,
		line: line + 1,
		text: wholeText ?? text,
		status: status === OPEN ? undefined : status,
		notes,
	}));
}

export function byNote(todos: readonly Listed[]): Record<string, BriefTodo[]> {
	const notes = new Map<string, BriefTodo[]>();
	let own: BriefTodo[] = [];
	for (const { path, ...todo } of todos) {
		if (path !== undefined) {
			own = notes.get(path) ?? [];
			notes.set(path, own);
		}
		own.push(todo);
	}
	return Object.fromEntries(notes);
}

export const MANY = { byNote: BRIEF, total: z.int() };

/** Gives as many of a write's todos as have room, and their number. */
export const many = (todos: readonly Todo[], room: number) => ({
	byNote: byNote(leading(briefly(todos), room)),
	total: todos.length,
});
