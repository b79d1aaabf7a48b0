import type { Refusal } from '../../core/edit/refusal';
import type { Target } from '../../core/edit/slot';
import { locate, type Sighting } from '../../core/locate';
import type { Outline } from '../../core/outline';
import { endOfHeading, type HeadingName } from '../../core/tasks/headings';
import type { Note } from '../note-store';

/** Finds the target in the destination's text as it is at the moment of writing. */
export type Place = (outline: Outline) => Target | Refusal;

export const atEnd: Place = () => ({ place: 'note-end' });
export const atTop: Place = () => ({ place: 'under-heading', heading: null });

/** A place by a node as it was seen when it was chosen. */
export function byNode(seen: Sighting, targetOf: (node: number, outline: Outline) => Target): Place {
	return (outline) => {
		const located = locate(seen, outline);
		return located.ok ? targetOf(located.nodes[0] ?? 0, outline) : located;
	};
}

/** A place in a note. The headings of `ensures` are added first, where they are missing. */
export interface NotePlace {
	file: Note;
	place: Place;
	ensures?: readonly HeadingName[];
}

/** With `newPath`, the end of a note that is made for the purpose. */
export type Destination = NotePlace | { newPath: string };

/** The end of the list under some headings, or with none the end of the note. */
export function underHeadings(file: Note, path: readonly HeadingName[]): NotePlace {
	return { file, ensures: path, place: (outline) => endOfHeading(outline, path) };
}
