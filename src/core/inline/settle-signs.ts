import { isDateKey } from './field';
import { sourceOf, type Span } from './span';

/** This starts a field of another plugin: any of Dataview's, Kanban's time, or a reminder. */
const FOREIGN_FIELD = /^\s*(?:[[(][^[\]():]{1,60}::|@@?\{|\(@|⏰)/;

/** Tells whether a span says something of its own, and is not only about the todo, as a tag or a field is. */
export function isWording(text: string, span: Span): boolean {
	if (span.kind === 'words') return sourceOf(text, span).trim() !== '';
	return !['field', 'tasks-field', 'tag', 'comment', 'block-id', 'line-break', 'emphasis'].includes(span.kind);
}

/** Tells whether a field is so short that a sentence may hold it by chance, as in "press the 🔼 key twice". */
function mayBeWord(text: string, span: Span): boolean {
	if (span.kind === 'tasks-field') return !/[[(]/.test(text.charAt(span.from));
	if (span.kind !== 'field' || span.field.spelling !== 'emoji') return false;
	const { key, valueFrom } = span.field;
	// Among other words, a date counts only as Tasks writes it, with a space after its sign.
	return isDateKey(key) ? /\S/.test(text.charAt(valueFrom - 1)) : key === 'priority';
}

/** A link or a comma after a sign makes no sentence of it. */
function goesOn(text: string, span: Span): boolean {
	if (span.kind === 'words') return /[^\s,;]/.test(sourceOf(text, span));
	return isWording(text, span) && !['wikilink', 'url', 'footnote', 'html'].includes(span.kind);
}

/** Makes words of the signs that stand in a sentence. A priority that comes before all words is meant as one. */
export function settleSigns(text: string, spans: Span[]): void {
	if (!spans.some((span) => mayBeWord(text, span))) return;
	const firstWording = spans.findIndex((span) => isWording(text, span));
	let isInSentence = false;
	for (let index = spans.length - 1, span; (span = spans[index]); index--) {
		const { kind, from, to } = span;
		const isOpening = index < firstWording && kind === 'field' && span.field.key === 'priority';
		if (isInSentence && !isOpening && mayBeWord(text, span)) spans[index] = { kind: 'words', from, to };
		else if (kind === 'field' || kind === 'tasks-field' || kind === 'line-break') isInSentence = false;
		else if (kind === 'words' && FOREIGN_FIELD.test(sourceOf(text, span))) isInSentence = false;
		else isInSentence ||= goesOn(text, span);
	}
}
