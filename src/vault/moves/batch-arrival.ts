import { Edit, inSequence, type Outcome } from '../../core/edit/edit';
import { orThrow } from '../../core/edit/refusal-messages';
import type { MovePlan } from '../../core/move/move-plan';
import type { Nodes, Outline } from '../../core/outline/outline';
import type { Placement } from '../destination';

/** These subtrees of one note go to one place. */
export interface Part {
	subtrees: Nodes;
	placement: Placement;
	plan: MovePlan;
}

export type Receive = (outline: Outline, part: Part) => Outcome;

/** This is what one note's parts do to the destination: `edit` in all, and `steps` for each. */
export interface Arrival {
	edit: Edit;
	steps: Edit[];
}

/** Works out how the parts of many notes arrive in one text, each note's in the text that the last one left. */
export class BatchArrival {
	private readonly arrivals: Arrival[] = [];
	/** This is all that the added arrivals do. */
	edit: Edit;

	constructor(
		outline: Outline,
		private readonly path: string,
		private readonly receive: Receive,
	) {
		this.edit = Edit.none(outline);
	}

	/** Plans the next note's arrival, which counts only once it is added. It throws if a part is refused. */
	plan(parts: readonly Part[]): Arrival {
		const steps: Edit[] = [];
		const step = (outcome: Outcome) => {
			if (outcome.ok) steps.push(outcome);
			return outcome;
		};
		const arrived = inSequence(Edit.none(this.edit.after), parts, (part, { after }) => step(this.receive(after, part)));
		// A later part may link to a block of an earlier one.
		const edit = inSequence(arrived, parts.slice(0, -1), ({ plan }, { after }) => step(plan.relink(after, this.path)));
		return { edit: orThrow(edit), steps };
	}

	add(arrival: Arrival): void {
		this.arrivals.push(arrival);
		this.edit = orThrow(this.edit.andThen(() => arrival.edit.withArrivals([])));
	}

	/** Maps each step of each arrival to the whole edit, with that step's arrivals where they are in the end. */
	stepsInWhole(): Map<Edit, Edit> {
		const found = new Map<Edit, Edit>();
		let later = Edit.none(this.edit.after).lines;
		for (const step of this.arrivals.flatMap(({ steps }) => steps).reverse()) {
			found.set(step, this.edit.withArrivals(step.arrived.flatMap((node) => later.map(node) ?? [])));
			later = step.lines.compose(later);
		}
		return found;
	}
}
