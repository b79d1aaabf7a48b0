import type { Text } from '@codemirror/state';
import { addToGroup } from '../util/groups';
import type { LineRange } from './changed-lines';
import type { LineReader } from './line-reader';

/** A large part of a text that is searched this often is likely to stay, and gets an index of its own. */
const SEARCHES_BEFORE_INDEX = 16;

const FEW_LINES = 16;

type Index<Key> = Map<Key, number[]>;

/** Finds lines by a key of their text. Versions of a note share most parts of their text, and each part is read once. */
export class LineSearch<Key> {
	/** A part that has no index yet has the count of its searches. */
	private readonly known = new WeakMap<Text, Index<Key> | number>();
	private readonly empty: Index<Key> = new Map();

	/** `keyOf` gives null for a line that no search wants. */
	constructor(private readonly keyOf: (text: string) => Key | null) {}

	find(lines: LineReader, key: Key, { from, to }: LineRange = { from: 0, to: lines.doc.lines }): number[] {
		const { doc } = lines;
		const found: number[] = [];
		if (to - from <= FEW_LINES) {
			for (let line = from; line < to; line++) if (this.keyOf(lines.text(line)) === key) found.push(line);
			return found;
		}
		const search = (part: Text, start: number): void => {
			const index = this.indexOf(part, from <= start && start + part.lines <= to && part !== doc);
			if (index)
				return index.get(key)?.forEach((at) => start + at >= from && start + at < to && found.push(start + at));
			for (const child of part.children ?? []) {
				if (start < to && start + child.lines > from) search(child, start);
				start += child.lines;
			}
		};
		search(doc, 0);
		return found;
	}

	private indexOf(part: Text, isSearchedWhole: boolean): Index<Key> | null {
		const known = this.known.get(part) ?? 0;
		if (typeof known !== 'number') return known;
		if (part.children && known < SEARCHES_BEFORE_INDEX) {
			if (isSearchedWhole) this.known.set(part, known + 1);
			return null;
		}
		const index: Index<Key> = new Map();
		part.toJSON().forEach((text, offset) => {
			const key = this.keyOf(text);
			if (key !== null) addToGroup(index, key, offset);
		});
		this.known.set(part, index.size ? index : this.empty);
		return index;
	}
}
