import { addDays } from '../../dates/days';
import { dayOf, doneDayOf, rankOfPriority } from '../../dates/fields';
import { planFor } from '../../operations/set-fields';
import type { StructureOperation } from '../../operations/structure';
import type { Grouping, Place, TodoFacts } from '../grouped/grouping';
import type { Group } from '../row-id';

export const OVERDUE = 'overdue';
/** This is the key of the row that counts what earlier daily notes have left. */
export const LEFTOVERS = 'leftovers';
export const DONE_TODAY = 'done-today';
export const LATER = 'later';
/** Today and the days after it have a group each, for as long as their weekdays differ. */
const DAYS_WITH_GROUP = 7;

/** Gives the words for the group with a key, which is a day or one of the constants above. */
export type DescribeGroup = (key: string) => Pick<Group, 'name' | 'aside'>;

/** Groups the open todos by their day, as that looks on one day. What was done on that day has a group too. */
export class ByDueDay implements Grouping {
	readonly standingGroups: readonly Group[];
	readonly todaysGroup: Group;
	private readonly overdue: Group;
	private readonly doneToday: Group;
	private readonly later: Group;
	/** These are all the groups, in the order in which they are shown. */
	private readonly keys: readonly string[];

	constructor(
		readonly today: string,
		describe: DescribeGroup,
	) {
		const groupOf = (day: string): Group => ({ key: day, day, ...describe(day) });
		const comingDays = Array.from({ length: DAYS_WITH_GROUP - 1 }, (_, index) => addDays(today, index + 1));
		this.overdue = { key: OVERDUE, ...describe(OVERDUE) };
		this.doneToday = { key: DONE_TODAY, day: today, isForClosed: true, isSecondary: true, ...describe(DONE_TODAY) };
		this.later = { key: LATER, ...describe(LATER) };
		this.todaysGroup = groupOf(today);
		this.standingGroups = [this.todaysGroup, ...comingDays.map(groupOf)];
		this.keys = [OVERDUE, LEFTOVERS, today, DONE_TODAY, ...comingDays, LATER];
	}

	/** An earlier daily note's todos are not overdue, or every note that was never carried over would pile up there. */
	placesOf({ fields, isClosed, isSubtask, noteDay }: TodoFacts): Place[] {
		const dayByNote = isSubtask || noteDay === null || noteDay < this.today ? null : noteDay;
		if (isClosed) return doneDayOf(fields, dayByNote) === this.today ? [{ group: this.doneToday }] : [];
		const day = dayOf(fields) ?? dayByNote;
		return day ? [{ group: this.groupOf(day), order: `${day} ${rankOfPriority(fields.priority)}` }] : [];
	}

	readonly compare = (a: Group, b: Group): number => this.keys.indexOf(a.key) - this.keys.indexOf(b.key);

	has({ key, isForClosed }: Group): boolean {
		return this.keys.includes(key) && !isForClosed;
	}

	moveTo(group: Group): StructureOperation {
		return planFor(this.firstDayIn(group));
	}

	/** Returns the day that stands for a group. Nothing is planned for a day that has passed. */
	firstDayIn({ key, day }: Group): string {
		return key === LATER ? addDays(this.today, DAYS_WITH_GROUP) : (day ?? this.today);
	}

	private groupOf(day: string): Group {
		if (day < this.today) return this.overdue;
		return this.standingGroups.find(({ key }) => key === day) ?? this.later;
	}
}

/** Returns the day that an open row is listed by, which for a subtask is that of the todo at the top. */
export function dayOfRow({ order }: { order: string }): string {
	return order.slice(0, order.indexOf(' '));
}
