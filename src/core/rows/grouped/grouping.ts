import type { FieldValues } from '../../dates/fields';
import type { StructureOperation } from '../../operations/structure';
import type { Group } from '../row-id';

/** This is all that decides which groups a todo is in. */
export interface TodoFacts {
	fields: FieldValues;
	/** These are its own tags, those of the items and headings above it, and those of its note. */
	tags: readonly string[];
	isClosed: boolean;
	/** The view shows a todo above it that is open, or closed, as it is. With no place of its own, it goes beneath that. */
	isSubtask: boolean;
	/** Its note is the daily note of this day. */
	noteDay: string | null;
}

export interface Place {
	group: Group;
	/** A group's todos are sorted by this text, and those with the same text by note and line. */
	order?: string;
}

/** A grouping is one way to sort the todos of many notes into groups, such as by day or by tag. */
export interface Grouping {
	/** These groups have a row even with no todos, so that there is somewhere to drop or add one. */
	readonly standingGroups?: readonly Group[];
	placesOf(todo: TodoFacts): readonly Place[];
	compare(this: void, a: Group, b: Group): number;
	/** Returns the change that takes todos into a group. `from` is the one that they leave, if any. */
	moveTo(group: Group, from: Group | null): StructureOperation;
}
