// This file gives a todo a block id, and takes the ids out of a copy.
import { ChangeSet } from '@codemirror/state';
import { refuse } from '../edit/refusal';
import { keptLine, rewriteLines } from '../edit/splice';
import { within } from '../operations/nodes';
import type { StructureOperation } from '../operations/structure';
import { ownTextEnd } from '../outline/item-text';
import type { Nodes, Outline } from '../outline/outline';
import { isOutdented } from '../parse/line';
import { lineAt } from '../text/changed-lines';
import { blockIdsIn, HeadingIndex, key, type Name } from './anchors';

/** Returns the subtrees in a text of their own, without their block ids, or without those that are `isTaken`. */
export function withoutBlockIds(subtrees: Nodes, isTaken: (id: string) => boolean = () => true): Nodes {
	const { outline, nodes } = subtrees;
	const { doc } = outline;
	const isInside = within(outline, nodes);
	const ids = blockIdsIn(outline, { from: nodes[0] ?? 0, to: outline.end(nodes.at(-1) ?? 0) });
	const removals = ids.flatMap((id) => {
		const line = doc.lineAt(id.from);
		if (!isInside(line.number - 1) || !isTaken(key(id))) return [];
		const before = line.text.slice(0, id.from - 1 - line.from);
		if (/^[>\s]*$/.test(before)) {
			// An id on a line of its own goes with that line, and with the gap that sets it off.
			return { from: doc.line(outline.gapStart(line.number - 1)).to, to: line.to };
		}
		const isAllText = outline.isNode(line.number - 1) && outline.nodeText(line.number - 1) === `^${id.name}`;
		return { from: line.from + (isAllText ? before : before.trimEnd()).length, to: line.to };
	});
	const changes = ChangeSet.of(removals, doc.length);
	const copy = outline.apply(changes);
	if (changes.empty) return { outline: copy, nodes };
	return { outline: copy, nodes: nodes.map((node) => lineAt(copy.doc, changes.mapPos(doc.line(node + 1).from))) };
}

/** Returns the last line of an item's first paragraph, where Obsidian writes its id. */
function idLine(outline: Outline, item: number): number {
	const end = outline.end(item);
	let line = item;
	while (line + 1 < end && outline.at(line + 1).kind === 'continuation' && !isOutdented(outline.at(line + 1).rank))
		line++;
	return line;
}

function idReader(outline: Outline): (item: number) => Name | undefined {
	const byLine = new Map(blockIdsIn(outline).map((id) => [lineAt(outline.doc, id.from), id]));
	return (item) => {
		const end = Math.max(ownTextEnd(outline, item), idLine(outline, item) + 1);
		for (let line = item; line < end; line++) if (byLine.has(line)) return byLine.get(line);
		return undefined;
	};
}

/** Gives each item that has no block id one from `newId`, which is asked again if the note has that already. */
export function ensureBlockIds(newId: () => string): StructureOperation {
	return (outline, nodes) => {
		const idOf = idReader(outline);
		const taken = new Set(blockIdsIn(outline).map(key));
		const lacking = nodes.filter((node) => outline.isItem(node) && !idOf(node));
		if (lacking.some((item) => outline.at(item).isGenerated)) return refuse('generated');
		const lines = lacking.map((item) => {
			let id = newId();
			while (taken.has(id)) id = newId();
			taken.add(id);
			const line = idLine(outline, item);
			return keptLine(outline, line, `${outline.lineText(line).trimEnd()} ^${id}`);
		});
		const outcome = rewriteLines(outline, lines);
		// An id after the opening of a code block is no id.
		return outcome.ok && subpathsOf({ outline: outcome.after, nodes }).includes('') ? refuse('unsafe') : outcome;
	};
}

/** Returns what a link needs after the note's name to lead to each node. It is empty for an item without an id. */
export function subpathsOf({ outline, nodes }: Nodes): string[] {
	const [idOf, headings] = [idReader(outline), new HeadingIndex(outline)];
	return nodes.map((node) => {
		if (!outline.isItem(node)) return headings.subpathTo(node);
		const id = idOf(node);
		return id ? `#^${id.name}` : '';
	});
}
