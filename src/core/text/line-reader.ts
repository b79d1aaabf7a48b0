import type { Text } from '@codemirror/state';

const UNREAD = { line: 0, texts: [], starts: [0] };

/** A leaf of a text holds a few dozen lines. `starts` ends with the start of the line after them. */
interface Leaf {
	line: number;
	texts: readonly string[];
	starts: readonly number[];
}

/** Reads the lines of a text, counted from 0. Unlike `Text.line`, it is quick for a line near the last one. */
export class LineReader {
	private leaf: Leaf = UNREAD;

	constructor(readonly doc: Text) {}

	text(line: number): string {
		const leaf = this.leafWith(line);
		return leaf.texts[line - leaf.line] as string;
	}

	from(line: number): number {
		const leaf = this.leafWith(line);
		return leaf.starts[line - leaf.line] as number;
	}

	to(line: number): number {
		const leaf = this.leafWith(line);
		return (leaf.starts[line - leaf.line + 1] as number) - 1;
	}

	lineAt(position: number): number {
		let { leaf } = this;
		if (position < (leaf.starts[0] as number) || position >= (leaf.starts[leaf.texts.length] as number))
			leaf = this.leafWith(this.doc.lineAt(position).number - 1);
		let offset = 0;
		while ((leaf.starts[offset + 1] as number) <= position) offset++;
		return leaf.line + offset;
	}

	private leafWith(line: number): Leaf {
		const offset = line - this.leaf.line;
		return offset >= 0 && offset < this.leaf.texts.length ? this.leaf : (this.leaf = findLeaf(this.doc, line));
	}
}

function findLeaf(doc: Text, wanted: number): Leaf {
	if (!(wanted >= 0 && wanted < doc.lines)) throw new RangeError('No such line');
	let part = doc;
	let line = 0;
	let start = 0;
	for (let { children } = doc; children; children = part.children) {
		for (let index = 0; line + (part = children[index] as Text).lines <= wanted; index++) {
			line += part.lines;
			start += part.length + 1;
		}
	}
	const texts = part.toJSON();
	const starts = [start];
	for (const text of texts) starts.push((start += text.length + 1));
	return { line, texts, starts };
}
