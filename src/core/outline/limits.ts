import type { Text } from '@codemirror/state';
import type { Edit, Outcome } from '../edit/edit';
import { refuse, type Refusal } from '../edit/refusal';
import { MAX_NESTING } from '../parse/line';
import { toDoc } from '../text/note-text';
import { atOnce, type Steps } from '../util/steps';
import { Outline } from './outline';
import { USUAL_STATUSES, type Statuses } from './status';

export const MAX_NOTE_SIZE = 10 * 1024 * 1024;
const LONG_FILE = 10_000;
const SAMPLE_LENGTH = 64;

/** UTF-16 that was read as UTF-8 starts with an undecodable mark, or has a NUL beside each Latin letter. */
function looksLikeUtf16(doc: Text): boolean {
	const sample = doc.sliceString(0, SAMPLE_LENGTH);
	return (
		sample.includes('\0') && (sample.startsWith('\ufffd\ufffd') || sample.split('\0').length > sample.length / 4 + 1)
	);
}

function refusalOf(doc: Text): Refusal | null {
	return doc.length > MAX_NOTE_SIZE ? refuse('too-large') : looksLikeUtf16(doc) ? refuse('not-utf8') : null;
}

const withinDepth = (outline: Outline) => (outline.lines.depth > MAX_NESTING ? refuse('too-deep') : outline);

/** Returns the outline of a text, or a refusal if it is beyond the limits. A text that is too large is not parsed. */
export function withinLimits(doc: Text, parse: () => Outline): Outline | Refusal {
	return refusalOf(doc) ?? withinDepth(parse());
}

/** This holds what a long note's file says, since two strings are compared far more quickly than two texts. */
const storedAs = new WeakMap<Text, string>();

/** Notes that an edit's result is in the file as `stored`. The versions before it, which an undo keeps, drop theirs. */
export function noteStored({ before, after }: Edit, stored: string): void {
	storedAs.delete(before.doc);
	if (stored.length > LONG_FILE) storedAs.set(after.doc, stored);
}

/** If the file's text is that of one of the `known`, that is the result. */
export function* readingStored(
	stored: string,
	statuses: Statuses,
	known: readonly (Outline | undefined)[],
): Steps<Outline | Refusal> {
	if (stored.length > MAX_NOTE_SIZE) return refuse('too-large');
	const usable = known.filter((each): each is Outline => each?.statuses === statuses);
	const same = usable.find(({ doc }) => storedAs.get(doc) === stored);
	if (same) return withinDepth(same);
	const doc = toDoc(stored);
	const refusal = refusalOf(doc);
	if (refusal) return refusal;
	if (stored.length > LONG_FILE) yield;
	const outline = usable.find((each) => each.doc.eq(doc)) ?? (yield* Outline.inSteps(doc, statuses));
	if (stored.length > LONG_FILE) storedAs.set(outline.doc, stored);
	return withinDepth(outline);
}

export const outlineOfStored = (stored: string, statuses = USUAL_STATUSES, known?: Outline): Outline | Refusal =>
	atOnce(readingStored(stored, statuses, [known]));

/** Refuses an edit after which the plugin would have to leave the note alone. */
export function staysWithinLimits(outcome: Outcome): Outcome {
	return !outcome.ok || withinLimits(outcome.after.doc, () => outcome.after).ok ? outcome : refuse('too-much');
}
