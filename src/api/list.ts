import { doneDayOf } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import { tokenize } from '../core/inline/tokenize';
import { kindOfNote } from '../core/kinds/recognise';
import type { Outline } from '../core/outline/outline';
import type { Statuses } from '../core/outline/status';
import { Query, searchedIn } from '../core/rows/query';
import { notesOf } from '../core/tasks/task-text';
import { isNote, isWithin } from '../core/text/paths';
import { messageOf } from '../core/util/error-message';
import { FOR_TODOS, type Note, type Skipped } from '../vault/note-store';
import { yielder } from '../vault/yield-when-busy';
import type { ApiVault } from './api-vault';
import { filterRules } from './filter';
import { bareTodoAt, todoAt, todosOf } from './node-json';
import { readCount, readDay, readFolder, readNote, readStatusParameter, readText } from './requests';
import type { Todo, TodoQuery } from './todo-outliner';

export interface Listed<Each = Todo> {
	todos: Each[];
	skipped: Skipped[];
}

export interface ListOptions {
	/** If this is false, the todos may lack their dates, priorities and rules. */
	needsFields?: boolean;
}

/** Returns the notes in the order of their paths. A folder that is asked for by name is listed even if it is excluded. */
export function notesFor(vault: ApiVault, { path, folder }: TodoQuery, excluded?: string[]): Note[] {
	const within = readFolder(vault, folder);
	if (path !== undefined) return [readNote(vault, path)].filter((note) => isWithin(note.path, within));
	const isExcluded = vault.exclusions.test(excluded);
	return vault.store
		.list({ withTodos: true })
		.filter((note) => (within ? isWithin(note.path, within) : !isExcluded(note)))
		.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function statusTest(status: unknown, statuses: Statuses): (own: string) => boolean {
	if (status === undefined) return () => true;
	if (status === 'open' || status === 'done') return (own) => statuses.isClosed(own) === (status === 'done');
	const wanted = readStatusParameter(status, 'open, done or ');
	return (own) => own === wanted;
}

async function dayTest({ day, from, until }: TodoQuery): Promise<(own?: string) => boolean> {
	const only = day === undefined ? day : day === 'none' ? null : await readDay(day, 'day');
	const first = from === undefined ? from : await readDay(from, 'from');
	const last = until === undefined ? until : await readDay(until, 'until');
	return (own) => {
		const isInRange = own === undefined ? !first && !last : own >= (first ?? own) && own <= (last ?? own);
		return isInRange && (only === undefined || (own ?? null) === only);
	};
}

async function doneDayTest(vault: ApiVault, { doneFrom, doneUntil }: TodoQuery): Promise<(todo: Todo) => boolean> {
	if (doneFrom === undefined && doneUntil === undefined) return () => true;
	const first = doneFrom === undefined ? null : await readDay(doneFrom, 'doneFrom');
	const last = doneUntil === undefined ? null : await readDay(doneUntil, 'doneUntil');
	const statuses = vault.dialect();
	const dayOfNote = vault.dailyNotes.dayLookup();
	return (todo) => {
		if (!statuses.isClosed(todo.status)) return false;
		const day = doneDayOf(todo, dayOfNote(todo.path));
		return day !== null && day >= (first ?? day) && day <= (last ?? day);
	};
}

/** Returns a test for all that a query asks of a todo, which stands in `outline`. */
export async function todoTest(vault: ApiVault, query: TodoQuery): Promise<(todo: Todo, outline: Outline) => boolean> {
	const hasStatus = statusTest(query.status, vault.dialect());
	const hasDay = await dayTest(query);
	const hasDoneDay = await doneDayTest(vault, query);
	const ruleFor = filterRules(vault, query.query);
	const tag = query.tag === undefined ? '' : readText(query.tag, 'tag').trim().replace(/^#?/, '#');
	const words = Query.ofWords(`${tag} ${query.text === undefined ? '' : readText(query.text, 'text')}`);
	const hasWords = ({ text, wholeText = text }: Todo) => {
		if (words.isMet) return true;
		// A script may also look for what a row does not show, such as the target of a link.
		const left = words.after({ words: wholeText });
		return left.isMet || left.after(searchedIn(tokenize(wholeText))).isMet;
	};
	return (todo, outline) =>
		hasStatus(todo.status) &&
		hasDay(todo.day) &&
		hasDoneDay(todo) &&
		hasWords(todo) &&
		ruleFor(todo.path).matches(outline, todo.line);
}

export const limitOf = ({ limit }: TodoQuery): number => (limit === undefined ? Infinity : readCount(limit, 'limit'));

const asksForDays = ({ day, from, until, doneFrom, doneUntil }: TodoQuery) =>
	[day, from, until, doneFrom, doneUntil].some((each) => each !== undefined);

export async function listTodos(vault: ApiVault, query: TodoQuery, options: ListOptions = {}): Promise<Listed> {
	const { needsFields = true } = options;
	const readTodo = needsFields || asksForDays(query) ? todoAt : bareTodoAt;
	const limit = limitOf(query);
	const isWanted = await todoTest(vault, query);
	const pick = (outline: Outline, path: string) => {
		const todos = todosOf(outline, path, readTodo).filter((todo) => isWanted(todo, outline));
		if (query.withNotes) addNotes(vault, outline, todos);
		return todos;
	};
	return gather(vault, notesFor(vault, query), { ...query, limit }, (outline, { path }) =>
		outline.lines.todos ? pick(outline, path) : [],
	);
}

/** Gives the todos of one note their notes. */
export function addNotes(vault: ApiVault, outline: Outline, todos: readonly Todo[]): void {
	for (const todo of todos) {
		const isInTaskFile = kindOfNote(outline, vault.isTaskPath(todo.path)).isTask !== undefined;
		const notes = notesOf(outline, todo.line, isInTaskFile);
		if (notes) todo.notes = notes;
	}
}

/** Names what the store had to leave out of a folder, unless the user has excluded it. Call it after `list`. */
export function unlistedIn({ store, exclusions }: ApiVault, folder: string): Skipped[] {
	const isExcluded = exclusions.test();
	const isWanted = (path: string) => {
		if (folder) return isWithin(path, folder) || isWithin(folder, path);
		// A folder is excluded if any note in it would be.
		return !isExcluded({ path: isNote(path) ? path : `${path}/.md`, basename: '' });
	};
	return (store.unlisted?.() ?? []).filter(({ path }) => isWanted(path));
}

/** Takes todos from each note in turn. One that cannot be read is skipped, unless the query names it. */
export async function gather<Each>(
	vault: ApiVault,
	notes: readonly Note[],
	{ path, folder, limit = Infinity }: TodoQuery,
	pick: (outline: Outline, note: Note) => Each[],
): Promise<Listed<Each>> {
	const todos: Each[] = [];
	const skipped = path === undefined ? unlistedIn(vault, readFolder(vault, folder)) : [];
	let done = 0;
	const yieldWhenBusy = yielder(() => vault.onProgress?.(done, notes.length));
	for (const note of notes) {
		if (todos.length >= limit) break;
		try {
			const outline = orThrow(await vault.store.read(note, FOR_TODOS));
			for (const todo of pick(outline, note)) if (todos.length < limit) todos.push(todo);
		} catch (error) {
			if (path !== undefined) throw error;
			skipped.push({ path: note.path, message: messageOf(error) });
		}
		done++;
		await yieldWhenBusy();
	}
	return { todos, skipped };
}
