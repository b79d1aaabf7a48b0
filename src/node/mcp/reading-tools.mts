import * as z from 'zod';
import type { Listed } from '../../api/list';
import { fromOne } from '../../api/node-json';
import { LIST, PATH, choice, requestOf, required, toggle, words } from '../../api/parameters';
import { readNote } from '../../api/requests';
import type { Todo, TodoQuery } from '../../api/todo-outliner';
import { orThrow } from '../../core/edit/refusal-messages';
import { namedNodes } from '../refusals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { leadingAside } from './bounds.mjs';
import { BRIEF, briefly, byNote } from './brief.mjs';
import { summaries, type NoteFilter, type NoteSummary } from './note-summaries.mjs';
import { PAGING, pageOf } from './pages.mjs';
import { NODE, PAGE, SKIPPED, TODO } from './schemas.mjs';
import type { Input, Tool } from './tool.mjs';

function skippedOf({ skipped }: Listed<unknown>) {
	const shown = leadingAside(skipped);
	const more = skipped.length - shown.length;
	return { skipped: shown, ...(more > 0 && { warnings: [`${more} more notes or folders were skipped.`] }) };
}

function listTodos(vault: FolderVault): Tool {
	return {
		name: 'list_todos',
		title: 'List todos',
		description:
			'Lists the todos (Markdown checkboxes) of the vault, in the order of notes and lines, a page at a time. ' +
			'Without a status it lists closed ones too. For what is overdue or due today, give status "open" and until "today". ' +
			'To change a todo, pass its path, its line, and its text as expect, to another tool. ' +
			"The vault's excluded files are left out unless path or folder names them.",
		effect: 'reads',
		parameters: {
			...LIST,
			brief: toggle('Give only lines and texts, in byNote. A text holds its dates, so this is enough for a review'),
			...PAGING,
		},
		result: {
			today: z.string(),
			dailyNote: z.string().describe("Path of today's note, which may not exist yet. Other days' have the same form"),
			inbox: z.string().describe('Path of the inbox, which may not exist yet'),
			todos: z.array(TODO),
			byNote: BRIEF.describe('Without a status, a todo is open'),
			...PAGE,
			...SKIPPED,
		},
		async run(input) {
			const listed = await vault.requests.list({ ...requestOf<TodoQuery>(LIST, input), limit: undefined });
			const placeOf = ({ path, line }: Todo) => ({ key: path, line });
			if (input.brief) {
				const { page, paging } = pageOf(listed.todos, input, placeOf, briefly);
				return { today: vault.landmarks.today, byNote: byNote(page), ...paging, ...skippedOf(listed) };
			}
			const { page, paging } = pageOf(listed.todos, input, placeOf, (todos) => todos.map(fromOne));
			return { ...vault.landmarks, todos: page, ...paging, ...skippedOf(listed) };
		},
	};
}

/** Puts a larger number before a smaller one, as text. */
const descending = (number: number) => String(Number.MAX_SAFE_INTEGER - number);

const NOTE_ORDERS: Readonly<Record<string, (note: NoteSummary) => string>> = {
	path: () => '',
	open: ({ open }) => descending(open),
	modified: ({ modified }) => descending(Number(modified.replace(/\D/g, ''))),
};

function listNotes(vault: FolderVault): Tool {
	const filters = {
		folder: LIST.folder,
		query: words('<filter>', 'Count only the todos that this finds, as in list_todos'),
	};
	return {
		name: 'list_notes',
		title: 'List notes',
		description:
			'Lists the notes that have todos, each with its counts, its last change and its oldest open todo: the one with ' +
			'the earliest date, else the first. Use it to find projects and stale notes, or a note to file a todo in.',
		effect: 'reads',
		parameters: {
			...filters,
			name: words('<words>', 'Only with these words in their path, but also those without todos'),
			noDailyNotes: toggle('Leave daily notes out'),
			sort: choice(Object.keys(NOTE_ORDERS), 'By path (the default), the most open todos first, or the latest first'),
			...PAGING,
		},
		result: {
			notes: z.array(
				z.object({
					path: z.string(),
					open: z.int(),
					done: z.int(),
					modified: z.string(),
					oldest: z.object({ line: z.int(), text: z.string() }).optional(),
				}) satisfies z.ZodType<NoteSummary>,
			),
			...PAGE,
			...SKIPPED,
		},
		async run(input) {
			const { sort = 'path', ...filter } = input as NoteFilter & { sort?: string };
			const listed = await summaries(vault, requestOf<TodoQuery>(LIST, { ...input, limit: undefined }), filter);
			const keyed = listed.todos.map((note) => ({ note, key: `${NOTE_ORDERS[sort]?.(note)}${note.path}`, line: 0 }));
			keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
			const { page, paging } = pageOf(
				keyed,
				input,
				(place) => place,
				(each) => each.map(({ note }) => note),
			);
			return { notes: page, ...paging, ...skippedOf(listed) };
		},
	};
}

export async function outlinePage({ api }: FolderVault, input: Input) {
	const note = readNote(api, input.path);
	const outline = orThrow(await api.store.read(note, { isOnlyShown: true }));
	const lines = [...(input.onlyHeadings ? outline.headings() : outline.nodes())];
	const placeOf = (line: number) => ({ key: '', line });
	const { page, paging } = pageOf(lines, input, placeOf, (nodes) => namedNodes({ outline, nodes }));
	return { path: note.path, nodes: page, ...paging };
}

function getOutline(vault: FolderVault): Tool {
	return {
		name: 'get_outline',
		title: "Get a note's outline",
		description:
			'Lists every heading and list item of one note in order, with its line and its parent, a page at a time. ' +
			'Prose is left out. Use it to choose a place for add_todo or move: each heading has the headingPath that names it.',
		effect: 'reads',
		parameters: { path: required(PATH), onlyHeadings: toggle('Leave the items out'), ...PAGING },
		result: { path: z.string(), nodes: z.array(NODE), ...PAGE },
		run: (input) => outlinePage(vault, input),
	};
}

export const readingTools = (vault: FolderVault): Tool[] => [listTodos(vault), listNotes(vault), getOutline(vault)];
