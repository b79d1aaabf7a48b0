import { fieldValues } from '../dates/fields';
import { changesForDay, withFields, type FieldChanges } from '../dates/write-fields';
import { refuse } from '../edit/refusal';
import type { StatusChange } from '../tasks/tasks-plugin';
import { ascending } from '../util/sorted';
import { todoTextOf, writeChanges } from './set-status';
import type { StructureOperation } from './structure';

function changeFields(changesFor: (text: string) => FieldChanges): StructureOperation {
	return (outline, nodes, { ticking }) => {
		const changes = ascending(nodes).flatMap((item) => {
			if (!outline.at(item).todos) return [];
			const { status, text } = todoTextOf(outline, item);
			return { item, todo: { status, text: withFields(text, changesFor(text), ticking?.tasks?.settings?.spelling) } };
		});
		return changes.length ? writeChanges(outline, changes) : refuse('not-applicable');
	};
}

/** Sets or removes dates and the priority of the todos among the nodes. */
export const setFields = (changes: FieldChanges): StructureOperation => changeFields(() => changes);

/** Gives each todo this day, through whichever of its dates gives it its day. */
export const setDay = (day: string): StructureOperation =>
	changeFields((text) => changesForDay(fieldValues(text), day));

/** Puts what the Tasks plugin's own dialog made of a todo in its place. */
export function replaceTodo(change: StatusChange): StructureOperation {
	return (outline, [item]) => (item === undefined ? refuse('gone') : writeChanges(outline, [{ item, ...change }]));
}
