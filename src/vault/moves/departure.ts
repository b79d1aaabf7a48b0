import { Edit, type Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import type { StructureContext } from '../../core/operations/structure';
import { extractNodes, subtreesOf } from '../../core/operations/transfer';
import type { Nodes, Outline } from '../../core/outline/outline';
import type { NoteRules } from '../note-rules';

/**
 * An edit of the source that is part of a move, such as ticking, and the nodes of its result that are then to leave.
 * It is run twice, and must do the same.
 */
export type Packing = (
	outline: Outline,
	nodes: readonly number[],
	context: StructureContext,
) => { ok: true; edit: Edit; leaving: readonly number[] } | Refusal;

const AS_THEY_ARE: Packing = (outline, nodes) => ({ ok: true, edit: Edit.none(outline), leaving: nodes });

/** The source's side of a move between notes. */
export class Departure {
	constructor(
		private readonly rules: NoteRules,
		private readonly pack = AS_THEY_ARE,
	) {}

	/** Says what would leave, or why it cannot. */
	attempt(outline: Outline, nodes: readonly number[]): Nodes | Refusal {
		let leaving: Nodes | Refusal = refuse('not-applicable');
		const outcome = this.run(outline, nodes, (subtrees) => extractNodes((leaving = subtrees)));
		return outcome.ok ? leaving : outcome;
	}

	/** `take` removes the subtrees, which have all that their nodes own in this kind of note. */
	run(outline: Outline, nodes: readonly number[], take: (subtrees: Nodes) => Outcome): Outcome {
		return this.rules.run(outline, nodes, (read, _, context) => {
			const packed = this.pack(read, nodes, context);
			return packed.ok ? packed.edit.andThen((after) => take(subtreesOf(after, packed.leaving))) : packed;
		});
	}
}
