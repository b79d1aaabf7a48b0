import { EditorSelection } from '@codemirror/state';
import type { Edit } from '../edit/edit';
import { editOfChanges } from '../edit/from-changes';
import { lineAt } from '../text/changed-lines';

/**
 * Keeps each cursor before the fields that an edit has appended. Someone who has typed `call ` goes on with a word, so
 * the field goes after that space with one of its own: `call ‸ 📅 2030-01-31`.
 */
export function withCursorsBeforeFields(
	written: Edit,
	selection: EditorSelection,
): { edit: Edit; selection: EditorSelection } {
	const { main } = selection;
	const change = main.empty ? respacing(written, main.head) : null;
	if (!change) return { edit: written, selection: selection.map(written.changes, -1) };
	const edit = written.andThen((after) => editOfChanges(after, change)) as Edit;
	const cursor = EditorSelection.cursor(change.cursor);
	return { edit, selection: selection.map(edit.changes, -1).replaceRange(cursor, selection.mainIndex) };
}

function respacing({ before, after, lines }: Edit, cursor: number) {
	const old = before.doc.lineAt(cursor);
	const moved = lines.map(lineAt(before.doc, cursor));
	if (moved === null) return null;
	const { from, to, text } = after.doc.line(moved + 1);
	const [typed, rest] = [old.text.slice(0, cursor - old.from), old.text.slice(cursor - old.from)];
	const words = typed.trimEnd();
	const tail = old.text.slice(words.length);
	const isAppended = text.length > old.length && text.startsWith(`${words} `) && text.endsWith(tail);
	if (words === typed || !isAppended || !/^\s*(?:\^[\w-]+\s*)?$/.test(rest)) return null;
	const fields = text.slice(words.length, text.length - tail.length);
	const insert = typed.slice(words.length) + fields + rest.replace(/^\^/, ' ^');
	return { from: from + words.length, to, insert, cursor: from + typed.length };
}
