import { readAsRows } from '../core/clipboard/pasted-text';
import type { Reading } from '../core/dates/phrases';
import type { Outcome } from '../core/edit/edit';
import type { StructureOperation } from '../core/operations/structure';
import { atEnd, type Destination } from './destination';
import type { Todos } from './todos';

/** This is a field's text, less the words that were read as its dates and priority. */
export type Typed = Pick<Reading, 'text' | 'fields'>;

export const hasSeveralLines = (text: string): boolean => /[\r\n]/.test(text.trim());

/** Adds what a field for a new todo holds. Several lines, as after a paste, are a list with a todo for each. */
export async function addTyped(
	todos: Todos,
	where: Destination,
	typed: Typed,
	finish?: StructureOperation,
): Promise<Outcome> {
	const { text, fields } = typed;
	if (!hasSeveralLines(text)) return todos.add(where, { text, fields }, finish);
	const list = readAsRows({ text, areTodos: true });
	if ('reason' in list) return list;
	const hasItems = list.nodes.some((node) => list.outline.isItem(node));
	return todos.paste(hasItems ? where : { note: where.note, findTarget: atEnd }, list, finish);
}
