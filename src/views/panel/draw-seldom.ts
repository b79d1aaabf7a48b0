import { debounce, type Debouncer } from 'obsidian';

const GAP_MS = 100;

/**
 * Returns a function that asks for a drawing during work on many notes. Each drawing lays out all of them anew, so
 * with one in every frame, the drawings would take longer than the work.
 */
export function drawSeldom(draw: () => void): Debouncer<[], void> {
	return debounce(draw, GAP_MS, false);
}
