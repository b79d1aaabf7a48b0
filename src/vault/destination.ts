import type { Refusal } from '../core/edit/refusal';
import type { Target } from '../core/edit/slot';
import type { Nodes, Outline } from '../core/outline/outline';
import { endOfHeading, type HeadingName } from '../core/tasks/headings';
import { locate } from '../core/tracking/locate';
import type { Note } from './note-store';

/** Finds the target in the destination's text as it is at the moment of writing. */
export type FindTarget = (outline: Outline) => Target | Refusal;

export const atEnd: FindTarget = () => ({ place: 'note-end' });
export const atTop: FindTarget = () => ({ place: 'under-heading', heading: null });

/** Finds the target by a node, as that was seen when it was chosen. */
export function byNode(seen: Nodes, targetOf: (node: number, outline: Outline) => Target): FindTarget {
	return (outline) => {
		const located = locate(seen, outline);
		return located.ok ? targetOf(located.nodes[0] ?? 0, outline) : located;
	};
}

/** A place in a note. The headings of `ensures` are added first, where they are missing. */
export interface Destination {
	note: Note;
	findTarget: FindTarget;
	ensures?: readonly HeadingName[];
}

/** `newPath` means the end of a note that is made for the purpose. */
export type MoveDestination = Destination | { newPath: string };

/** Gives the end of the list under some headings, or with none the end of the note. */
export function underHeadings(note: Note, path: readonly HeadingName[]): Destination {
	return { note, ensures: path, findTarget: (outline) => endOfHeading(outline, path) };
}
