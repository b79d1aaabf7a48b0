import type { TFile } from 'obsidian';
import type { DropTarget } from '../../core/rows/drop';
import { nodesToActOn } from '../../core/rows/multi-select';
import { isOfNote, seenInNote, seenRow, type BranchNodes } from '../../core/rows/seen-rows';
import { NOT_ON_A_TODO } from '../../ui/actions';
import { hint } from '../../ui/notices';
import type { Tree } from '../tree/tree';
import type { ActionHost } from './action-host';
import { startFieldAction, type FieldAction, type FieldTarget } from './field-actions';
import type { PanelDrops } from './panel-drops';
import type { RowActions } from './row-actions';
import type { RowMeanings } from './row-source';
import { SelectionActions, type SelectionNeeds } from './selection-actions';

/** Finds the actions for some of a panel's rows, and runs those whose meaning depends on the rows' source. */
export class RowCommands {
	constructor(
		private readonly needs: SelectionNeeds,
		private readonly tree: Pick<Tree, 'forest'>,
		private readonly host: ActionHost,
		private readonly actionsFor: (part: BranchNodes<TFile>) => RowActions,
		private readonly meanings: () => RowMeanings,
		private readonly drops: PanelDrops,
	) {}

	/** These act on the selected rows or the active one. They are null while there is no note to act on. */
	get onSelected(): SelectionActions | null {
		return this.on(nodesToActOn(this.tree.forest));
	}

	get onActive(): RowActions | null {
		const { active } = this.tree.forest;
		const seen = active && seenRow(active);
		return seen && isOfNote(seen) ? this.actionsFor(seen) : null;
	}

	/** Returns the same as `onSelected`, and says so if a key has nothing to act on, as on a day's heading. */
	requireSelected(): SelectionActions | null {
		const actions = this.onSelected;
		if (!actions) hint(NOT_ON_A_TODO);
		return actions;
	}

	on(rows: readonly BranchNodes<TFile>[]): SelectionActions | null {
		const parts = rows.map((each) => this.actionsFor(each));
		const { current } = this.tree.forest;
		const lead = parts.find(({ branch }) => branch === current) ?? parts.at(-1);
		return lead ? new SelectionActions(this.needs, parts, lead, this.host) : null;
	}

	/** Does for a menu what a drop on a row or a group does. */
	moveTo(rows: readonly BranchNodes<TFile>[], { row, zone }: DropTarget<TFile>): void {
		const load = { cargo: this.drops.cargoOf(rows), isCopy: false };
		if (row.type === 'group') this.drops.dropOnGroup(load, row.group);
		else void this.drops.dropOnRow(load, seenInNote(row), zone);
	}

	changeFields(action: FieldAction, actions = this.onSelected): void {
		if (!actions) return hint(NOT_ON_A_TODO);
		const meanings = this.meanings();
		const rowsByDay = actions.parts.flatMap((part) => meanings.rowsToPlan?.(part) ?? []);
		const targetOf = (chosen: SelectionActions, announcement?: string): FieldTarget => ({
			selection: chosen.parts.map(({ seen }) => seen),
			write: (operation, unchanged) => void chosen.apply(operation, unchanged, announcement),
		});
		startFieldAction(action, this.needs.dialogs, targetOf(actions), (day) => {
			const planned = this.on(rowsByDay.map((rowsFor) => rowsFor(day)));
			return planned ? targetOf(planned, 'Moved to') : targetOf(actions);
		});
	}
}
