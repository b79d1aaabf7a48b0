import type { Text } from '@codemirror/state';

export function isFrontmatterFence(line: string): boolean {
	return /^---[ \t]*$/.test(line);
}

/** Tells whether any of the lines from `from` up to `to` could open or close frontmatter. */
export function hasFrontmatterFence(doc: Text, from: number, to: number): boolean {
	for (const line of doc.iterLines(from + 1, to + 1)) if (isFrontmatterFence(line)) return true;
	return false;
}

/** An opening `---` that is never closed is only a rule. */
export function hasFrontmatter(doc: Text): boolean {
	return isFrontmatterFence(doc.line(1).text) && doc.lines > 1 && hasFrontmatterFence(doc, 1, doc.lines);
}
