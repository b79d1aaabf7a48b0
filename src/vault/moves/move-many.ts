import type { Refusal } from '../../core/edit/refusal';
import { orThrow } from '../../core/edit/refusal-messages';
import { newlyPlaced } from '../../core/edit/edit';
import { byNode, type MoveDestination } from '../destination';
import type { NoteNodes } from '../note-writer';
import { yielder } from '../yield-when-busy';
import type { Moved } from './move-writer';

export interface MovedMany {
	moves: Moved[];
	/** This kept the next source, and those after it, from moving. */
	error?: unknown;
}

/** Moves nodes of several notes to one place, in their order. It stops at any failure, or when `goesOn` says so. */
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
			if (last && (last.isLeftBehind || !goesOn(moves.length))) break;
			moves.push(orThrow(await move(source, last ? after(last) : start)));
		}
		return { moves };
	} catch (error) {
		return { moves, error };
	}
}

function after({ destination, edit }: Moved): MoveDestination {
	return {
		note: destination,
		findTarget: byNode({ outline: edit.after, nodes: newlyPlaced(edit).slice(-1) }, (item) => ({
			place: 'after',
			item,
		})),
	};
}
