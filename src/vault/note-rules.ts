import { Edit, type Outcome } from '../core/edit/edit';
import { refuse } from '../core/edit/refusal';
import type { Target } from '../core/edit/slot';
import { kindOfNote } from '../core/kinds/recognise';
import type { MovePlan } from '../core/move/move-plan';
import { hasItems } from '../core/operations/nodes';
import { filling } from '../core/operations/paste';
import { aimed, readingFar, type StructureOperation, type ViewContext } from '../core/operations/structure';
import { subtreesOf } from '../core/operations/transfer';
import type { Ticking } from '../core/operations/write-statuses';
import type { Nodes, Outline } from '../core/outline/outline';
import type { Placement } from './destination';

/** What the settings and the other plugins say of one note. */
export interface NoteSettings {
	/** A note that shows no indentation step of its own gets this one. */
	indentUnit: string;
	ticking: Ticking;
	hasTaskFilePath: boolean;
}

/** Obsidian's setting for the width of an indent is visual only. */
export const indentUnitFor = (usesTabs: boolean): string => (usesTabs ? '\t' : '    ');

/** Runs operations on a note's text under the rules of its kind. Every edit of a todo passes through here. */
export class NoteRules {
	constructor(private readonly settings: NoteSettings) {}

	run(outline: Outline, nodes: readonly number[], operation: StructureOperation, view?: ViewContext): Outcome {
		const { indentUnit, ticking, hasTaskFilePath } = this.settings;
		const kind = kindOfNote(outline, hasTaskFilePath);
		const { isTask, takesOnlyItems } = kind;
		const aim = (current: Outline, target: Target) => kind.aim(current, target);
		return kind.run(
			outline,
			nodes,
			(read) => operation(read, nodes, { ...view, indentUnit, ticking, aim, isTask, takesOnlyItems }),
			operation.readsFar,
		);
	}

	/** Returns the subtrees of some nodes, with all that they own in this kind of note. */
	subtreesOf({ outline, nodes }: Nodes): Nodes {
		let read = outline;
		this.run(outline, nodes, (current) => Edit.none((read = current)));
		return subtreesOf(read, nodes);
	}

	/** Runs an operation that is made for a destination's target. */
	runAt(
		outline: Outline,
		nodes: readonly number[],
		{ findTarget, prepare, fills }: Placement,
		operationFor: (target: Target) => StructureOperation,
	): Outcome {
		if (!prepare) {
			const target = findTarget(outline);
			return 'place' in target
				? this.run(outline, nodes, filling(operationFor(target), fills ? target : null))
				: target;
		}
		// Both run in one reading of the note, or a task file would take a prepared item for the last task's body.
		const both = readingFar((read, _, context) => {
			const prepared = prepare(read, [], context);
			if (!prepared.ok) return prepared;
			const target = findTarget(prepared.after);
			const moved = nodes.map((node) => prepared.track(node));
			return 'place' in target
				? prepared.placing(nodes).andThen((after) => operationFor(target)(after, moved, context))
				: target;
		});
		return this.run(outline, nodes, both);
	}

	/** Writes nodes from another note, with their links and definitions. */
	receive(outline: Outline, where: Placement, subtrees: Nodes, plan: MovePlan): Outcome {
		const { takesOnlyItems = false } = kindOfNote(outline, this.settings.hasTaskFilePath);
		const areItems = hasItems(subtrees);
		if (takesOnlyItems && !areItems) return refuse('board');
		return this.runAt(
			outline,
			[],
			where,
			(target) => (read, _, context) =>
				aimed(read, areItems, target, context, (found) =>
					plan.arrive(read, found, context.indentUnit, {
						takesDefinitions: !takesOnlyItems,
						present: where.findPresent?.(read, subtrees),
					}),
				),
		);
	}
}
