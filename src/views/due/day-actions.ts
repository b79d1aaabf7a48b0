import { addDays } from '../../core/dates/days';
import { setDay } from '../../core/operations/set-fields';
import { DAYS_WITH_GROUP, LATER, OVERDUE, type DayGroup } from '../../core/rows/due/day-groups';
import { dueRowOf, type DueForest } from '../../core/rows/due/due-forest';
import type { RowId } from '../../core/rows/forest';
import type { Dialogs } from '../dialogs/dialogs';
import type { SelectionActions } from '../panel/selection-actions';

/** Gives dropped rows the day of a group. Later is no day, so it asks for one. */
export function moveToGroup(dialogs: Dialogs, actions: SelectionActions, { key }: DayGroup): void {
	const choose = (day: string) => actions.apply(setDay(day), 'Moved to');
	if (key === LATER) dialogs.pickDay({ placeholder: 'To which day? Such as 5 Jan, or in 2 weeks', choose });
	else choose(key);
}

/**
 * Returns the due date that a todo needs to show beside a row, or under a day, once it is added to a note.
 * A subtask needs none, and nor does a todo for today in today's note. No new todo is overdue.
 */
export function dueBeside({ groups: { today } }: DueForest, rowId: RowId, isInTodaysNote: boolean): string | undefined {
	const row = dueRowOf(rowId);
	const key = row?.day ?? rowId.branch.group?.key ?? today;
	const day = key === LATER ? addDays(today, DAYS_WITH_GROUP) : key === OVERDUE || key < today ? today : key;
	return row?.parent || (day === today && isInTodaysNote) ? undefined : day;
}
