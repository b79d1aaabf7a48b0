import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { fromOne } from '../../api/node-json';
import { LIST, PATH, requestOf } from '../../api/parameters';
import { readNote } from '../../api/requests';
import type { TodoQuery } from '../../api/todo-outliner';
import { orThrow } from '../../core/edit/refusal-messages';
import { MAX_LISTED, namedNodes } from '../refusals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { PAGING, pageOf } from './pages.mjs';
import { handler, type Input } from './results.mjs';
import { NODE, PAGE, TODO, inputOf, outputOf, required } from './schemas.mjs';

const annotations = { readOnlyHint: true, destructiveHint: false, idempotentHint: true, openWorldHint: false };

const LIST_TODOS = {
	title: 'List todos',
	description:
		'Lists the todos (Markdown checkboxes) of the vault, in the order of notes and lines, a page at a time. ' +
		'Without a status it lists closed ones too. For what is overdue or due today, give status "open" and until "today". ' +
		'To change a todo, pass its path, its line, and its text as expect, to another tool. ' +
		"The vault's excluded files are left out unless path or folder names them.",
	inputSchema: inputOf(LIST, PAGING),
	outputSchema: outputOf({
		today: z.string(),
		dailyNote: z
			.string()
			.describe("Path of today's note, which may not exist yet. Other days' paths have the same form"),
		inbox: z.string().describe('Path of the inbox, which may not exist yet'),
		todos: z.array(TODO),
		...PAGE,
		skipped: z.array(z.object({ path: z.string(), message: z.string() })).describe('Notes that could not be read'),
	}),
	annotations,
};

const GET_OUTLINE = {
	title: "Get a note's outline",
	description:
		'Lists every heading and list item of one note in order, with its line and its parent, a page at a time. ' +
		'Prose is left out. Use it to choose a place for add_todo or move: each heading has the headingPath that names it.',
	inputSchema: inputOf({ path: required(PATH) }, PAGING),
	outputSchema: outputOf({ path: z.string(), nodes: z.array(NODE), ...PAGE }),
	annotations,
};

export async function outlinePage({ api }: FolderVault, input: Input) {
	const note = readNote(api, input.path);
	const outline = orThrow(await api.store.read(note, { isOnlyShown: true }));
	const entries = Array.from(outline.nodes(), (line) => ({ line }));
	const { page, paging } = pageOf(entries, input);
	return { path: note.path, nodes: namedNodes({ outline, nodes: page.map(({ line }) => line) }), ...paging };
}

export function addReadingTools(server: McpServer, vault: FolderVault): void {
	const list = async (input: Input) => {
		const { todos, skipped } = await vault.requests.list({ ...requestOf<TodoQuery>(LIST, input), limit: undefined });
		const { page, paging } = pageOf(todos, input);
		return { ...vault.landmarks, todos: page.map(fromOne), ...paging, skipped: skipped.slice(0, MAX_LISTED) };
	};
	const outline = (input: Input) => outlinePage(vault, input);
	server.registerTool('list_todos', LIST_TODOS, handler(vault, 'reads', list));
	server.registerTool('get_outline', GET_OUTLINE, handler(vault, 'reads', outline));
}
