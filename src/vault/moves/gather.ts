import type { TFile } from 'obsidian';
import { orThrow } from '../../core/edit/refusal-messages';
import type { Sighting } from '../../core/locate';
import type { Filing } from '../tasks/filing';
import type { Destination, Moved } from './mover';
import { byNode } from './places';

export interface Source {
	file: TFile;
	seen: Sighting;
}

export interface Gathered {
	moves: Moved[];
	/** What kept the next source, and those after it, from moving. */
	error?: unknown;
}

/** Moves nodes of several notes to one place, in their order, as one step to undo. Stops at a failure or a copy. */
export async function gather(filing: Filing, sources: readonly Source[], start: Destination): Promise<Gathered> {
	const moves: Moved[] = [];
	try {
		for (const { file, seen } of sources) {
			const last = moves.at(-1);
			if (last?.isCopy) break;
			moves.push(orThrow(await filing.move(file, seen, last ? after(last) : start, { joins: last?.record })));
		}
		return { moves };
	} catch (error) {
		return { moves, error };
	}
}

function after({ source, file, edit }: Moved): Destination {
	const nodes = source === file ? edit.placed.map((node) => edit.track(node)) : edit.arrived;
	return { file, place: byNode({ outline: edit.after, nodes: nodes.slice(-1) }, (item) => ({ place: 'after', item })) };
}
