import type { Outline } from '../outline/outline';
import { checkboxLength } from '../parse/checkbox';
import type { LineKind } from '../parse/line';

/** Prose is a block of text with its code spans blanked out, so that positions still hold. */
export interface Prose {
	line: number;
	from: number;
	text: string;
}

const known = new WeakMap<Outline, Prose[]>();
const NO_PROSE: readonly LineKind[] = ['blank', 'fence', 'fenced', 'indented'];

/** Returns the blocks outside code that may hold a link, a label or an id. A checkbox is left out. */
export function proseIn(outline: Outline): Prose[] {
	const blocks = known.get(outline) ?? readProse(outline);
	known.set(outline, blocks);
	return blocks;
}

function readProse({ doc, lines }: Outline): Prose[] {
	const texts = doc.toJSON();
	const blocks: Prose[] = [];
	let open: Prose | null = null;
	let position = 0;
	const close = () => open && /[[^]/.test(open.text) && blocks.push({ ...open, text: withoutCodeSpans(open.text) });
	lines.forEach(({ kind, leaf, status, contentFrom }, line) => {
		const text = texts[line] ?? '';
		if (open && kind === 'continuation') open.text += `\n${text}`;
		else {
			close();
			const start = status === null ? 0 : contentFrom + checkboxLength(status);
			open =
				NO_PROSE.includes(kind) || leaf.kind === 'fence'
					? null
					: { line, from: position + start, text: text.slice(start) };
		}
		position += text.length + 1;
	});
	close();
	return blocks;
}

export function withoutCodeSpans(text: string): string {
	if (!text.includes('`')) return text;
	const runs = Array.from(text.matchAll(/`+/g), ({ index, 0: { length } }) => ({ index, length, closer: -1 }));
	const nextOfLength = new Map<number, number>();
	for (let at = runs.length - 1, run; (run = runs[at]); at--) {
		const isEscaped = text[run.index - 1] === '\\';
		run.closer = nextOfLength.get(run.length - (isEscaped ? 1 : 0)) ?? -1;
		nextOfLength.set(run.length, at);
	}
	let result = '';
	for (let at = 0, run; (run = runs[at]); at++) {
		const closer = runs[run.closer];
		if (!closer) continue;
		const end = closer.index + closer.length;
		result += text.slice(result.length, run.index) + '`'.repeat(end - run.index);
		at = run.closer;
	}
	return result + text.slice(result.length);
}
