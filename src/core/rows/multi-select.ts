import { NOTE_ROW, type Forest, type RowPlace } from './forest';

/** Selects the rows from the anchor to a row of the same note. */
export function selectTo(forest: Forest, place: RowPlace): void {
	const { branch, line } = place;
	const { model } = branch;
	if (branch !== forest.current || line === NOTE_ROW || model.active === null) return forest.activate(place);
	const anchor = model.anchor !== null && model.hasRow(model.anchor) ? model.anchor : model.active;
	const first = model.rows.lineOf(model.rows.positionOf(Math.min(anchor, line)));
	model.anchor = anchor;
	model.selection = new Set(model.rowLines(first, Math.max(anchor, line) + 1));
	forest.activate(place, { keepsSelection: true });
}

/** Stops at the ends of the note. */
export function extendBy(forest: Forest, rows: number): void {
	const branch = forest.current;
	const position = branch?.model.activePosition ?? null;
	if (!branch || position === null) return;
	const { model } = branch;
	selectTo(forest, { branch, line: model.rows.lineOf(Math.max(0, Math.min(position + rows, model.rows.count - 1))) });
}

export function toggleSelected(forest: Forest, place: RowPlace): void {
	const { branch, line } = place;
	const { model } = branch;
	if (branch !== forest.current || line === NOTE_ROW) return forest.activate(place);
	if (!model.selection.size && model.active !== null && model.active !== line) model.selection.add(model.active);
	if (!model.selection.delete(line)) model.selection.add(line);
	model.anchor = line;
	forest.activate(place, { keepsSelection: true });
}

export function selectAll(forest: Forest): void {
	const branch = forest.current;
	if (!branch?.model.rows.count) return;
	const { model } = branch;
	forest.activate({ branch, line: model.active ?? model.rows.lineOf(0) });
	model.selection = new Set(model.rowLines());
}
