import { refuse, type Refusal } from '../core/edit/refusal';
import type { Target } from '../core/edit/slot';
import type { StructureOperation } from '../core/operations/structure';
import type { Nodes, Outline } from '../core/outline/outline';
import { endOfHeading, ensureHeadings, type HeadingName } from '../core/tasks/headings';
import { sharedLines } from '../core/text/changed-lines';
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

/** Finds a target again that was chosen in an earlier text of its note. `seen` holds its `anchorOf`. */
export function byTarget(seen: Nodes, target: Target): FindTarget {
	if ('item' in target) return byNode(seen, (item) => ({ ...target, item }));
	if ('heading' in target && target.heading !== null) return byNode(seen, (heading) => ({ ...target, heading }));
	if (!('line' in target)) return () => target;
	return ({ doc, lineCount }) => {
		const { leading, trailing } = sharedLines(seen.outline.doc, doc);
		const fromEnd = seen.outline.lineCount - target.line;
		if (target.line <= leading) return target;
		return fromEnd <= trailing ? { ...target, line: lineCount - fromEnd } : refuse('gone');
	};
}

/** A placement is the way to a place in any note. */
export interface Placement {
	findTarget: FindTarget;
	/** The target is after an item without text, which gives way to the first that arrives. */
	fills?: boolean;
	/** This first adds what the place needs and the note lacks, such as a heading. */
	prepare?: StructureOperation;
	/** Returns those of the subtrees that the place holds already. They leave their source without arriving again. */
	findPresent?: (outline: Outline, subtrees: Nodes) => readonly number[];
}

export interface Destination extends Placement {
	note: Note;
}

/** This note is made for the purpose, empty unless `create` makes it. By default the place is its end. */
export interface NewNote extends Partial<Placement> {
	newPath: string;
	create?: () => Promise<Note>;
}

export type MoveDestination = Destination | NewNote;

/** Gives the end of the list under some headings, or with none the end of the note. */
export function underHeadings(note: Note, path: readonly HeadingName[]): Destination {
	const prepare = path.length ? (outline: Outline) => ensureHeadings(outline, path) : undefined;
	return { note, prepare, findTarget: (outline) => endOfHeading(outline, path) };
}
