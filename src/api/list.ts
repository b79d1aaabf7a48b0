import { dayOf, fieldValues } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import type { Statuses } from '../core/outline/status';
import { Query } from '../core/rows/query';
import { isWithin } from '../core/text/paths';
import { messageOf } from '../core/util/error-message';
import type { Note } from '../vault/note-store';
import { yielder } from '../vault/yield-when-busy';
import type { ApiVault } from './api-vault';
import { todoAt, todosIn } from './node-json';
import { RequestError, readCount, readDay, readNote, readPath, readStatusParameter, readText } from './requests';
import type { Todo, TodoQuery } from './todo-outliner';

function notesFor(vault: ApiVault, { path, folder }: TodoQuery): Note[] {
	const within = folder === undefined ? '' : readPath(vault, folder, 'folder');
	if (within && !vault.hasFolder(within))
		throw new RequestError('bad-path', `There is no folder at ${within}. Check the path.`);
	if (path !== undefined) return [readNote(vault, path)].filter((note) => isWithin(note.path, within));
	// A folder that is asked for by name is listed even if it is excluded.
	return vault.store
		.list({ withTodos: true })
		.filter((note) => (within ? isWithin(note.path, within) : !vault.isExcluded(note)))
		.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function statusTest(status: unknown, statuses: Statuses): (own: string) => boolean {
	if (status === undefined) return () => true;
	if (status === 'open' || status === 'done') return (own) => statuses.isClosed(own) === (status === 'done');
	const wanted = readStatusParameter(status);
	return (own) => own === wanted;
}

async function dayTest({ day, from, until }: TodoQuery): Promise<(text: string) => boolean> {
	if (day === undefined && from === undefined && until === undefined) return () => true;
	const only = day === undefined ? day : day === 'none' ? null : await readDay(day, 'day');
	const first = from === undefined ? from : await readDay(from, 'from');
	const last = until === undefined ? until : await readDay(until, 'until');
	return (text) => {
		const own = dayOf(fieldValues(text));
		const isInRange = own === null ? !first && !last : own >= (first ?? own) && own <= (last ?? own);
		return isInRange && (only === undefined || own === only);
	};
}

export async function listTodos(
	vault: ApiVault,
	query: TodoQuery,
): Promise<{ todos: Todo[]; skipped: { path: string; message: string }[] }> {
	const limit = query.limit === undefined ? Infinity : readCount(query.limit, 'limit');
	const hasStatus = statusTest(query.status, vault.statuses());
	const hasDay = await dayTest(query);
	const tag = query.tag === undefined ? '' : readText(query.tag, 'tag').trim().replace(/^#?/, '#');
	const words = Query.of(`${tag} ${query.text === undefined ? '' : readText(query.text, 'text')}`);
	const todos: Todo[] = [];
	const skipped = [];
	const yieldWhenBusy = yielder();
	for (const note of notesFor(vault, query)) {
		if (todos.length >= limit) break;
		try {
			const outline = orThrow(await vault.store.read(note, { isOnlyShown: true }));
			for (const line of todosIn(outline)) {
				const isWanted =
					todos.length < limit &&
					hasStatus(outline.at(line).status ?? '') &&
					hasDay(outline.nodeText(line)) &&
					words.after(outline.nodeText(line)).isMet;
				if (isWanted) todos.push(todoAt(outline, line, note.path));
			}
		} catch (error) {
			if (query.path !== undefined) throw error;
			skipped.push({ path: note.path, message: messageOf(error) });
		}
		await yieldWhenBusy();
	}
	return { todos, skipped };
}
