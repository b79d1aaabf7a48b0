import type { TFile } from 'obsidian';
import { byDoneDay } from '../../core/rows/groupings/by-done-day';
import type { RowId } from '../../core/rows/row-id';
import type { Section } from '../../ui/menus';
import type { RowCommands } from '../panel/row-commands';
import type { RowListener } from '../panel/row-source';
import { describeDay } from './day-names';
import { GroupedRows, type GroupedRowsNeeds } from './grouped-rows';

/** Holds the closed todos of the vault under the day on which they were done. */
export class DoneRows extends GroupedRows {
	constructor(needs: GroupedRowsNeeds, listener: RowListener) {
		super(needs, listener, (today) => byDoneDay((day) => describeDay(day, today)));
	}

	override menuEntries(row: RowId<TFile>, commands: RowCommands): Section {
		const label = { name: 'Change done date…', icon: 'calendar-check', question: 'Done on which day?' };
		return [this.otherGroupEntry(row, commands, label), ...super.menuEntries(row, commands)];
	}
}
