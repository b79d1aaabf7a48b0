import type { Outcome } from '../edit/edit';
import { readMargin } from '../edit/margin';
import { findSlot, type Target } from '../edit/slot';
import { Outline } from '../outline/outline';
import { OPEN } from '../outline/status';
import { toDoc } from '../text/note-text';
import { oneLine } from './set-text';
import { insertNodes, subtreesOf } from './transfer';

/** Writes a new item, which is the edit's one arrival. `content` is one line, with any checkbox. */
export function addItem(outline: Outline, target: Target, content: string, indentUnit: string): Outcome {
	const { model } = findSlot(outline, target);
	const spacing = model === null ? ' ' : readMargin(outline, model).spacing;
	return insertNodes(outline, subtreesOf(Outline.of(toDoc(`-${spacing}${content}`)), [0]), target, indentUnit);
}

const TYPED_MARKS = /^(?:(?:[-*+]|\d+[.)])\s+\[(.)\]|\[([ xX])\]|[-*+])(?:\s+|$)/u;

/** Someone who types or pastes the bullet and the checkbox as well does not want two. `status` overrides theirs. */
export function addTodo(outline: Outline, target: Target, text: string, indentUnit: string, status?: string): Outcome {
	const line = oneLine(text);
	const [marks = '', listed, bare] = TYPED_MARKS.exec(line) ?? [];
	return addItem(outline, target, `[${status ?? listed ?? bare ?? OPEN}] ${line.slice(marks.length)}`, indentUnit);
}
