import type { Outcome } from '../edit/edit';
import type { Refusal } from '../edit/refusal';
import type { Target } from '../edit/slot';
import type { Outline } from '../outline/outline';

export type Operation = (outline: Outline) => Outcome;

/** A kind of note adds its own rules to those of Markdown. */
export interface NoteKind {
	/** Returns where items really go when they are sent to a target. It is called inside `run`. */
	aim(outline: Outline, target: Target): Target | Refusal;
	/** Runs an operation on some nodes as this kind of note is read, and refuses a result that would harm it. */
	run(outline: Outline, nodes: readonly number[], operation: Operation, readsFar?: boolean): Outcome;
	/** This is true if neither a section nor a footnote's definition can be moved into the note. */
	readonly takesOnlyItems?: boolean;
	/** Tells a task from an item of a task's body, in a kind of note that has both side by side. */
	readonly isTask?: (outline: Outline, item: number) => boolean;
}

export const ORDINARY_NOTE: NoteKind = {
	aim: (_, target) => target,
	run: (outline, _, operation) => operation(outline),
};
