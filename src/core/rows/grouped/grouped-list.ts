// This file decides which rows one note's todos have in a grouped view.
import { archiveOf } from '../../kinds/board';
import { isBoard } from '../../kinds/recognise';
import type { Outline } from '../../outline/outline';
import { noteTags } from '../../tags/note-tags';
import { addToGroup } from '../../util/groups';
import { ascending } from '../../util/sorted';
import type { Group } from '../row-id';
import type { Grouping, Place } from './grouping';
import { factsByNode, type NodeFacts } from './node-facts';

/** This is the row of a todo in one group, or of an item that leads down to such a todo. */
export interface GroupedRow {
	line: number;
	group: Group;
	/** A subtask has the order of the todo that it is shown beneath. */
	order: string;
	parent: GroupedRow | null;
	children: GroupedRow[];
	/** The row is there for its own sake, and not only for one beneath it. */
	isFound?: boolean;
}

export interface GroupedList {
	/** These rows stand directly under their group, and are in the order of their lines. */
	roots: GroupedRow[];
	byLine: Map<number, GroupedRow[]>;
}

export interface TodoState extends NodeFacts {
	isClosed: boolean;
}

export interface ListCriteria {
	grouping: Grouping;
	noteDay: string | null;
	/** These todos are listed as they were a moment ago, before they were ticked or unticked. */
	formerStates?: ReadonlyMap<number, TodoState>;
	/** Tells whether the filter finds a todo under a group. */
	matches(this: void, line: number, group: Group): boolean;
}

/** This is a node whose subtree is being gone through. */
interface OpenNode {
	rank: number;
	tags: readonly string[];
	rows: GroupedRow[];
	/** This is null for a node that is no todo. */
	isClosed: boolean | null;
}

const NO_FACTS: NodeFacts = { fields: {}, tags: [] };

const suits = ({ isForClosed = false }: Group, isClosed: boolean | null) => isForClosed === isClosed;

/** A subtask stays beneath its todo in each of that todo's groups, unless its own places leave that group out. */
export function groupedList(outline: Outline, criteria: ListCriteria): GroupedList {
	const { grouping, noteDay, formerStates, matches } = criteria;
	const facts = factsByNode(outline);
	const list: GroupedList = { roots: [], byLine: new Map() };
	const note: OpenNode = { rank: 0, tags: noteTags(outline), rows: [], isClosed: null };
	const open: OpenNode[] = [];
	const archiveFrom = (isBoard(outline) ? archiveOf(outline) : undefined) ?? outline.lineCount;

	function enter(line: number, { rows: above, tags: inherited }: OpenNode): OpenNode {
		const { rank, todos, closedTodos, emptyTodos } = outline.at(line);
		const former = formerStates?.get(line);
		const { fields, tags: own } = former ?? facts.get(line) ?? NO_FACTS;
		const tags = own.length ? [...inherited, ...own] : inherited;
		const isClosed = todos ? (former?.isClosed ?? closedTodos > 0) : null;
		const isSubtask = above.some(({ group }) => suits(group, isClosed));
		// An empty todo is a template's placeholder, and nobody means to do a card in a board's archive.
		const isLeftOut = isClosed === null || emptyTodos > 0 || (line >= archiveFrom && !isClosed);
		const places = isLeftOut ? [] : grouping.placesOf({ fields, tags, isClosed, isSubtask, noteDay });
		return { rank, tags, isClosed, rows: rowsAt(line, places, above, isClosed) };
	}

	function leave({ rows, isClosed }: OpenNode): void {
		for (const row of rows) {
			row.isFound = suits(row.group, isClosed) && matches(row.line, row.group);
			if (!row.isFound && !row.children.length) continue;
			addToGroup(list.byLine, row.line, row);
			(row.parent?.children ?? list.roots).push(row);
		}
	}

	function leaveUpTo(rank: number): void {
		for (let last = open.at(-1); last && last.rank >= rank; last = open.at(-1)) {
			open.pop();
			leave(last);
		}
	}

	const plain = { ...NO_FACTS, tags: note.tags, isSubtask: false, noteDay };
	const listsPlainTodos = [false, true].some((isClosed) => grouping.placesOf({ ...plain, isClosed }).length > 0);
	const marked = [...facts.keys(), ...(formerStates?.keys() ?? [])];
	for (const [from, to] of listsPlainTodos ? [[0, outline.lineCount]] : subtreesOf(outline, marked)) {
		for (const line of outline.nodes(from, to)) {
			leaveUpTo(outline.at(line).rank);
			open.push(enter(line, open.at(-1) ?? note));
		}
		leaveUpTo(0);
	}
	list.roots.sort((a, b) => a.line - b.line);
	return list;
}

function rowsAt(line: number, places: readonly Place[], above: GroupedRow[], isClosed: boolean | null): GroupedRow[] {
	const isPlacedIn = ({ key }: Group) => places.some(({ group }) => group.key === key);
	const parents = above.filter(({ group }) => !places.length || !suits(group, isClosed) || isPlacedIn(group));
	const apart = places.filter(({ group }) => !parents.some((parent) => parent.group.key === group.key));
	return [
		...parents.map((parent) => ({ line, group: parent.group, order: parent.order, parent, children: [] })),
		...apart.map(({ group, order = '' }) => ({ line, group, order, parent: null, children: [] })),
	];
}

/** Returns the ranges of lines that some nodes and all beneath them take up. */
function subtreesOf(outline: Outline, nodes: readonly number[]): [from: number, to: number][] {
	const ranges: [number, number][] = [];
	for (const node of ascending(nodes))
		if (node >= (ranges.at(-1)?.[1] ?? 0)) ranges.push([node, outline.boundary(node)]);
	return ranges;
}
