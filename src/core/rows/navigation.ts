import { NOTE_ROW, textOfRow, type Forest, type RowPlace } from './forest';

export function goTo(forest: Forest, position: number): void {
	if (forest.count) forest.activate(forest.placeAt(Math.max(0, Math.min(position, forest.count - 1))));
}

/** With no active row, any step lands on the first todo. */
export function stepBy(forest: Forest, rows: number): void {
	const position = forest.activePosition;
	if (position !== null) return goTo(forest, position + rows);
	for (const place of forest.placesFrom(0)) {
		const isTodo = place.line !== NOTE_ROW && place.branch.model.outline.at(place.line).todos > 0;
		if (isTodo) return forest.activate(place);
	}
	goTo(forest, 0);
}

export function expandOrEnter(forest: Forest, place: RowPlace): void {
	if (forest.rowOf(place).isExpanded) stepBy(forest, 1);
	else forest.setExpanded(place, true);
}

export function collapseOrLeave(forest: Forest, place: RowPlace): void {
	if (forest.rowOf(place).isExpanded) forest.setExpanded(place, false);
	else forest.activate(forest.parentOf(place) ?? place);
}

export function expandSiblings(forest: Forest, { branch, line }: RowPlace): void {
	if (line === NOTE_ROW) return forest.branches.forEach((each) => forest.setExpanded({ branch: each, line }, true));
	const { model } = branch;
	const parent = model.outline.parent(line);
	for (const node of [...model.collapsed]) if (model.outline.parent(node) === parent) model.setExpanded(node, true);
}

/** With many notes, collapsing goes by notes. */
export function setAllExpanded(forest: Forest, isExpanded: boolean): void {
	for (const branch of forest.branches) {
		const { model } = branch;
		const { outline } = model;
		if (forest.hasNoteRows) forest.setExpanded({ branch, line: NOTE_ROW }, isExpanded);
		if (isExpanded) for (const node of [...model.collapsed]) model.setExpanded(node, true);
		else if (!forest.hasNoteRows)
			for (const node of outline.nodes())
				if (outline.end(node) > node + 1 && model.rows.all.sizeOf(node) > 1) model.setExpanded(node, false);
	}
}

export function hasCollapsed({ branches }: Forest): boolean {
	return branches.some(({ isCollapsed, model }) => isCollapsed || model.collapsed.size > 0);
}

/**
 * Goes to the next row whose text starts with what was typed, and says whether there is one.
 * One letter, repeated, cycles through its rows.
 */
export function typeAhead(forest: Forest, typed: string): boolean {
	const letters = [...typed.toLowerCase()];
	const isCycling = letters.every((letter) => letter === letters[0]);
	const prefix = letters.slice(0, isCycling ? 1 : undefined).join('');
	const start = (forest.activePosition ?? -1) + (isCycling ? 1 : 0);
	for (const from of [Math.max(0, start), 0]) {
		for (const place of forest.placesFrom(from)) {
			const text = textOfRow(place).replace(/^[*_=~`[!]+/, '');
			if (text.slice(0, prefix.length).toLowerCase() !== prefix) continue;
			forest.activate(place);
			return true;
		}
	}
	return false;
}
