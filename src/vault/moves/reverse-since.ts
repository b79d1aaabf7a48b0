import { Edit } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import { MESSAGES } from '../../core/edit/refusal-messages';
import type { Operation } from '../../core/kinds/note-kind';
import { reverse } from '../../core/move/reversal';
import type { Outline } from '../../core/outline';
import { exists, type Note, type NoteStore } from '../note-store';
import { pacer } from '../slices';
import { diffTexts } from '../text-diff';

export interface Write {
	file: Note;
	edit: Edit;
}

/** Takes an edit back in the note as it is now, keeping what was changed since. Null where that is not safe. */
export function reverseSince(edit: Edit, current: Outline): Edit | null {
	if (current.doc.eq(edit.before.doc)) return Edit.none(current);
	return reverse(edit, diffTexts(edit.after.doc, current.doc), current);
}

export function reversal({ edit }: Write): Operation {
	return (current) => reverseSince(edit, current) ?? refuse('unsafe');
}

export function changedSince({ file }: Write): Error {
	return new Error(`${file.basename} has been edited since, in or next to those lines.`);
}

/** Rejects, with the reason, unless the writes can all be taken back in this order. */
export async function checkReversals(store: NoteStore, writes: readonly Write[]): Promise<void> {
	const outlines = new Map<Note, Outline>();
	const pace = pacer();
	for (const write of writes) {
		await pace();
		const { file, edit } = write;
		if (!exists(store, file)) throw new Error(`${file.basename} has been deleted.`);
		const current = outlines.get(file) ?? (await store.read(file));
		if (!current.ok) throw new Error(`${file.basename}: ${MESSAGES[current.reason]}`);
		const reversed = reverseSince(edit, current);
		if (!reversed) throw changedSince(write);
		outlines.set(file, reversed.after);
	}
}
