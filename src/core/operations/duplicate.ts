import { Edit, inSequence } from '../edit/edit';
import { refuse } from '../edit/refusal';
import { withoutBlockIds } from '../move/block-ids';
import { staysWithinLimits } from '../outline/limits';
import type { Nodes } from '../outline/outline';
import { withoutTasksIds } from '../tasks/tasks-ids';
import { ascending } from '../util/sorted';
import { nodesIn, outermost, runsOf } from './nodes';
import { readingFar, type StructureOperation } from './structure';
import { insertNodes } from './transfer';

/** The originals keep their ids, and so all that points at them. */
export const copiesOf = (subtrees: Nodes): Nodes => withoutTasksIds(withoutBlockIds(subtrees));

/** Writes a copy of each run of siblings just below it. */
export const duplicate: StructureOperation = (outline, nodes, { indentUnit }) => {
	const roots = outermost(outline, nodes);
	if (!roots.length) return refuse('not-applicable');
	const copies = copiesOf({ outline, nodes: roots });
	const copyOf = new Map(roots.map((root, index) => [root, copies.nodes[index] ?? root]));
	// The last run goes first, so that the others keep their lines.
	const outcome = inSequence(Edit.none(outline), runsOf(outline, roots).reverse(), (run, { after }) => {
		const subtrees = { outline: copies.outline, nodes: run.nodes.map((root) => copyOf.get(root) ?? root) };
		return insertNodes(after, subtrees, { place: 'after', item: run.last }, indentUnit, { isPasted: true });
	});
	return staysWithinLimits(outcome);
};

/** Duplicates the nodes, and runs an operation on their copies. */
export const onCopies = (operation: StructureOperation): StructureOperation =>
	readingFar((outline, nodes, context) => {
		const doubled = duplicate(outline, nodes, context);
		if (!doubled.ok) return doubled;
		const chosen = new Set(nodes);
		const originals = nodesIn({ outline, nodes: outermost(outline, nodes) });
		const copies = nodesIn({ outline: doubled.after, nodes: ascending(doubled.arrived) });
		const chosenCopies = copies.filter((_, index) => chosen.has(originals[index] ?? -1));
		return doubled.andThen((after) => operation(after, chosenCopies, context));
	});
