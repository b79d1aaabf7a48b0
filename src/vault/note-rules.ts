import { Edit, type Outcome } from '../core/edit/edit';
import { refuse } from '../core/edit/refusal';
import type { Target } from '../core/edit/slot';
import { kindOfNote } from '../core/kinds/recognise';
import type { MovePlan } from '../core/move/move-plan';
import { aimed, type StructureOperation, type ViewContext } from '../core/operations/structure';
import type { Ticking } from '../core/operations/tick';
import type { Nodes, Outline } from '../core/outline/outline';
import { ensureHeadings } from '../core/tasks/headings';
import type { Destination } from './destination';

/** What the settings and the other plugins say of one note. */
export interface NoteSettings {
	/** A note that shows no indentation step of its own gets this one. */
	indentUnit: string;
	ticking: Ticking;
	hasTaskFilePath: boolean;
}

/** Runs operations on a note's text under the rules of its kind. Every edit of a todo passes through here. */
export class NoteRules {
	constructor(private readonly settings: NoteSettings) {}

	run(outline: Outline, nodes: readonly number[], operation: StructureOperation, view?: ViewContext): Outcome {
		const { indentUnit, ticking, hasTaskFilePath } = this.settings;
		const kind = kindOfNote(outline, hasTaskFilePath);
		const aim = (current: Outline, target: Target) => kind.aim(current, target);
		return kind.run(outline, nodes, (read) => operation(read, nodes, { ...view, indentUnit, ticking, aim }));
	}

	/** Runs an operation that is made for a destination's target. */
	runAt(
		outline: Outline,
		nodes: readonly number[],
		{ findTarget, ensures = [] }: Omit<Destination, 'note'>,
		operationFor: (target: Target) => StructureOperation,
	): Outcome {
		const prepared = ensures.length
			? this.run(outline, [], (read) => ensureHeadings(read, ensures))
			: Edit.none(outline);
		if (!prepared.ok) return prepared;
		const target = findTarget(prepared.after);
		if (!('place' in target)) return target;
		const outcome = this.run(
			prepared.after,
			nodes.map((node) => prepared.track(node)),
			operationFor(target),
		);
		return ensures.length && outcome.ok ? prepared.placing(nodes).andThen(() => outcome) : outcome;
	}

	/** Writes nodes from another note, with their links and definitions. */
	receive(outline: Outline, where: Omit<Destination, 'note'>, subtrees: Nodes, plan: MovePlan): Outcome {
		const { takesOnlyItems = false } = kindOfNote(outline, this.settings.hasTaskFilePath);
		const areItems = subtrees.nodes.some((node) => subtrees.outline.isItem(node));
		if (takesOnlyItems && !areItems) return refuse('board');
		return this.runAt(
			outline,
			[],
			where,
			(target) => (read, _, context) =>
				aimed(read, areItems, target, context, (found) =>
					plan.arrive(read, found, context.indentUnit, !takesOnlyItems),
				),
		);
	}
}
