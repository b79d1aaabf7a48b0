import { doneDayOf } from '../../dates/fields';
import { setDoneDay } from '../../operations/set-fields';
import type { Grouping } from '../grouped/grouping';
import type { Group } from '../row-id';

/** Groups the closed todos by the day on which they were done, latest first. One with no such day is in no group. */
export function byDoneDay(describe: (day: string) => Pick<Group, 'name' | 'aside'>): Grouping {
	const groups = new Map<string, Group>();
	const groupOf = (day: string) => {
		const group = groups.get(day) ?? { key: day, day, isForClosed: true, ...describe(day) };
		groups.set(day, group);
		return group;
	};
	return {
		placesOf({ fields, isClosed, isSubtask, noteDay }) {
			const day = isClosed ? doneDayOf(fields, isSubtask ? null : noteDay) : null;
			return day ? [{ group: groupOf(day) }] : [];
		},
		compare: (a, b) => (a.key < b.key ? 1 : -1),
		moveTo: (group, from) => setDoneDay(group.key, from?.isForClosed ? from.day : null),
	};
}
