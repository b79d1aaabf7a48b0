import type { TFile } from 'obsidian';
import { locate } from '../../core/locate';
import type { DropZone } from '../../core/rows/drop';
import { NOTE_ROW, textOfRow, type Forest, type RowPlace } from '../../core/rows/forest';
import { rowText } from '../../core/rows/inline-source';
import { explain } from '../../editor/notices';
import { ChoicePicker, type Choice } from '../../modals/choice-picker';
import type { Services } from '../../vault/services';
import type { SelectionActions } from './selection-actions';

const ZONES: Record<DropZone, string> = { above: 'Above it', inside: 'Inside it', below: 'Below it' };

/** Asks for a row and a side of it: all that a drag can do, without dragging. */
export function pickPlace(services: Services, forest: Forest<TFile>, actions: SelectionActions): void {
	const { areItems } = actions.lead;
	const moving = new Map(actions.parts.map(({ seen }) => [seen.outline, seen.nodes]));
	const choices: Choice[] = [];
	for (const place of forest.placesFrom(0)) {
		const { branch, line } = place;
		const { outline } = branch.model;
		const isItem = line !== NOTE_ROW && outline.isItem(line);
		if ((isItem && !areItems) || moving.get(outline)?.some((node) => outline.contains(node, line))) continue;
		const drop = (zone: DropZone) => {
			const located = locate({ outline, nodes: line === NOTE_ROW ? [] : [line] }, branch.model.outline);
			if (located.ok) actions.drop({ branch, line: located.nodes[0] ?? NOTE_ROW, zone });
			else explain(located);
		};
		const sides = () => Object.entries(ZONES).map(([zone, label]) => ({ label, choose: () => drop(zone as DropZone) }));
		const hasSides = line !== NOTE_ROW && isItem === areItems;
		choices.push({
			label: pathOf(forest, place),
			choose: () =>
				hasSides ? services.open(new ChoicePicker(services.app, 'On which side?', sides())) : drop('inside'),
		});
	}
	services.open(new ChoicePicker(services.app, 'Next to which row?', choices));
}

function pathOf(forest: Forest<TFile>, place: RowPlace<TFile>): string {
	const parent = forest.parentOf(place);
	return [...(parent ? [parent] : []), place].map((each) => rowText(textOfRow(each))).join(' › ');
}
