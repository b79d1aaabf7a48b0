import type { Outcome } from '../../core/edit/edit';
import type { Refusal } from '../../core/edit/refusal';
import type { Target } from '../../core/edit/slot';
import { locate, type Sighting } from '../../core/locate';
import type { Outline } from '../../core/outline';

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

export function at(place: Place, outline: Outline, operation: (target: Target) => Outcome): Outcome {
	const target = place(outline);
	return 'place' in target ? operation(target) : target;
}
