// This file says what a write has made of the todo or the section that it was for.
import { orThrow } from '../core/edit/refusal-messages';
import type { Outline } from '../core/outline/outline';
import { describeEnded } from '../core/repeats/ended-series';
import type { NodeOutcome } from '../vault/note-writer';
import { todoAt } from './node-json';
import type { Section, Todo } from './todo-outliner';

export type Subject = { todo: Todo } | { section: Section };

export type Answer<About = Subject> = About & { unlinked?: string[]; next?: Todo; warnings?: string[] };

export function subjectAt(outline: Outline, line: number, path: string): Subject {
	if (outline.isItem(line)) return { todo: todoAt(outline, line, path) };
	const [text, parent, level] = [outline.nodeText(line), outline.parent(line), outline.at(line).rank];
	return { section: { path, line, text, parent, level } };
}

/** With the cascade, a parent may repeat too. Only the todo's own next occurrence, beside it or in its place, is named. */
export function answerTo(outcome: NodeOutcome, path: string): Answer<{ todo: Todo }> {
	const { after, lines, nodes, arrived, ended } = orThrow(outcome);
	const line = lines.map(nodes[0] ?? 0);
	const next = arrived.find((node) => line === null || after.parent(node) === after.parent(line));
	return {
		todo: todoAt(...whereAfter(outcome), path),
		...(next !== undefined && { next: todoAt(after, next, path) }),
		...(ended.length > 0 && { warnings: describeEnded(ended) }),
	};
}

/** Returns where the node of an edit is afterwards, or where it was if it is gone. */
export function whereAfter(outcome: NodeOutcome): [Outline, number] {
	const { before, after, lines, nodes } = orThrow(outcome);
	const [was = 0] = nodes;
	const line = lines.map(was);
	return line === null ? [before, was] : [after, line];
}
