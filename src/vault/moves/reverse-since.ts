import type { Edit } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import { MESSAGES } from '../../core/edit/refusal-messages';
import type { Operation } from '../../core/kinds/note-kind';
import type { Outline } from '../../core/outline/outline';
import { revertEdit } from '../../core/tracking/revert-edit';
import { exists, type Note, type NoteStore } from '../note-store';
import { yielder } from '../yield-when-busy';

export interface NoteEdit {
	file: Note;
	edit: Edit;
}

export function reversal({ edit }: NoteEdit): Operation {
	return (current) => revertEdit(edit, current) ?? refuse('unsafe');
}

export function changedSince({ file }: NoteEdit): Error {
	return new Error(`${file.basename} has been edited since, in or next to those lines.`);
}

/** Rejects, with the reason, unless the writes can all be taken back in this order. */
export async function checkReversals(store: NoteStore, writes: readonly NoteEdit[]): Promise<void> {
	const outlines = new Map<Note, Outline>();
	const yieldWhenBusy = yielder();
	for (const write of writes) {
		await yieldWhenBusy();
		const { file, edit } = write;
		if (!exists(store, file)) throw new Error(`${file.basename} has been deleted.`);
		const current = outlines.get(file) ?? (await store.read(file));
		if (!current.ok) throw new Error(`${file.basename}: ${MESSAGES[current.reason]}`);
		const reversed = revertEdit(edit, current);
		if (!reversed) throw changedSince(write);
		outlines.set(file, reversed.after);
	}
}
