import { contentIndent, readMargin } from '../edit/margin';
import { reshape } from '../edit/reshape';
import { keptLines } from '../edit/splice';
import type { Nodes, Outline } from '../outline/outline';
import { NOTES_OWN_RANK } from '../parse/line';

/** Returns subtrees as Markdown that starts at the margin. Siblings keep the gaps between them. */
export function copiedText({ outline, nodes }: Nodes): string {
	const parts = nodes.map((node, index) => {
		const previous = nodes[index - 1];
		const hasGap =
			previous !== undefined && outline.gapStart(node) < node && outline.gapStart(node) <= outline.end(previous);
		return (hasGap ? '\n' : '') + linesOf(outline, node).join('\n');
	});
	return parts.join('\n');
}

function linesOf(outline: Outline, node: number): string[] {
	if (!outline.isItem(node)) return keptLines(outline, { from: node, to: outline.end(node) }).map(({ text }) => text);
	const inside = contentIndent({ ...readMargin(outline, node), indent: '' });
	// Unindented text of an item is indented, or a paste would take it for a line of its own.
	return reshape(outline, node, { quote: '', indent: '' }).map(({ text, kind, rank }, offset) =>
		rank === NOTES_OWN_RANK || (kind === 'fenced' && outline.at(node + offset).isLazy)
			? inside + text.trimStart()
			: text,
	);
}
