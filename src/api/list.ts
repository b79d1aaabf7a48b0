import type { TFile } from 'obsidian';
import { orThrow } from '../core/edit/refusal-messages';
import type { Statuses } from '../core/outline/status';
import { textMatcher } from '../core/rows/query';
import { isWithin } from '../core/text/paths';
import { messageOf } from '../core/util/error-message';
import type { Services } from '../vault/services';
import { yielder } from '../vault/yield-when-busy';
import { todoAt, todosIn } from './node-json';
import { RequestError, readCount, readNote, readPath, readStatusParameter, readText } from './requests';
import type { Todo, TodoQuery } from './todo-outliner';

function filesFor(services: Services, { path, folder }: TodoQuery): TFile[] {
	const { app, index } = services;
	const within = folder === undefined ? '' : readPath(app, folder, 'folder');
	if (within && !app.vault.getFolderByPath(within))
		throw new RequestError('bad-path', `There is no folder at ${within}. Check the path.`);
	if (path !== undefined) return [readNote(app, path)].filter((file) => isWithin(file.path, within));
	// A folder that is asked for by name is listed even if it is excluded.
	const files = app.vault
		.getMarkdownFiles()
		.filter((file) => (within ? isWithin(file.path, within) : index.isWanted(file)));
	return services.mayHaveTodos(files).sort((a, b) => (a.path < b.path ? -1 : 1));
}

function statusTest(status: unknown, statuses: Statuses): (own: string) => boolean {
	if (status === undefined) return () => true;
	if (status === 'open' || status === 'done') return (own) => statuses.isClosed(own) === (status === 'done');
	const wanted = readStatusParameter(status);
	return (own) => own === wanted;
}

export async function listTodos(
	services: Services,
	query: TodoQuery,
): Promise<{ todos: Todo[]; skipped: { path: string; message: string }[] }> {
	const limit = query.limit === undefined ? Infinity : readCount(query.limit, 'limit');
	const hasStatus = statusTest(query.status, services.statuses.current);
	const tag = query.tag === undefined ? '' : readText(query.tag, 'tag').trim().replace(/^#?/, '#');
	const matches = textMatcher(`${tag} ${query.text === undefined ? '' : readText(query.text, 'text')}`);
	const todos: Todo[] = [];
	const skipped = [];
	const yieldWhenBusy = yielder();
	for (const file of filesFor(services, query)) {
		if (todos.length >= limit) break;
		try {
			const outline = orThrow(await services.notes.read(file));
			for (const line of todosIn(outline)) {
				const isWanted =
					todos.length < limit &&
					hasStatus(outline.at(line).status ?? '') &&
					(matches?.(outline.nodeText(line)) ?? true);
				if (isWanted) todos.push(todoAt(outline, line, file.path));
			}
		} catch (error) {
			if (query.path !== undefined) throw error;
			skipped.push({ path: file.path, message: messageOf(error) });
		}
		await yieldWhenBusy();
	}
	return { todos, skipped };
}
