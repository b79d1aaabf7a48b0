import type { Refusal } from '../../core/edit/refusal';
import { orThrow } from '../../core/edit/refusal-messages';
import type { Nodes } from '../../core/outline/outline';
import { ascending } from '../../core/util/sorted';
import { byNode, type MoveDestination } from '../destination';
import type { NoteNodes } from '../note-writer';
import { yielder } from '../yield-when-busy';
import type { Moved } from './move-writer';

export interface MovedMany {
	moves: Moved[];
	/** This kept the next source, and those after it, from moving. */
	error?: unknown;
}

/** Moves nodes of several notes to one place, in their order. It stops at a failure or a copy, or when `goesOn` says so. */
export async function moveMany(
	move: (source: NoteNodes, destination: MoveDestination) => Promise<Moved | Refusal>,
	sources: readonly NoteNodes[],
	start: MoveDestination,
	goesOn: (done: number) => boolean,
): Promise<MovedMany> {
	const moves: Moved[] = [];
	const yieldWhenBusy = yielder();
	try {
		for (const source of sources) {
			const last = moves.at(-1);
			if (last) await yieldWhenBusy();
			if (last && (last.isCopy || !goesOn(moves.length))) break;
			moves.push(orThrow(await move(source, last ? after(last) : start)));
		}
		return { moves };
	} catch (error) {
		return { moves, error };
	}
}

/** Returns the nodes of a move where they are now. */
export function movedNodes({ source, destination, edit }: Moved): Nodes {
	const nodes = source === destination ? ascending(edit.placed.map((node) => edit.track(node))) : edit.arrived;
	return { outline: edit.after, nodes };
}

function after(moved: Moved): MoveDestination {
	const { outline, nodes } = movedNodes(moved);
	return {
		note: moved.destination,
		findTarget: byNode({ outline, nodes: nodes.slice(-1) }, (item) => ({ place: 'after', item })),
	};
}
