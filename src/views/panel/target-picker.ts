import type { TFile } from 'obsidian';
import type { DropZone } from '../../core/rows/drop';
import type { Forest } from '../../core/rows/forest';
import { labelOfRow, type RowId } from '../../core/rows/row-id';
import { findAgain, firstRowOf, seenRow } from '../../core/rows/seen-rows';
import { explain } from '../../ui/notices';
import type { Choice } from '../dialogs/choice-picker';
import type { Dialogs } from '../dialogs/dialogs';
import type { RowCommands } from './row-commands';
import type { SelectionActions } from './selection-actions';

const ZONES: Record<DropZone, string> = { above: 'Above it', inside: 'Inside it', below: 'Below it' };

/** Asks for a row and a side of it, so that the keyboard can do all that a drag can. */
export function pickTarget(
	dialogs: Dialogs,
	forest: Forest<TFile>,
	actions: SelectionActions,
	commands: Pick<RowCommands, 'moveTo'>,
): void {
	const { areItems } = actions.lead;
	const moving = new Map(actions.parts.map(({ seen }) => [seen.outline, seen.nodes]));
	const choices: Choice[] = [];
	for (const row of forest.idsFrom(0)) {
		if (row.type === 'group') continue;
		const { outline } = row.branch.model;
		const isItem = row.type === 'node' && outline.isItem(row.line);
		const isMoving = row.type === 'node' && moving.get(outline)?.some((node) => outline.contains(node, row.line));
		if ((isItem && !areItems) || isMoving) continue;
		const seen = seenRow(row);
		const drop = (zone: DropZone) => {
			const found = findAgain(forest, seen);
			if ('reason' in found) return explain(found);
			commands.moveTo(actions.parts, { row: firstRowOf(found), zone });
		};
		const sides = () => Object.entries(ZONES).map(([zone, label]) => ({ label, choose: () => drop(zone as DropZone) }));
		const hasSides = row.type === 'node' && isItem === areItems;
		choices.push({
			label: pathOf(forest, row),
			choose: () => (hasSides ? dialogs.choose('On which side?', sides()) : drop('inside')),
		});
	}
	dialogs.choose('Next to which row?', choices);
}

function pathOf(forest: Forest<TFile>, rowId: RowId<TFile>): string {
	const parent = forest.parentOf(rowId);
	return [...(parent ? [parent] : []), rowId].map((each) => labelOfRow(each)).join(' › ');
}
