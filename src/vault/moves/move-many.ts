import { orThrow } from '../../core/edit/refusal-messages';
import { byNode, type MoveDestination } from '../destination';
import type { NoteNodes } from '../note-store';
import type { Services } from '../services';
import { yielder } from '../yield-when-busy';
import type { Moved } from './move-writer';

export interface MovedMany {
	moves: Moved[];
	/** What kept the next source, and those after it, from moving. */
	error?: unknown;
}

/**
 * Moves nodes of several notes to one place, in their order, as one step to undo.
 * Stops at a failure or a copy, and when `goesOn`, which is told how many notes are done, says so.
 */
export function moveMany(
	{ store, todos }: Pick<Services, 'store' | 'todos'>,
	sources: readonly NoteNodes[],
	start: MoveDestination,
	goesOn: (done: number) => boolean,
): Promise<MovedMany> {
	const moves: Moved[] = [];
	const yieldWhenBusy = yielder();
	// One note's move may rewrite the links in another's nodes, or put their twins beside them.
	return store.following(sources, async () => {
		try {
			for (const source of sources) {
				const last = moves.at(-1);
				if (last) await yieldWhenBusy();
				if (last && (last.isCopy || !goesOn(moves.length))) break;
				const destination = last ? after(last) : start;
				moves.push(orThrow(await todos.move(source, destination, { joins: last?.record })));
			}
			return { moves };
		} catch (error) {
			return { moves, error };
		}
	});
}

function after({ source, file, edit }: Moved): MoveDestination {
	const nodes = source === file ? edit.placed.map((node) => edit.track(node)) : edit.arrived;
	return {
		note: file,
		findTarget: byNode({ outline: edit.after, nodes: nodes.slice(-1) }, (item) => ({ place: 'after', item })),
	};
}
