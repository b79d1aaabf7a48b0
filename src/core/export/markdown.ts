import { width } from '../edit/margin';
import { documentOf } from './document';
import { printable, type ExportRow } from './export-row';

const MAX_HEADING_LEVEL = 6;

export function markdownOf(rows: readonly ExportRow[]): string {
	const { blocks, definitions } = documentOf(rows);
	const lines: string[] = [];
	/** These are the items that are open, with the indentation of their text and of their children. */
	const open: { depth: number; text: string; children: string }[] = [];
	for (const [index, block] of blocks.entries()) {
		const previous = blocks[index - 1];
		while (open.length && (block.kind === 'title' || (open.at(-1)?.depth ?? 0) >= block.depth)) open.pop();
		const parent = open.at(-1);
		if (block.kind === 'title') {
			if (lines.length) lines.push('');
			lines.push(`${'#'.repeat(Math.min(MAX_HEADING_LEVEL, block.depth + 1))} ${printable(block.text)}`);
		} else if (block.kind === 'notes') {
			for (const line of block.lines) lines.push(line && (parent?.text ?? '') + line);
		} else {
			const indent = parent?.children ?? '';
			const marker = `${block.number ?? '-'} `;
			const text = indent + ' '.repeat(marker.length);
			const [first = '', ...wrapped] = block.lines.map(printable);
			// Directly below text, a list that starts at another number than 1 would be more of that text.
			const startsList = parent && (previous?.kind === 'notes' || previous?.depth === parent.depth);
			if (startsList && block.number && parseInt(block.number) !== 1) lines.push('');
			lines.push(`${indent}${marker}${block.status === null ? '' : `[${block.status}] `}${first}`);
			for (const line of wrapped) lines.push(text + line);
			const children = indent + '\t'.repeat(Math.ceil(marker.length / width('\t')));
			open.push({ depth: block.depth, text, children });
		}
	}
	return [lines, ...definitions].map((each) => each.join('\n')).join('\n\n');
}
