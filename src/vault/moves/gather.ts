import { orThrow } from '../../core/edit/refusal-messages';
import type { Source } from '../note-store';
import type { Services } from '../services';
import { pacer } from '../slices';
import type { Moved } from './mover';
import { byNode, type Destination } from './places';

export interface Gathered {
	moves: Moved[];
	/** What kept the next source, and those after it, from moving. */
	error?: unknown;
}

/**
 * Moves nodes of several notes to one place, in their order, as one step to undo.
 * Stops at a failure or a copy, and when `goesOn`, which is told how many notes are done, says so.
 */
export function gather(
	{ store, todos }: Pick<Services, 'store' | 'todos'>,
	sources: readonly Source[],
	start: Destination,
	goesOn: (done: number) => boolean,
): Promise<Gathered> {
	const moves: Moved[] = [];
	const pace = pacer();
	// One note's move may rewrite the links in another's nodes, or put their twins beside them.
	return store.following(sources, async () => {
		try {
			for (const source of sources) {
				const last = moves.at(-1);
				if (last) await pace();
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

function after({ source, file, edit }: Moved): Destination {
	const nodes = source === file ? edit.placed.map((node) => edit.track(node)) : edit.arrived;
	return { file, place: byNode({ outline: edit.after, nodes: nodes.slice(-1) }, (item) => ({ place: 'after', item })) };
}
