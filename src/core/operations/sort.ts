import { fieldValues, PRIORITY_SIGNS } from '../dates/fields';
import { blocked, refuse } from '../edit/refusal';
import type { Reordering } from '../edit/reorder';
import { bodyEnd } from '../edit/slot';
import { listAround } from '../outline/lists';
import type { Outline } from '../outline/outline';
import { shownText } from '../rows/shown-text';
import { outermost, rootsBetween, touchesGenerated } from './nodes';
import { reorder } from './place';
import { readingFar, type StructureContext, type StructureOperation } from './structure';

const PRIORITIES = Object.keys(PRIORITY_SIGNS);

/** The collator is made on first use, since that takes some milliseconds. */
let collator: Intl.Collator | undefined;

const byText = (a: string, b: string) =>
	(collator ??= new Intl.Collator(undefined, { numeric: true, sensitivity: 'accent' })).compare(a, b);

const byNumber = (a: number, b: number) => a - b;

/** A section or a plain item is done once all the todos in it are. */
export const sortDoneLast = sortBy((outline, node) => {
	const { todos, closedTodos } = outline.at(node);
	const { closed, total } = todos ? { closed: closedTodos, total: todos } : outline.shownProgress(node);
	return Number(total > 0 && closed === total);
}, byNumber);

export const sortByText = sortBy(
	(outline, node) => shownText(outline.nodeText(node), () => '').trim() || undefined,
	byText,
);

export const sortByDue = sortBy((outline, node) => fieldValues(outline.nodeText(node)).due, byText);

export const sortByPriority = sortBy((outline, node) => {
	const { priority } = fieldValues(outline.nodeText(node));
	return priority === undefined ? undefined : PRIORITIES.indexOf(priority);
}, byNumber);

/** Makes a stable sort in which a node without a key goes last. */
function sortBy<Key>(
	keyOf: (outline: Outline, node: number) => Key | undefined,
	compare: (a: Key, b: Key) => number,
): StructureOperation {
	const byKey = ({ key: a }: { key?: Key }, { key: b }: { key?: Key }) =>
		a === undefined || b === undefined ? Number(a === undefined) - Number(b === undefined) : compare(a, b);
	return readingFar((outline, nodes, context) => {
		if (!nodes.length) return refuse('not-applicable');
		if (touchesGenerated(outline, nodes)) return refuse('generated');
		const reorderings = listsToSort(outline, nodes, context).map(({ siblings, sorted }): Reordering => {
			const order = siblings
				.filter((node) => sorted.has(node))
				.map((node) => ({ node, key: keyOf(outline, node) }))
				.sort(byKey);
			let next = 0;
			const after = siblings.map((seat) => (sorted.has(seat) ? (order[next++]?.node ?? seat) : seat));
			return { before: siblings, after, moved: new Set(after.filter((node, index) => node !== siblings[index])) };
		});
		return reorderings.some(({ moved }) => moved.size) ? reorder(outline, reorderings) : blocked('in-order');
	});
}

/** Of these consecutive siblings, the `sorted` ones trade places, and the others keep theirs. */
interface List {
	siblings: number[];
	sorted: ReadonlySet<number>;
}

function listsToSort(outline: Outline, nodes: readonly number[], { isTask, root }: StructureContext): List[] {
	const roots = selectedSiblings(outline, nodes);
	const [first = 0] = roots;
	const sortable = (candidates: readonly number[]) =>
		candidates.filter(
			(node) => !outline.at(node).isGenerated && (!outline.isItem(node) || (isTask?.(outline, node) ?? true)),
		);
	if (first === root && outline.isItem(root))
		return listsOf(outline, sortable(rootsBetween(outline, root + 1, outline.end(root))));
	if (isTask && roots.every((node) => outline.isItem(node) && !isTask(outline, node))) {
		// These items are a task's body, so they must not pass another task.
		const isBody = (node: number) => !isTask(outline, node);
		return listsOf(outline, roots.length > 1 ? roots : listAround(outline, first, isBody), isBody);
	}
	if (roots.length > 1) return listsOf(outline, sortable(roots));
	const candidates = outline.isItem(first)
		? listAround(outline, first)
		: rootsBetween(outline, first + 1, bodyEnd(outline, first));
	return listsOf(outline, sortable(candidates));
}

/** A selection of one node with several beneath it stands for those. */
function selectedSiblings(outline: Outline, nodes: readonly number[]): number[] {
	const roots = outermost(outline, nodes);
	const inner = roots.length === 1 ? nodes.filter((node) => node !== roots[0]) : [];
	return inner.length > 1 ? selectedSiblings(outline, inner) : roots;
}

type Reach = (node: number) => boolean;

/** Groups nodes by the list that they are in. */
function listsOf(outline: Outline, nodes: readonly number[], isInReach?: Reach): List[] {
	const sorted = new Set(nodes);
	const left = new Set(nodes);
	const lists = [];
	for (const node of left) {
		const siblings = listAround(outline, node, isInReach);
		for (const sibling of siblings) left.delete(sibling);
		// The stretch ends at its last sorted node, since beyond that it may hold another list that is sorted.
		const [first, last] = [siblings.indexOf(node), siblings.findLastIndex((each) => sorted.has(each))];
		lists.push({ siblings: siblings.slice(first, last + 1), sorted });
	}
	return lists;
}
