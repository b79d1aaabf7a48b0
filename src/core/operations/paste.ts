import { andThen, type Edit, type Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import type { Target } from '../edit/slot';
import { rewriteLine } from '../edit/splice';
import { blockIdsIn, key } from '../move/anchors';
import { withoutBlockIds } from '../move/block-ids';
import { MAX_NOTE_SIZE, staysWithinLimits } from '../outline/limits';
import type { Nodes, Outline } from '../outline/outline';
import { rootsBetween } from './nodes';
import { placeNodes } from './place';
import { aimed, type StructureOperation } from './structure';
import { extractNodes, insertNodes } from './transfer';

/** Returns where subtrees go that are pasted at a node: after one of their kind, or into a heading's list. */
export function targetOfPaste(outline: Outline, node: number, areItems: boolean): Target {
	if (outline.isItem(node) === areItems) return { place: 'after', item: node };
	if (areItems) return { place: 'list-end', heading: node };
	const heading = outline.previousHeading(node);
	return heading === null ? { place: 'under-heading', heading } : { place: 'after', item: heading };
}

/** Writes pasted subtrees, which are the edit's arrivals. Sections that follow items go below the items' section. */
export function paste(pasted: Nodes, target: Target): StructureOperation {
	return (outline, _, context) => {
		if (outline.doc.length + pasted.outline.doc.length > MAX_NOTE_SIZE) return refuse('too-much');
		let taken: Set<string> | undefined;
		// A second line with an id would take over the links to the first.
		const { outline: source, nodes } = withoutBlockIds(pasted, (id) =>
			(taken ??= new Set(blockIdsIn(outline).map(key))).has(id),
		);
		const insert = (into: Outline, roots: number[], at: Target) =>
			insertNodes(into, { outline: source, nodes: roots }, at, context.indentUnit, { isPasted: true });
		const items = nodes.filter((node) => source.isItem(node));
		const sections = nodes.slice(items.length);
		if (sections.length && context.takesOnlyItems) return refuse('board');
		if (!items.length) return staysWithinLimits(insert(outline, sections, target));
		const withItems = aimed(outline, true, target, context, (found) => insert(outline, items, found));
		if (!withItems.ok || !sections.length) return staysWithinLimits(withItems);
		const last = withItems.arrived.at(-1) ?? 0;
		return staysWithinLimits(withItems.andThen((after) => insert(after, sections, targetOfPaste(after, last, false))));
	};
}

/** With a target, lets the first item that an operation puts after the target's item fill that, if it has no text. */
export function filling(operation: StructureOperation, target: Target | null): StructureOperation {
	if (!target || !('item' in target)) return operation;
	return (outline, nodes, context) => {
		const outcome = operation(outline, nodes, context);
		return outcome.ok ? fill(outcome, target.item, context.indentUnit) : outcome;
	};
}

/** The item below takes over the empty one's place, checkbox and children. */
function fill(edit: Edit, empty: number, indentUnit: string): Outcome {
	const { after } = edit;
	const item = edit.track(empty);
	const first = after.sibling(item, 'down');
	if (first === null || after.nodeText(item)) return edit;
	const [{ status }, { status: own, contentFrom }] = [after.at(item), after.at(first)];
	const text = after.lineText(first);
	const withBox = (box: string) =>
		rewriteLine(after, first, `${text.slice(0, contentFrom)}[${box}] ${text.slice(contentFrom)}`);
	const boxed = status === null || own !== null ? edit : edit.andThen(() => withBox(status));
	const children = rootsBetween(after, item + 1, after.end(item));
	const adopt = (current: Outline) => placeNodes(current, children, { place: 'first-child', item: first }, indentUnit);
	const emptied = children.length ? andThen(boxed, adopt) : boxed;
	if (!emptied.ok) return emptied;
	// An item that still holds text stays.
	return emptied.after.end(item) > item + 1
		? edit
		: emptied.andThen((outline) => extractNodes({ outline, nodes: [item] }));
}
