import {
	ProtocolError,
	ProtocolErrorCode,
	ResourceNotFoundError,
	ResourceTemplate,
	type McpServer,
} from '@modelcontextprotocol/server';
import { listDue } from '../../api/due';
import { fromOne } from '../../api/node-json';
import { printableJson } from '../../core/export/export-row';
import { decode } from '../../core/move/links';
import { fold } from '../../core/text/fold';
import { refusalFor } from '../refusals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { MAX_PAGE_LENGTH, cutShort, leading, leadingAside, leadingWarnings } from './bounds.mjs';
import { PAGE_SIZE } from './pages.mjs';
import { outlinePage } from './reading-tools.mjs';

const DUE_URI = 'todo-outliner://due';
const MAX_ENTRIES = 5 * PAGE_SIZE;
const mimeType = 'application/json';

async function due({ api, landmarks }: FolderVault) {
	const { todos, skipped } = await listDue(api, landmarks.dailyNote, {});
	// A resource is sent only once, so it has the room of two pages.
	const shown = leading(todos.slice(0, MAX_ENTRIES).map(fromOne), 2 * MAX_PAGE_LENGTH);
	return { ...landmarks, total: todos.length, todos: shown, skipped: leadingAside(skipped) };
}

const warningsOf = ({ warnings }: FolderVault) => warnings.size > 0 && { warnings: leadingWarnings([...warnings]) };

export function addResources(server: McpServer, vault: FolderVault): void {
	async function contentsOf({ href: uri }: URL, read: () => Promise<object>) {
		try {
			const contents = await vault.request(false, async () => ({ ...(await read()), ...warningsOf(vault) }));
			return { contents: [{ uri, mimeType, text: printableJson(JSON.stringify(contents)) }] };
		} catch (error) {
			const { reason, message } = refusalFor(error);
			if (reason === 'no-note' || reason === 'bad-path') throw new ResourceNotFoundError(uri, cutShort(message));
			throw new ProtocolError(ProtocolErrorCode.InternalError, message);
		}
	}

	const pathsWith = (typed: string) =>
		vault.request(false, () => {
			const paths = vault.api.store.list().map(({ path }) => path);
			const wanted = fold(typed, 'search');
			return Promise.resolve(paths.filter((path) => fold(path, 'search').includes(wanted)).sort());
		});

	server.registerResource(
		'due',
		DUE_URI,
		{
			title: 'What is due',
			description: "The open todos that have a day, and those in today's daily note, the earliest first",
			mimeType,
		},
		(uri) => contentsOf(uri, () => due(vault)),
	);
	server.registerResource(
		'outline',
		new ResourceTemplate('todo-outliner://outline/{+path}', { list: undefined, complete: { path: pathsWith } }),
		{
			title: "A note's outline",
			description: 'The first headings and list items of a note. get_outline takes its nextCursor',
			mimeType,
		},
		(uri, { path }) => contentsOf(uri, () => outlinePage(vault, { path: decode(String(path)), limit: MAX_ENTRIES })),
	);
}
