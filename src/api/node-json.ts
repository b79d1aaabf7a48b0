import { dayOf, fieldsOf } from '../core/dates/fields';
import { orThrow } from '../core/edit/refusal-messages';
import { outlineOfStored } from '../core/outline/limits';
import type { Outline } from '../core/outline/outline';
import { wholeText } from '../core/outline/paragraph';
import type { Search } from '../core/parse/line-tree';
import type { OutlineNode, Todo, TodoFields } from './todo-outliner';

export const nodesOf = (outline: Outline): OutlineNode[] =>
	Array.from(outline.nodes(), (node) => nodeAt(outline, node));

export const outline = (text: string): OutlineNode[] => nodesOf(orThrow(outlineOfStored(text)));

export function nodeAt(outline: Outline, line: number): OutlineNode {
	const { status, rank } = outline.at(line);
	const node = { line, parent: outline.parent(line), text: outline.nodeText(line) };
	return outline.isItem(line) ? { kind: 'item', ...node, status } : { kind: 'heading', ...node, level: rank };
}

/** Returns a todo without its fields, which take longer to read than all the rest. */
export function bareTodoAt(outline: Outline, line: number, path: string): Todo {
	const heading = outline.previousHeading(line);
	const text = outline.nodeText(line);
	const whole = wholeText(outline, line, text);
	const todo: Todo = {
		path,
		line,
		text,
		status: outline.at(line).status ?? '',
		parent: outline.parent(line),
		heading: heading === null ? null : outline.nodeText(heading),
	};
	if (whole !== text) todo.wholeText = whole;
	return todo;
}

export function todoAt(outline: Outline, line: number, path: string): Todo {
	const todo = bareTodoAt(outline, line, path);
	const fields = fieldsOf(outline, line);
	const day = dayOf(fields);
	if (day) todo.day = day;
	return Object.assign(todo, fields as TodoFields);
}

export const todosOf = (outline: Outline, path: string, read = todoAt): Todo[] =>
	todosIn(outline).map((todo) => read(outline, todo, path));

/** Command lines and assistants count lines from 1. */
export const fromOne = <Node extends { line: number; parent: number | null }>(node: Node): Node => ({
	...node,
	line: node.line + 1,
	parent: node.parent === null ? null : node.parent + 1,
});

const hasTodo: Search = ({ todos }) => todos > 0;

export const todosIn = (outline: Outline, from?: number, to?: number): number[] => [
	...outline.matching(hasTodo, from, to),
];
