import type { Outline } from '../outline/outline';
import { BOARD } from './board';
import { DRAWING } from './drawing';
import { ORDINARY_NOTE, type NoteKind } from './note-kind';
import { TASK_FILE } from './task-file';

export const BOARD_PROPERTY = 'kanban-plugin';

const KINDS_BY_PROPERTY: Readonly<Record<string, NoteKind>> = { [BOARD_PROPERTY]: BOARD, 'excalidraw-plugin': DRAWING };

/** A note with one of these properties in its frontmatter belongs to another plugin. */
export const FOREIGN_PROPERTIES = Object.keys(KINDS_BY_PROPERTY);

const FOREIGN_PROPERTY = new RegExp(`^["']?(${FOREIGN_PROPERTIES.join('|')})["']?[ \t]*:`);

/** Returns the kind of another plugin's note, or null. It reads the text, since the metadata cache lags. */
export function foreignKind(outline: Outline): NoteKind | null {
	for (let line = 0, end = outline.bodyStart(null); line < end; line++) {
		const property = FOREIGN_PROPERTY.exec(outline.lineText(line))?.[1];
		if (property) return KINDS_BY_PROPERTY[property] ?? null;
	}
	return null;
}

export const isBoard = (outline: Outline): boolean => foreignKind(outline) === BOARD;

/** `hasTaskFilePath` says whether the settings take a note at its path for a task file. */
export function kindOfNote(outline: Outline, hasTaskFilePath: boolean): NoteKind {
	return foreignKind(outline) ?? (hasTaskFilePath ? TASK_FILE : ORDINARY_NOTE);
}
