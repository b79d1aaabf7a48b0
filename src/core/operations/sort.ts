import { fieldsOf, rankOfPriority } from '../dates/fields';
import { blocked, refuse } from '../edit/refusal';
import type { Reordering } from '../edit/reorder';
import { bodyEnd } from '../edit/slot';
import { shownText } from '../inline/shown-text';
import { listAround } from '../outline/lists';
import type { Outline } from '../outline/outline';
import { paragraphOf } from '../outline/paragraph';
import { compareText } from '../text/collate';
import { outermost, rootsBetween, touchesGenerated } from './nodes';
import { reorder } from './place';
import { readingFar, type StructureContext, type StructureOperation } from './structure';

const byNumber = (a: number, b: number) => a - b;

/** A section or a plain item is done once all the todos in it are. */
export const sortDoneLast = sortBy((outline, node) => {
	const { todos, closedTodos } = outline.at(node);
	const { closed, total } = todos ? { closed: closedTodos, total: todos } : outline.shownProgress(node);
	return Number(total > 0 && closed === total);
}, byNumber);

export const sortByText = sortBy(
	(outline, node) => shownText(paragraphOf(outline, node), () => '') || undefined,
	compareText,
);

export const sortByDue = sortBy((outline, node) => fieldsOf(outline, node).due, compareText);

export const sortByPriority = sortBy((outline, node) => rankOfPriority(fieldsOf(outline, node).priority), byNumber);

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
		const lists = listsToSort(outline, nodes, context);
		const reorderings = lists.map(({ siblings, sorted }): Reordering => {
			const order = siblings
				.filter((node) => sorted.has(node))
				.map((node) => ({ node, key: keyOf(outline, node) }))
				.sort(byKey);
			let next = 0;
			const after = siblings.map((seat) => (sorted.has(seat) ? (order[next++]?.node ?? seat) : seat));
			return { before: siblings, after, moved: new Set(after.filter((node, index) => node !== siblings[index])) };
		});
		if (reorderings.some(({ moved }) => moved.size)) return reorder(outline, reorderings);
		if (lists.some((list) => hasListBeside(outline, list))) return blocked('list-in-order');
		return blocked(lists.some(({ siblings }) => siblings.length > 1) ? 'in-order' : 'alone-in-order');
	});
}

/** Of these consecutive siblings, the `sorted` ones trade places, and the others keep theirs. */
interface List {
	siblings: number[];
	sorted: ReadonlySet<number>;
}

function listsToSort(outline: Outline, nodes: readonly number[], { isTask, root, isShown }: StructureContext): List[] {
	const roots = selectedSiblings(outline, nodes);
	const [first = 0] = roots;
	const isSortable = (node: number) =>
		!outline.at(node).isGenerated &&
		(isShown?.(outline, node) ?? true) &&
		(!outline.isItem(node) || (isTask?.(outline, node) ?? true));
	const sortable = (candidates: readonly number[]) => candidates.filter(isSortable);
	if (first === root) {
		const children = rootsBetween(outline, root + 1, outline.end(root));
		const items = children.filter((node) => outline.isItem(node));
		return listsOf(outline, sortable(items.length ? items : children));
	}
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

/** A view shows such lists as one, so the user may wonder why the other was left out. */
function hasListBeside(outline: Outline, { siblings: [first] }: List): boolean {
	if (first === undefined || !outline.isItem(first)) return false;
	const list = listAround(outline, first);
	return outline.peer(list[0] ?? first, 'up') !== null || outline.peer(list.at(-1) ?? first, 'down') !== null;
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
