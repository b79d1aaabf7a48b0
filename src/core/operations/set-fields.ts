import { dayOf, doneDayOf, fieldsOf, fieldValues, type FieldValues } from '../dates/fields';
import { changesForPlan, withFields, type FieldChanges } from '../dates/write-fields';
import { blocked, refuse } from '../edit/refusal';
import { cardDatesOf } from '../kinds/board-settings';
import { paragraphOf } from '../outline/paragraph';
import { OPEN, type StatusKind } from '../outline/status';
import { firstDueFor } from '../repeats/new-series';
import type { StatusChange } from '../tasks/tasks-plugin';
import { ascending } from '../util/sorted';
import { writeParagraphs } from './set-paragraph';
import { writeChanges } from './set-status';
import type { StructureOperation } from './structure';
import { isOpenTodo } from './tick';

function changeFields(changesFor: (values: FieldValues, kind: StatusKind) => FieldChanges): StructureOperation {
	return (outline, nodes, { ticking }) => {
		const changes = ascending(nodes).flatMap((item) => {
			if (!outline.at(item).todos) return [];
			const paragraph = paragraphOf(outline, item);
			const spelling = ticking?.tasks?.settings?.spelling;
			const kind = outline.statuses.kindOf(outline.at(item).status ?? OPEN);
			const text = withFields(paragraph.text, changesFor(fieldValues(paragraph), kind), spelling, cardDatesOf(outline));
			return { item, old: paragraph.text, text };
		});
		return changes.length ? writeParagraphs(outline, changes) : refuse('not-applicable');
	};
}

/** Sets or removes dates and the priority of the todos among the nodes. */
export const setFields = (changes: FieldChanges): StructureOperation => changeFields(() => changes);

/** Gives a due date to the open ones of the todos, if they have no day. */
export const dueUnlessDated = (due: string): StructureOperation =>
	changeFields((values, kind) => (dayOf(values) || kind !== 'open' ? {} : { due }));

/**
 * Says on which day the closed todos among the nodes were done, and their subtasks that have the same done date. A
 * cancelled one gets it as its cancelled date. `oldDay` is the day of a todo without a date, such as that of its daily note.
 */
export function setDoneDay(day: string, oldDay: string | null = null): StructureOperation {
	const write = changeFields(({ completion }, kind) => {
		if (kind === 'open') return {};
		return kind === 'cancelled' && !completion ? { cancelled: day } : { completion: day };
	});
	return (outline, nodes, context) => {
		const dayOfNode = (node: number) => doneDayOf(fieldsOf(outline, node), null);
		const along = nodes.flatMap((node) => {
			const own = dayOfNode(node) ?? oldDay;
			return own ? [...outline.nodes(node + 1, outline.end(node))].filter((each) => dayOfNode(each) === own) : [];
		});
		return write(outline, [...nodes, ...along], context);
	};
}

/** Changes the open todos among the nodes. A closed one keeps the days that it had. */
function changeOpen(changesFor: (values: FieldValues) => FieldChanges): StructureOperation {
	return (outline, nodes, context) => {
		const open = nodes.filter((node) => isOpenTodo(outline, node));
		if (!open.length && nodes.some((node) => outline.at(node).todos)) return blocked('closed');
		return changeFields(changesFor)(outline, open, context);
	};
}

export const planFor = (day: string): StructureOperation => changeOpen((values) => changesForPlan(values, day));

export const removePlan: StructureOperation = changeOpen(() => ({ scheduled: null }));

/** Gives todos a rule, or with null takes it away. One with no date becomes due on the rule's first day. */
export const setRepeat = (repeat: string | null, today: string): StructureOperation =>
	changeOpen((values) => ({ repeat, due: repeat === null ? undefined : firstDueFor(values, repeat, today) }));

/** Puts what the Tasks plugin's own dialog made of a todo in its place. */
export function replaceTodo(change: StatusChange): StructureOperation {
	return (outline, [item]) => (item === undefined ? refuse('gone') : writeChanges(outline, [{ item, ...change }]));
}
