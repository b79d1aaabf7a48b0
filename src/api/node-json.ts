import { dayOf, fieldValues } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import { outlineOfStored } from '../core/outline/limits';
import { textOfNode, type Outline } from '../core/outline/outline';
import type { OutlineNode, Todo, TodoFields } from './todo-outliner';

export function nodesOf({ doc, lines }: Outline): OutlineNode[] {
	const texts = doc.toJSON();
	const nodes: OutlineNode[] = [];
	const open: { line: number; rank: number }[] = [];
	lines.forEach((scanned, line) => {
		const { kind, rank, status } = scanned;
		if (kind !== 'item' && kind !== 'heading') return;
		while ((open[open.length - 1]?.rank ?? 0) >= rank) open.pop();
		const parent = open[open.length - 1]?.line ?? null;
		const text = textOfNode(scanned, texts[line] ?? '');
		nodes.push(kind === 'item' ? { kind, line, parent, text, status } : { kind, line, parent, text, level: rank });
		open.push({ line, rank });
	});
	return nodes;
}

export const outline = (text: string): OutlineNode[] => nodesOf(orThrow(outlineOfStored(text)));

export function todoAt(outline: Outline, line: number, path: string): Todo {
	const heading = outline.previousHeading(line);
	const fields = fieldValues(outline.nodeText(line));
	const day = dayOf(fields);
	return {
		path,
		line,
		text: outline.nodeText(line),
		status: outline.at(line).status ?? '',
		parent: outline.parent(line),
		heading: heading === null ? null : outline.nodeText(heading),
		...(day && { day }),
		...(fields as TodoFields),
	};
}

export const todosIn = (outline: Outline, from?: number, to?: number): number[] =>
	[...outline.nodes(from, to)].filter((node) => outline.at(node).todos);
