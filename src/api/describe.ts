import { orThrow } from '../core/edit/refusal-messages';
import { outlineOfStored } from '../core/limits';
import type { Outline } from '../core/outline';
import type { OutlineNode, Todo } from './todo-outliner';

export function nodesOf(outline: Outline): OutlineNode[] {
	return Array.from(outline.nodes(), (line) => {
		const { rank, status } = outline.at(line);
		const base = { line, parent: outline.parent(line), text: outline.nodeText(line) };
		return outline.isItem(line) ? { kind: 'item', ...base, status } : { kind: 'heading', ...base, level: rank };
	});
}

export const outline = (text: string): OutlineNode[] => nodesOf(orThrow(outlineOfStored(text)));

export function todoAt(outline: Outline, line: number, path: string): Todo {
	const heading = outline.previousHeading(line);
	return {
		path,
		line,
		text: outline.nodeText(line),
		status: outline.at(line).status ?? '',
		parent: outline.parent(line),
		heading: heading === null ? null : outline.nodeText(heading),
	};
}

export const todosIn = (outline: Outline, from?: number, to?: number): number[] =>
	[...outline.nodes(from, to)].filter((node) => outline.at(node).todos);
