import type { Outcome } from '../edit/edit';
import { readMargin } from '../edit/margin';
import { findSlot, type Target } from '../edit/slot';
import { toDoc } from '../note-text';
import { Outline } from '../outline';
import { oneLine } from './set-text';
import { cargoOf, insertNodes } from './transfer';

/** Writes a new item, which is the edit's one arrival. `content` is one line, with any checkbox. */
export function addItem(outline: Outline, target: Target, content: string, indentUnit: string): Outcome {
	const { model } = findSlot(outline, target);
	const spacing = model === null ? ' ' : readMargin(outline, model).spacing;
	return insertNodes(outline, cargoOf(Outline.of(toDoc(`-${spacing}${content}`)), [0]), target, indentUnit);
}

/** Someone who types the checkbox as well does not want two. */
export function addTodo(outline: Outline, target: Target, text: string, indentUnit: string): Outcome {
	return addItem(outline, target, `[ ] ${oneLine(text).replace(/^[-*+] \[ \] /, '')}`, indentUnit);
}
