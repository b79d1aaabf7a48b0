import { changesBetween } from '../core/edit/minimal-changes';
import { transitionOfChanges, type Transition } from '../core/follow';
import type { Outline } from '../core/outline';

/** The step from a text that was last seen to the present one. `told` is used if it starts from that text. */
export function catchUp(seen: Outline, current: Outline, told?: Transition): Transition {
	// A second pane repeats a change that was already followed.
	if (told && (told.before === seen || told.before.doc.eq(seen.doc))) return told;
	return transitionOfChanges(seen, current, changesBetween(seen.doc, current.doc));
}
