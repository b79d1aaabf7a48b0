import { dayOf, fieldValues } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import { outlineOfStored } from '../core/outline/limits';
import { textOfNode, type Outline } from '../core/outline/outline';
import type { OutlineNode, Todo, TodoFields } from './todo-outliner';

type Item = Extract<OutlineNode, { kind: 'item' }>;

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

function todoOf({ line, text, status, parent }: Item, heading: string | null, path: string): Todo {
	const todo = { path, line, text, status: status ?? '', parent, heading };
	const fields = fieldValues(text);
	const day = dayOf(fields);
	return Object.assign(todo, day && { day }, fields as TodoFields);
}

export function nodeAt(outline: Outline, line: number): OutlineNode {
	const { status, rank } = outline.at(line);
	const node = { line, parent: outline.parent(line), text: outline.nodeText(line) };
	return outline.isItem(line) ? { kind: 'item', ...node, status } : { kind: 'heading', ...node, level: rank };
}

export function todoAt(outline: Outline, line: number, path: string): Todo {
	const heading = outline.previousHeading(line);
	return todoOf(nodeAt(outline, line) as Item, heading === null ? null : outline.nodeText(heading), path);
}

/** Lists a note's todos in one walk, which is quicker than looking each one up. */
export function todosOf(outline: Outline, path: string): Todo[] {
	const todos: Todo[] = [];
	let heading = null;
	for (const node of nodesOf(outline)) {
		if (node.kind === 'heading') heading = node.text;
		else if (outline.statuses.isTodo(node.status)) todos.push(todoOf(node, heading, path));
	}
	return todos;
}

/** Command lines and assistants count lines from 1. */
export const fromOne = <Node extends { line: number; parent: number | null }>(node: Node): Node => ({
	...node,
	line: node.line + 1,
	parent: node.parent === null ? null : node.parent + 1,
});

export const todosIn = (outline: Outline, from?: number, to?: number): number[] =>
	[...outline.nodes(from, to)].filter((node) => outline.at(node).todos);
