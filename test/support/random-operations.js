// Random operations, each with what it should do to the tree, worked out without the project's operations.
import fc from 'fast-check';
import { convert } from '../../src/core/operations/convert';
import { paste } from '../../src/core/operations/paste';
import { sortByText, sortDoneLast } from '../../src/core/operations/sort';
import { placeNodes } from '../../src/core/operations/place';
import { toggleTodos } from '../../src/core/operations/tick';
import { indent, moveDown, moveUp, outdent } from '../../src/core/operations/structure';
import { subtreesOf, extractNodes, insertNodes } from '../../src/core/operations/transfer';
import { outlineOf } from './core.js';
import { readAsRows } from '../../src/core/clipboard/pasted-text';
import { pick } from './property.js';

const ITEM_PLACES = ['before', 'after', 'first-child', 'last-child'];
const GROUP_PLACES = ['list-start', 'list-end', 'under-heading', 'note-end'];
const STRUCTURE = { indent, outdent, moveUp, moveDown, toggleTodos };

export const randomStep = fc.record({
	name: fc.constantFrom(
		...Object.keys(STRUCTURE),
		'place',
		'place',
		'place',
		'extract',
		'insert',
		'section',
		'convert',
		'sort',
		'paste',
	),
	picks: fc.oneof(fc.tuple(fc.nat(99)), fc.array(fc.nat(99), { minLength: 1, maxLength: 3 })),
	place: fc.constantFrom(...ITEM_PLACES, ...ITEM_PLACES, ...GROUP_PLACES),
	anchor: fc.nat(99),
	indentUnit: fc.constantFrom('\t', '  ', '    '),
	isGrouped: fc.boolean(),
});

/**
 * Of the random steps with each name, at least this share changes a generated note. The others are refused,
 * as when a top-level item is outdented, or leave their nodes where they are.
 */
export const CHANGING_SHARES = {
	indent: 0.2,
	outdent: 0.15,
	moveUp: 0.12,
	moveDown: 0.12,
	toggleTodos: 0.4,
	place: 0.3,
	extract: 0.4,
	insert: 0.5,
	section: 0.1,
	convert: 0.4,
	sort: 0.05,
	paste: 0.5,
};

export const isChange = (outcome) => outcome.ok && !outcome.after.doc.eq(outcome.before.doc);

function targetOf(outline, { place, anchor }) {
	const items = [...outline.nodes()].filter((node) => outline.isItem(node));
	if (GROUP_PLACES.includes(place) || !items.length)
		return { place: items.length ? place : 'note-end', heading: pick([null, ...outline.headings()], anchor) };
	return { place, item: pick(items, anchor) };
}

function parentAt(outline, target) {
	if (!('item' in target)) return null;
	return target.place.endsWith('child') ? target.item : outline.parentItem(target.item);
}

function runSectionStep(outline, { name, picks, place, anchor, indentUnit }) {
	const candidates = [...(name === 'convert' ? outline.nodes() : outline.headings())];
	const nodes = candidates.length ? picks.map((index) => pick(candidates, index)) : [];
	if (name === 'convert') return { nodes, isConverted: true, outcome: convert(outline, nodes, { indentUnit }) };
	// A section cannot go into itself, so the anchor is one of the other headings, if there are any.
	const others = candidates.filter((heading) => !nodes.some((node) => outline.contains(node, heading)));
	const key = ITEM_PLACES.includes(place) ? 'item' : 'heading';
	const target = { place, [key]: pick(others.length ? others : candidates, anchor) };
	return { nodes, outcome: placeNodes(outline, nodes, target, indentUnit) };
}

/**
 * Returns the outcome, the nodes acted on, the item that they should end up in where that is plain,
 * and the lines that are to leave or to arrive. `fresh` names the words of an arriving item.
 */
export function runStep(outline, step, fresh) {
	const { name, picks, indentUnit, isGrouped } = step;
	const candidates = [...outline.nodes()].filter((node) => name in STRUCTURE || outline.isItem(node));
	const nodes = candidates.length ? picks.map((index) => pick(candidates, index)) : [];
	const target = targetOf(outline, step);
	if (name === 'section' || name === 'convert') return runSectionStep(outline, step);
	if (name === 'insert') {
		const arriving = `> 7. [ ] w${fresh}z\n>    w${fresh + 1}z\n>    - w${fresh + 2}z`;
		return {
			nodes: [],
			arriving,
			outcome: insertNodes(outline, subtreesOf(outlineOf(arriving), [0]), target, indentUnit),
		};
	}
	if (name === 'paste') {
		const arriving = `• w${fresh}z\r\n   ☐ w${fresh + 1}z\r\nw${fresh + 2}z`;
		const outcome = paste(readAsRows({ text: arriving }), target)(outline, [], { indentUnit });
		return { nodes: [], arriving: arriving.replaceAll('\r', ''), outcome };
	}
	if (name === 'sort') {
		// Few lists have anything to sort, so one of those is taken if there is one.
		const sinking = candidates.filter((node) => outline.at(node).closedTodos && outline.sibling(node, 'down') !== null);
		const chosen = sinking.length && nodes.length === 1 ? [pick(sinking, picks[0])] : nodes;
		const outcome = pick([sortDoneLast, sortDoneLast, sortByText], step.anchor)(outline, chosen, { indentUnit });
		// Whatever has changed its place is acted on.
		return { nodes: outcome.placed ?? nodes, outcome };
	}
	if (name === 'extract') return { nodes, isLeaving: true, outcome: extractNodes(subtreesOf(outline, nodes)) };
	if (name === 'place')
		return { nodes, parent: parentAt(outline, target), outcome: placeNodes(outline, nodes, target, indentUnit) };
	const outcome = STRUCTURE[name](outline, nodes, { indentUnit, isGroupShown: isGrouped ? () => true : undefined });
	if (!outcome.ok || nodes.length > 1 || !outline.isItem(nodes[0])) return { nodes, outcome };
	const parents = {
		indent: () => outline.peer(nodes[0], 'up'),
		outdent: () => outline.parentItem(outline.parentItem(nodes[0])),
	};
	return { nodes, outcome, parent: parents[name]?.() };
}
