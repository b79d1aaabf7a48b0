import type { TFile } from 'obsidian';
import { dueUnlessDated } from '../../core/operations/set-fields';
import { groupedModelOf } from '../../core/rows/grouped/grouped-model';
import { ByDueDay, LATER, OVERDUE } from '../../core/rows/groupings/by-due-day';
import { dayOfRow, todosToPlan } from '../../core/rows/groupings/planned-along';
import { groupOfRow, type Group, type RowId } from '../../core/rows/row-id';
import type { BranchNodes } from '../../core/rows/seen-rows';
import { nearDayName, readDate, shortDate } from '../../obsidian/dates';
import type { Section } from '../../ui/menus';
import { RESCHEDULE, planningFor } from '../panel/field-actions';
import type { RowCommands } from '../panel/row-commands';
import type { FinishTodo, RowListener } from '../panel/row-source';
import { GroupedRows, type GroupedRowsNeeds } from './grouped-rows';

function byDueDayOn(today: string): ByDueDay {
	return new ByDueDay(today, (key) => {
		if (key === OVERDUE || key === LATER) return { name: key === LATER ? 'Later' : 'Overdue' };
		return { name: nearDayName(key, today) ?? readDate(key).format('dddd'), aside: shortDate(key, key) };
	});
}

/** Holds the open todos of the vault that have a day, and those of today's note. */
export class DueRows extends GroupedRows<ByDueDay> {
	constructor(needs: GroupedRowsNeeds, listener: RowListener) {
		super(needs, listener, byDueDayOn);
	}

	get usualGroup(): Group {
		return this.grouping.todaysGroup;
	}

	/** Later is no day, so a drop there asks for one. */
	override dropOnGroup(dragged: BranchNodes<TFile>[], { day }: Group, commands: RowCommands): void {
		commands.changeFields(day ? planningFor(() => day) : RESCHEDULE, commands.onNotesOf(dragged));
	}

	/** A plan takes along the dated subtasks that are shown beneath the rows. */
	rowsToPlan(chosen: BranchNodes<TFile>): (day: string) => BranchNodes<TFile> {
		return todosToPlan(chosen, this.grouping.today);
	}

	/** A new todo is due on the day of the one before it, but is never overdue. A day's own note needs no date for it. */
	override finishTodoAt(row: RowId<TFile>): FinishTodo | null {
		const group = groupOfRow(row);
		if (!group || group.isForClosed) return null;
		const listedDay = this.dayOf(row) ?? this.grouping.firstDayIn(group);
		return (path) => {
			const { today } = this.grouping;
			const day = listedDay < today ? today : listedDay;
			return day === today && this.noteDays.dayOf(path) === day ? undefined : dueUnlessDated(day);
		};
	}

	override menuEntries(row: RowId<TFile>, commands: RowCommands): Section {
		const actions = commands.onSelected;
		return [
			row.type === 'node' && { ...RESCHEDULE, run: () => commands.changeFields(RESCHEDULE, actions) },
			...super.menuEntries(row, commands),
		];
	}

	private dayOf(row: RowId<TFile>): string | null {
		if (row.type !== 'node') return null;
		const model = groupedModelOf(row.branch);
		const listed = model.rowIn(row.line, row.group);
		return listed ? dayOfRow(model.outline, listed) : null;
	}
}
