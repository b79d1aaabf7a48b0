// This file decides which todos of a note the Due view shows, and on which day.
import { archiveOf } from '../../kinds/board';
import { isBoard } from '../../kinds/recognise';
import { rootsBetween } from '../../operations/nodes';
import type { Outline } from '../../outline/outline';
import type { Query, Searched } from '../query';
import { datedNodes } from './dated-lines';
import type { DayGroups } from './day-groups';

/** This is a todo that is due, or a row beneath one. */
export interface DueRow {
	line: number;
	/** A subtask has the day of the todo that it is shown under. */
	day: string;
	parent: DueRow | null;
	children: DueRow[];
}

export interface DueList {
	roots: DueRow[];
	byLine: Map<number, DueRow>;
}

export interface DueCriteria {
	groups: DayGroups;
	isTodaysNote: boolean;
	/** Tells whether a line is an open todo, or one that was ticked a moment ago. */
	isOpen(this: void, line: number): boolean;
	/** Returns what the filter must still find in a todo that is shown directly under a day. */
	queryFor(this: void, day: string, line: number): Query;
	textOf(this: void, line: number): Searched;
}

/** A subtask stays under its todo, unless its own date puts it into another group. */
export function dueList(outline: Outline, { groups, isTodaysNote, isOpen, queryFor, textOf }: DueCriteria): DueList {
	const days = datedNodes(outline);
	const list: DueList = { roots: [], byLine: new Map() };
	const seen = new Set<number>();

	function rowFor(line: number, day: string, parent: DueRow | null, query: Query): DueRow | null {
		const row: DueRow = { line, day, parent, children: [] };
		const left = query.isMet ? query : query.after(textOf(line));
		seen.add(line);
		for (const child of rootsBetween(outline, line + 1, outline.end(line))) {
			const own = isOpen(child) ? days.get(child) : undefined;
			const shown = (!own || groups.keyOf(own) === groups.keyOf(day)) && rowFor(child, day, row, left);
			if (shown) row.children.push(shown);
		}
		if (!row.children.length && !(isOpen(line) && left.isSatisfied)) return null;
		list.byLine.set(line, row);
		return row;
	}

	const end = (days.size && isBoard(outline) ? archiveOf(outline) : undefined) ?? outline.lineCount;
	for (const line of isTodaysNote ? outline.nodes() : days.keys()) {
		// An empty todo is a template's placeholder.
		if (line >= end || seen.has(line) || !isOpen(line) || !outline.nodeText(line)) continue;
		const day = days.get(line) ?? groups.today;
		const root = rowFor(line, day, null, queryFor(day, line));
		if (root) list.roots.push(root);
	}
	return list;
}
