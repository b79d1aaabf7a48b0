import type { Progress } from '../outline/outline';
import type { TreeModel } from './tree-model';

/** A shape holds all of a row but its text, so that typing leaves it unchanged. */
export interface RowShape {
	kind: 'group' | 'folder' | 'note' | 'heading' | 'todo' | 'item';
	/** The status is null for a row that is not a todo. */
	status: string | null;
	isClosed: boolean;
	/** The depth is 0 for a row with no parent. */
	depth: number;
	/** This is null for a row with no rows beneath it. */
	isExpanded: boolean | null;
	progress: Progress;
	/** The row is number `ordinal`, counted from 1, of `siblings` rows under its parent. */
	ordinal: number;
	siblings: number;
	/** This is shown quietly beside the text: a day's date, or the note of a todo in a group. */
	aside?: string;
	/** A note's row shows only its name, since the rows above it say its folder. */
	omitsFolder?: boolean;
}

export function shapeOf(model: TreeModel, line: number): RowShape {
	const { outline } = model;
	const { kind, todos, closedTodos } = outline.at(line);
	const status = todos ? outline.at(line).status : null;
	const progress = model.progress(line);
	const isLeaf = outline.boundary(line) === line + 1;
	const hasRows =
		!isLeaf &&
		((progress.total > 0 && !model.rule.isFiltering && !model.rule.options.isFlat) || model.hasRowsBeneath(line));
	const rowKind = kind === 'heading' ? kind : status === null ? 'item' : 'todo';
	return {
		kind: rowKind,
		status,
		isClosed: closedTodos > 0,
		isExpanded: hasRows ? !model.isCollapsed(line) : null,
		progress,
		...placeOf(model, line),
	};
}

function placeOf(model: TreeModel, line: number): Pick<RowShape, 'depth' | 'ordinal' | 'siblings'> {
	const { outline } = model;
	const { all } = model.rows;
	if (model.rule.options.isFlat) return { depth: 0, ordinal: all.indexOf(line) + 1, siblings: all.count };
	const ancestors = outline.ancestors(line);
	const parent = ancestors[0] ?? null;
	const end = parent === null ? outline.lineCount : outline.boundary(parent);
	return {
		depth: ancestors.length - (model.title === null ? 0 : 1),
		ordinal: all.childrenBefore(parent, line) + 1,
		siblings: all.childrenBefore(parent, end),
	};
}
