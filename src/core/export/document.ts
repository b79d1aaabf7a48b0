// This file makes a document of rows: each with the notes, number and footnotes that it has in its note.
import { leadingSpace, lengthToColumn, markerNumber, width, withoutQuotes } from '../edit/margin';
import { markerOf } from '../edit/numbering';
import { rootsBetween } from '../operations/nodes';
import type { Outline } from '../outline/outline';
import { wrappedEnd, wrappedFrom } from '../outline/paragraph';
import { isOutdented } from '../parse/line';
import { looseBody } from '../tasks/loose-body';
import type { LineRange } from '../text/changed-lines';
import type { ExportRow, RowOrigin } from './export-row';
import { PublicNote, UsedLabels } from './public-note';

export interface Title {
	kind: 'title';
	depth: number;
	text: string;
	/** The name of a note or a day is no Markdown. */
	isName: boolean;
}

export interface Item {
	kind: 'item';
	depth: number;
	/** This is a number with its delimiter, or null for a bullet. */
	number: string | null;
	status: string | null;
	lines: string[];
}

/** These lines are Markdown, from the margin. They belong to the last item above them that is less deep. */
export interface Notes {
	kind: 'notes';
	depth: number;
	lines: string[];
}

export type Block = Title | Item | Notes;

export interface ExportDocument {
	blocks: Block[];
	definitions: string[][];
}

/** These blocks of an item start on this line, and wait for the rows that stand above them. */
interface Waiting {
	line: number;
	blocks: Block[];
}

export function documentOf(rows: readonly ExportRow[]): ExportDocument {
	const notes = new Map<Outline, PublicNote>();
	const usedLabels = new UsedLabels();
	const blocks: Block[] = [];
	/** Each open item has its waiting blocks, the last first. */
	const open: { depth: number; waiting: Waiting[] }[] = [];
	const flush = (waiting: Waiting[], before = Infinity) => {
		while ((waiting.at(-1)?.line ?? Infinity) < before)
			for (const block of waiting.pop()?.blocks ?? []) blocks.push(block);
	};
	const closeFrom = (depth: number) => {
		while ((open.at(-1)?.depth ?? -1) >= depth) flush(open.pop()?.waiting ?? []);
	};
	for (const row of rows) {
		const { origin, depth } = row;
		const note = origin && (notes.get(origin.outline) ?? new PublicNote(origin.outline, usedLabels));
		if (origin && note) notes.set(origin.outline, note);
		const node = origin && note?.nodeOf(origin.node);
		closeFrom(depth);
		if (!origin || !note || typeof node !== 'number') {
			blocks.push(bareBlock(row));
			if (row.notes) blocks.push({ kind: 'notes', depth: depth + 1, lines: ['', ...row.notes.split('\n')] });
			continue;
		}
		flush(open.at(-1)?.waiting ?? [], node);
		blocks.push(note.outline.isItem(node) ? itemAt(note, node, depth) : titleAt(note, node, depth));
		if (note.outline.isItem(node)) open.push({ depth, waiting: beneath(note, node, depth + 1, origin).reverse() });
	}
	closeFrom(0);
	return { blocks, definitions: [...notes.values()].flatMap((note) => note.definitions()) };
}

function bareBlock({ kind, depth, status, text, line }: ExportRow): Block {
	if (kind === 'todo' || kind === 'item') return { kind: 'item', depth, number: null, status, lines: [text] };
	return { kind: 'title', depth, text, isName: line === null };
}

function titleAt(note: PublicNote, heading: number, depth: number): Title {
	note.take({ from: heading, to: heading + 1 });
	return { kind: 'title', depth, text: note.outline.nodeText(heading), isName: false };
}

function itemAt(note: PublicNote, item: number, depth: number): Item {
	const { outline } = note;
	const marker = markerOf(outline, item);
	const lines = note
		.take({ from: item, to: wrappedEnd(outline, item) })
		.map((text, offset) => (offset ? text.slice(wrappedFrom(outline, item + offset)) : outline.nodeText(item)));
	const number = markerNumber(marker) === null ? null : marker;
	return { kind: 'item', depth, number, status: outline.at(item).status, lines };
}

/** Returns what an item holds that has no row in any case: its notes, and a todo's plain children. */
function beneath(note: PublicNote, item: number, depth: number, origin: RowOrigin): Waiting[] {
	const { outline } = note;
	const { todos, containers, quotes } = outline.at(item);
	const isInTodo = [item, ...outline.ancestors(item)].some((node) => outline.at(node).todos);
	const takesPlainItems = isInTodo && !origin.showsAllItems;
	const waiting: Waiting[] = [];
	const addNotes = (range: LineRange, least: number) => {
		const to = outline.gapStart(range.to);
		if (range.from >= to) return;
		// Text below a child may be indented as far as that child, which the export may indent less.
		const column = isOutdented(outline.at(range.from).rank) ? indentOf(outline.lineText(range.from), quotes) : least;
		const lines = note.take({ from: range.from, to }).map((text) => dedented(text, quotes, column));
		waiting.push({ line: range.from, blocks: [{ kind: 'notes', depth, lines }] });
	};
	const column = containers.findLast(({ isNode }) => isNode)?.contentColumn ?? 0;
	const end = outline.end(item);
	let from = wrappedEnd(outline, item);
	for (const child of rootsBetween(outline, from, end)) {
		addNotes({ from, to: child }, column);
		from = outline.end(child);
		if (!takesPlainItems || outline.holdsTodos(child)) continue;
		const inner = beneath(note, child, depth + 1, origin).flatMap(({ blocks }) => blocks);
		waiting.push({ line: child, blocks: [itemAt(note, child, depth), ...inner] });
	}
	addNotes({ from, to: end }, column);
	const loose = origin.isInTaskFile && todos ? looseBody(outline, item) : null;
	const [firstRow] = loose && origin.showsAllItems ? outline.nodes(loose.from, loose.to) : [];
	if (loose) addNotes({ from: end, to: firstRow ?? loose.to }, 0);
	return waiting;
}

const indentOf = (line: string, quotes: number) => width(leadingSpace(withoutQuotes(line, quotes)));

function dedented(line: string, quotes: number, column: number): string {
	const text = withoutQuotes(line, quotes);
	const margin = text.slice(0, lengthToColumn(leadingSpace(text), column));
	return text.trim() ? ' '.repeat(Math.max(0, width(margin) - column)) + text.slice(margin.length) : '';
}
