import { outlineOfStored } from '../core/limits';
import { orThrow } from '../core/edit/refusal-messages';

interface NodeBase {
	/** Counted from 0. */
	line: number;
	/** The line of the enclosing item or heading. */
	parent: number | null;
	text: string;
}

export type OutlineNode = NodeBase & ({ kind: 'heading'; level: number } | { kind: 'item'; status: string | null });

/** Every heading and item of a Markdown text, in order. */
export function outline(text: string): OutlineNode[] {
	const parsed = orThrow(outlineOfStored(text));
	return Array.from(parsed.nodes(), (line) => {
		const { rank, status } = parsed.at(line);
		const base = { line, parent: parsed.parent(line), text: parsed.nodeText(line) };
		return parsed.isItem(line) ? { kind: 'item', ...base, status } : { kind: 'heading', ...base, level: rank };
	});
}
