import { Edit, inSequence, type Outcome } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import { RefusalError, orThrow } from '../../core/edit/refusal-messages';
import { textOfSubtrees } from '../../core/operations/transfer';
import { Outline, type Nodes } from '../../core/outline/outline';
import { nameOfNote } from '../../core/text/paths';
import { locate } from '../../core/tracking/locate';
import type { Placement } from '../destination';
import { firstStep, type Origin } from '../journal/entry';
import { reverting } from '../journal/revert';
import { exists, type Note } from '../note-store';
import type { NoteNodes } from '../note-writer';
import { yielder } from '../yield-when-busy';
import { BatchArrival, type Arrival, type Part } from './batch-arrival';
import { Departure } from './departure';
import { atDestination, ofDestination } from './destination-failure';
import { wasDeleted, type MoveWriter, type MoveWriterSetUp } from './move-writer';

/** A batch moves nodes of many notes into one. */
export interface Batch {
	sources: readonly NoteNodes[];
	/** Splits a note's nodes into groups that go to the same place. It may leave some out. */
	groupsOf(nodes: Nodes): number[][];
	/** The destination has this path, or will have. */
	destinationPath: string;
	/** This is asked only once something is to go there. */
	destination(): Promise<Note | { newPath: string }>;
	placementOf(source: Note, group: Nodes, destination: Note): Placement;
}

/** So many nodes left a note, of which `merged` were in the destination already. The others start at `arrival`. */
export interface Shipped {
	count: number;
	merged: number;
	arrival?: NoteNodes;
}

export type BatchResult = Shipped | { error: unknown };

/** A note's nodes have moved, but the links to them in some other notes could not be changed. */
export class UnlinkedError extends Error {
	constructor(
		readonly shipped: Shipped,
		paths: Iterable<string>,
	) {
		super(`Its todos were moved, but the links in ${[...paths].join(', ')} could not be updated.`);
	}
}

/** A load is all that leaves one note. */
interface Load {
	index: number;
	source: NoteNodes;
	subtrees: Nodes;
	parts: Part[];
	arrival: Arrival;
	departure: Edit;
}

/**
 * Moves as `MoveWriter` does, but writes the destination once for many notes. A note's nodes all move, or all stay.
 * The writes are planned beforehand, and again only for a note that has changed by the time of its write.
 */
export class BatchWriter {
	private readonly results: BatchResult[] = [];
	private loads: Load[] = [];
	private target: { note: Note; arrivals: BatchArrival; isNewNote: boolean } | undefined;

	constructor(
		private readonly setUp: MoveWriterSetUp,
		private readonly moves: MoveWriter,
		private readonly origin: Origin,
		private readonly batch: Batch,
	) {}

	/** Resolves to a result for each of the first sources. A note that links must follow out of ends the batch. */
	async write(): Promise<BatchResult[]> {
		const yieldWhenBusy = yielder();
		for (const [index, source] of this.batch.sources.entries()) {
			this.results.push({ count: 0, merged: 0 });
			await this.plan(index, source).catch((error: unknown) => (this.results[index] = { error }));
			if (this.loads.at(-1)?.parts.some(({ plan }) => plan.movesAnchors)) break;
			await yieldWhenBusy();
		}
		try {
			if (this.target && this.loads.length) await this.deliver(this.target);
		} catch (error) {
			for (const { index } of this.loads) this.results[index] = { error };
		}
		return this.results;
	}

	private async plan(index: number, { note: from, seen }: NoteNodes): Promise<void> {
		const { store, writer, rulesFor } = this.setUp;
		const outline = orThrow(await writer.read(from));
		const groups = this.batch.groupsOf({ outline, nodes: orThrow(locate(seen, outline)).nodes });
		if (!groups.length) return;
		store.checkWritable?.(from.path);
		const source = { note: from, seen: { outline, nodes: groups.flat().sort((a, b) => a - b) } };
		const subtrees = rulesFor(from.path).subtreesOf(source.seen);
		const partsFor = (note: Note) =>
			groups.map((nodes) => ({
				subtrees: { outline: subtrees.outline, nodes },
				placement: this.batch.placementOf(from, { outline, nodes }, note),
				plan: this.moves.plan({ outline: subtrees.outline, nodes }, from, note),
			}));
		const { note, arrivals } = (this.target ??= await this.openTarget(source, partsFor));
		if (note === from) return;
		const parts = partsFor(note);
		const arrival = await atDestination(note.path, () => arrivals.plan(parts));
		const departure = orThrow(this.leave({ source, subtrees, parts }, outline, source.seen.nodes));
		arrivals.add(arrival);
		this.loads.push({ index, source, subtrees, parts, arrival, departure });
	}

	/** No note is made for what could not leave its own, or be written into the new one. */
	private async openTarget(source: NoteNodes, partsFor: (note: Note) => Part[]) {
		const { store, rulesFor } = this.setUp;
		const { outline, nodes } = source.seen;
		const leaving = new Departure(rulesFor(source.note.path)).attempt(outline, nodes);
		if ('reason' in leaving) throw new RefusalError(leaving);
		if (store.isOutside?.(source.note)) throw new RefusalError(refuse('outside'));
		return atDestination(this.batch.destinationPath, () => this.openDestination(partsFor));
	}

	private async openDestination(partsFor: (note: Note) => Part[]) {
		const { store, writer } = this.setUp;
		const to = await this.batch.destination();
		if ('path' in to && store.isOutside?.(to)) throw new RefusalError(refuse('outside'));
		if ('path' in to && !exists(store, to)) throw wasDeleted(to);
		if ('newPath' in to) {
			const future = { path: to.newPath, basename: nameOfNote(to.newPath) };
			this.arrivalsIn(future, Outline.empty).plan(partsFor(future));
		}
		const note = 'newPath' in to ? await store.create(to.newPath) : to;
		return { note, arrivals: this.arrivalsIn(note, orThrow(await writer.read(note))), isNewNote: 'newPath' in to };
	}

	private arrivalsIn(note: Note, outline: Outline): BatchArrival {
		return new BatchArrival(outline, note.path, (current, { placement, subtrees, plan }) =>
			this.moves.receive(note.path, current, placement, subtrees, plan),
		);
	}

	/** Only the very text that was copied is removed. */
	private leave(
		load: Pick<Load, 'source' | 'subtrees' | 'parts'>,
		outline: Outline,
		nodes: readonly number[],
	): Outcome {
		const { source, subtrees: copied, parts } = load;
		return new Departure(this.setUp.rulesFor(source.note.path)).run(outline, nodes, (subtrees) => {
			if (subtrees.outline !== copied.outline && textOfSubtrees(subtrees) !== textOfSubtrees(copied))
				return refuse('gone');
			const lines = new Map(copied.nodes.map((node, index) => [node, subtrees.nodes[index] ?? 0]));
			return inSequence(Edit.none(subtrees.outline), parts, (part, soFar) =>
				part.plan.leave({
					outline: soFar.after,
					nodes: part.subtrees.nodes.map((node) => soFar.track(lines.get(node) ?? 0)),
				}),
			);
		});
	}

	private async deliver(target: NonNullable<typeof this.target>): Promise<void> {
		const { writer, journal } = this.setUp;
		const { origin } = this;
		const { note, isNewNote } = target;
		const step = firstStep(Object.assign(origin, { spansNotes: true }), 1);
		const arrive = (outline: Outline) => {
			if (!outline.readsAs(target.arrivals.edit.before)) target.arrivals = this.replan(note, outline);
			return target.arrivals.edit;
		};
		const write = async () => orThrow(await writer.edit(note, arrive, { step, isDurable: true }));
		const edit = await atDestination(note.path, write);
		const departures = new Map<Load, Edit | Error>();
		const yieldWhenBusy = yielder();
		for (const load of this.loads) {
			departures.set(load, await this.depart(load, note));
			await yieldWhenBusy();
		}
		const [firstFailure] = departures.values();
		const haveAllFailed = [...departures.values()].every((departure) => departure instanceof Error);
		if (haveAllFailed && (await this.moves.revertArrival(step, note, edit))) throw firstFailure as Error;

		if (!edit.changes.empty) journal.add(origin, { note, edit, gain: 1, isNewNote });
		const steps = target.arrivals.stepsInWhole();
		for (const [load, departure] of departures) {
			if (departure instanceof Error) continue;
			journal.add(origin, { note: load.source.note, edit: departure, gain: -1 });
			this.results[load.index] = await this.finish(load, note, steps);
		}
		for (const [load, departure] of [...departures].reverse())
			if (departure instanceof Error) this.results[load.index] = { error: await this.takeBack(load, note, departure) };
	}

	private replan(note: Note, outline: Outline): BatchArrival {
		const arrivals = this.arrivalsIn(note, outline);
		this.loads = this.loads.filter((load) => {
			try {
				load.arrival = arrivals.plan(load.parts);
				// An id may have been given another name this time.
				load.departure = orThrow(this.leave(load, load.source.seen.outline, load.source.seen.nodes));
				arrivals.add(load.arrival);
				return true;
			} catch (error) {
				this.results[load.index] = { error };
				return false;
			}
		});
		return arrivals;
	}

	private depart(load: Load, destination: Note): Promise<Edit | Error> | Error {
		if (!exists(this.setUp.store, destination)) return ofDestination(destination.path, wasDeleted(destination));
		return this.moves.depart(this.origin, load.source, (outline, nodes) =>
			outline.readsAs(load.departure.before) ? load.departure : this.leave(load, outline, nodes),
		);
	}

	private async finish({ source, parts, arrival }: Load, note: Note, steps: Map<Edit, Edit>): Promise<BatchResult> {
		const { origin, moves } = this;
		const edits = parts.map((_, index) => steps.get(arrival.steps[index] as Edit) as Edit);
		const unlinked = new Set<string>();
		for (const [index, { plan, placement }] of parts.entries()) {
			const relinked = await moves.relink(origin, plan, [source.note, note]);
			for (const write of relinked.relinks) this.setUp.journal.add(origin, write);
			for (const { path } of relinked.unlinked) unlinked.add(path);
			const edit = edits[index] as Edit;
			if (edit.arrived.length) moves.announce(firstStep(origin, 1), { note, ...placement }, edit);
		}
		const [count, arrived] = [source.seen.nodes.length, edits.flatMap((edit) => edit.arrived)];
		const seen = { outline: (edits[0] as Edit).after, nodes: arrived.slice(0, 1) };
		const shipped = { count, merged: count - arrived.length, arrival: { note, seen } };
		return unlinked.size ? { error: new UnlinkedError(shipped, unlinked) } : shipped;
	}

	/** Takes the copy of a load that could not leave its note out of the destination. Resolves to what to tell of it. */
	private async takeBack({ source, arrival }: Load, note: Note, failure: Error): Promise<Error> {
		const { writer, journal } = this.setUp;
		const { origin } = this;
		if (arrival.edit.changes.empty) return failure;
		const edit = await writer
			.edit(note, (current) => reverting(arrival.edit, current), { step: firstStep(origin, 1) })
			.catch(() => null);
		journal.add(origin, edit?.ok ? { note, edit, gain: 1 } : await this.moves.tieTo(source.note, source.seen.outline));
		return edit?.ok ? failure : new Error('Its todos were copied, but could not be removed from it.');
	}
}
