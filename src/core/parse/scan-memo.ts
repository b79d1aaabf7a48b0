import type { Statuses } from '../outline/status';
import { underlineLevel } from './leaves';
import { sameLine, type Line, type ScanState } from './line';
import { scanLine } from './scan-line';

/** A margin is made of these characters. An `x` counts only inside brackets, and the digits from 2 on read alike. */
const MARGIN = ' \t-*+>#.)[]01';
const [DIGIT, TICK, PLAIN, SPECIAL] = [MARGIN.length, MARGIN.length + 1, MARGIN.length + 2, MARGIN.length + 3];
const BRACKET = MARGIN.indexOf('[');
const MAX_MARGIN = 40;
const MAX_STATES = 64;
/** A memo starts afresh once it has had to scan this many lines. */
const MAX_SIZE = 5000;

const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
	const char = String.fromCharCode(code);
	return MARGIN.includes(char)
		? MARGIN.indexOf(char)
		: /\d/.test(char)
			? DIGIT
			: /[`~<%$=_|:\u00a0]/.test(char)
				? SPECIAL
				: PLAIN;
});

/** This is a node in a trie of margins. It remembers how its margin was scanned below each state. */
class Margin {
	readonly longer: (Margin | undefined)[] = [];
	readonly lines = new Map<ScanState, Line>();
}

/**
 * This speeds up the scan of many lines. Once plain text starts, the rest of a line cannot change how it reads, so
 * lines with the same margin below the same state are scanned once, and share one object.
 */
export class ScanMemo {
	private static latest: ScanMemo | undefined;
	private readonly root = new Margin();
	private size = 0;

	private constructor(private readonly statuses: Statuses) {}

	/** Notes share a memo, since a short one would be over before a new memo had learnt anything. */
	static for(statuses: Statuses): ScanMemo {
		const { latest } = ScanMemo;
		return latest?.statuses === statuses && latest.size < MAX_SIZE
			? latest
			: (ScanMemo.latest = new ScanMemo(statuses));
	}

	scan(above: ScanState, text: string, nextText: string): Line {
		const lines = above.leaf.end || text.includes('$') ? undefined : this.marginOf(text)?.lines;
		const known = lines?.get(above);
		if (known && (known.kind !== 'paragraph' || !underlineLevel(nextText))) return known;
		const line = scanLine(above, text, nextText, this.statuses);
		this.size++;
		// Whose a lazy line is may depend on a wide space, which a margin does not tell from a letter.
		if (!lines || line.leaf.kind === 'setext' || line.isLazy) return line;
		let shared = line;
		for (const each of lines.values()) if (sameLine(each, line)) shared = each;
		if (lines.size < MAX_STATES) lines.set(above, shared);
		return shared;
	}

	private marginOf(text: string): Margin | undefined {
		let margin = this.root;
		for (let at = 0, previous = PLAIN; at < text.length; at++) {
			const code = text.charCodeAt(at);
			let kind = code < CLASSES.length ? (CLASSES[code] as number) : PLAIN;
			if (previous === BRACKET && text[at] !== ' ') kind = text[at] === 'x' ? TICK : SPECIAL;
			if (kind === SPECIAL || at === MAX_MARGIN) return undefined;
			margin = margin.longer[kind] ??= new Margin();
			if (kind === PLAIN) break;
			previous = kind;
		}
		return margin;
	}
}
