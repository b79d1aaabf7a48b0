import { MIN_CUT_LENGTH } from '../../api/addresses';
import { gather, notesFor, todoTest, type Listed } from '../../api/list';
import { todosOf } from '../../api/node-json';
import type { Todo, TodoQuery } from '../../api/todo-outliner';
import { localDay } from '../../core/dates/days';
import type { Outline } from '../../core/outline/outline';
import { Query } from '../../core/rows/query';
import type { Note } from '../../vault/note-store';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { cutShort } from './bounds.mjs';

export interface NoteSummary {
	path: string;
	open: number;
	done: number;
	/** This is the local day and time of the file's last change. */
	modified: string;
	oldest?: { line: number; text: string };
}

export interface NoteFilter {
	name?: string;
	noDailyNotes?: boolean;
}

const NO_DAY = '9999';
const earliestDay = ({ created, start, scheduled, due }: Todo) =>
	[created, start, scheduled, due].filter(Boolean).sort()[0] ?? NO_DAY;

/** Of todos without a date, the first counts as the oldest. */
function oldestOf(open: readonly Todo[]): NoteSummary['oldest'] {
	const [first, ...rest] = open.filter(({ text }) => text);
	if (!first) return undefined;
	const { line, text } = rest.reduce(
		(oldest, todo) => (earliestDay(todo) < earliestDay(oldest) ? todo : oldest),
		first,
	);
	return { line: line + 1, text: cutShort(text, MIN_CUT_LENGTH) };
}

const localTime = (time: Date) => `${localDay(time)} ${time.toTimeString().slice(0, 5)}`;

/** Sums up the notes that have a todo which the query finds. With a `name`, it takes those with these words in their path. */
export async function summaries(
	vault: FolderVault,
	query: TodoQuery,
	{ name, noDailyNotes }: NoteFilter,
): Promise<Listed<NoteSummary>> {
	const { api } = vault;
	const isWanted = await todoTest(api, query);
	const words = Query.ofWords(name ?? '');
	const dayOf = noDailyNotes ? api.dailyNotes.dayReader() : () => null;
	const notes = notesFor(api, query).filter(({ path }) => words.after({ words: path }).isMet && !dayOf(path));
	const needsTodos = name === undefined || query.query !== undefined;
	return gather(api, notes, query, (outline: Outline, note: Note) => {
		const todos = todosOf(outline, note.path).filter((todo) => isWanted(todo, outline));
		const changedAt = todos.length || !needsTodos ? vault.changedAt(note) : null;
		if (!changedAt) return [];
		const open = todos.filter(({ status }) => !outline.dialect.isClosed(status));
		const counts = { open: open.length, done: todos.length - open.length };
		return [{ path: note.path, ...counts, modified: localTime(changedAt), oldest: oldestOf(open) }];
	});
}
