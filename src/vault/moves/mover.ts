import { Text } from '@codemirror/state';
import type { Cargo } from '../../core/edit/arrival';
import type { Edit, Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import { messageOf } from '../../core/error-message';
import { locate } from '../../core/locate';
import { Relocation } from '../../core/move/relocation';
import { placeAt } from '../../core/operations/structure';
import { cargoText } from '../../core/operations/transfer';
import { Outline } from '../../core/outline';
import type { NoteRules } from '../note-rules';
import { editNodes, exists, type Note, type NoteStore, type Source } from '../note-store';
import { Departure, type Packing } from './departure';
import type { MoveLog, MoveRecord, MoveWrites } from './move-log';
import { atEnd, type Destination, type NotePlace } from './places';
import { reversal, type Write } from './reverse-since';

export interface MoveOptions {
	pack?: Packing;
	/** If the source cannot be changed, takes the copy out of the destination again, and rejects. */
	isAllOrNothing?: boolean;
	/** An earlier move that this one is undone with. */
	joins?: MoveRecord;
}

export interface Moved {
	ok: true;
	source: Note;
	file: Note;
	/** The destination's edit, whose arrivals are the moved nodes if it is another note. */
	edit: Edit;
	/** True if the destination has the text, but the source could not be relieved of it. */
	isCopy: boolean;
	/** Notes whose links to the moved text could not be changed. */
	unlinked: Note[];
	record: MoveRecord;
}

/** Nodes that have come into a note, for whoever keeps a template from overwriting them. */
export interface Delivery extends Write {
	/** Writes some of them once more, from a text of that note which had them. */
	repeat(lost: Cargo): Promise<Outcome>;
}

const PART_OF_MOVE = { isUndoable: false };

/** Orders the writes of a move. The destination is on the disk before the source is touched. */
export class Mover {
	constructor(
		private readonly store: NoteStore,
		private readonly log: MoveLog,
		private readonly rulesFor: (path: string) => NoteRules,
		private readonly onDelivery: (delivery: Delivery) => void,
	) {}

	/** Rejects, with the source untouched, if the destination cannot be written. */
	move(source: Source, destination: Destination, options: MoveOptions = {}): Promise<Moved | Refusal> {
		return this.store.following([source], () =>
			this.log.inTurn(() =>
				'file' in destination && destination.file === source.file
					? this.moveWithin(source, destination, options)
					: this.moveBetween(source, destination, options),
			),
		);
	}

	/** Tells of an edit's arrivals. `writes` is the move that they came with, whose undo must follow them. */
	announce(where: NotePlace, edit: Edit, writes?: MoveWrites): void {
		const { file } = where;
		const repeat = async (lost: Cargo) => {
			const place = (outline: Outline) => placeOrEnd(where, outline);
			const again = await this.arrive(lost, this.relocation(lost, file, file), { ...where, place });
			if (again.ok && writes && lost.items.length === edit.arrived.length) writes.arrival = { file, edit: again };
			return again;
		};
		this.onDelivery({ file, edit, repeat: (lost) => this.log.inTurn(() => repeat(lost)) });
	}

	private async moveWithin(source: Source, where: NotePlace, { joins }: MoveOptions): Promise<Moved | Refusal> {
		const { file } = source;
		const edit = await editNodes(this.store, source, (outline, nodes) =>
			this.rulesFor(file.path).runAt(outline, nodes, where, placeAt),
		);
		if (!edit.ok) return edit;
		const record = this.log.add({ arrival: { file, edit }, isWithinNote: true }, joins);
		return { ok: true, source: file, file, edit, isCopy: false, unlinked: [], record };
	}

	private async moveBetween(
		{ file: from, seen }: Source,
		destination: Destination,
		options: MoveOptions,
	): Promise<Moved | Refusal> {
		const { store } = this;
		const outline = await store.read(from);
		if (!outline.ok) return outline;
		const located = locate(seen, outline);
		if (!located.ok) return located;
		const departure = new Departure(this.rulesFor(from.path), options.pack);
		const cargo = departure.attempt(outline, located.nodes);
		if ('reason' in cargo) return cargo;

		const where = 'file' in destination ? destination : await this.createFor(cargo, from, destination.newPath);
		if ('reason' in where) return where;
		const { file } = where;
		const relocation = this.relocation(cargo, from, file);
		const edit = await this.arrive(cargo, relocation, where);
		if (!edit.ok) return edit;
		const arrival = { file, edit };

		const left = exists(store, file)
			? await this.leave({ file: from, seen: { outline, nodes: located.nodes } }, departure, cargo, relocation)
			: new Error(`${file.basename} was deleted.`);
		if (left instanceof Error && options.isAllOrNothing && (await this.takeBack(arrival))) throw left;
		const isCopy = left instanceof Error;
		const { relinks, unlinked } = isCopy ? { relinks: [], unlinked: [] } : await this.relink(relocation, [from, file]);
		const writes = { arrival, departure: isCopy ? undefined : left, relinks, isNewNote: 'newPath' in destination };
		const record = this.log.add(writes, options.joins);
		if (!isCopy) this.announce(where, edit, writes);
		return { ok: true, source: from, file, edit, isCopy, unlinked, record };
	}

	/** Either note may be renamed on the way. */
	private relocation(cargo: Cargo, from: Pick<Note, 'path'>, to: Pick<Note, 'path'>): Relocation {
		return new Relocation(cargo, {
			get source() {
				return from.path;
			},
			get destination() {
				return to.path;
			},
			resolve: (linkPath, path) => this.store.resolve(linkPath, path),
		});
	}

	/** No note is made for what could not be written into it. */
	private async createFor(cargo: Cargo, from: Note, path: string): Promise<NotePlace | Refusal> {
		const trial = this.rulesFor(path).receive(
			Outline.of(Text.empty),
			{ place: atEnd },
			cargo,
			this.relocation(cargo, from, { path }),
		);
		return trial.ok ? { file: await this.store.create(path), place: atEnd } : trial;
	}

	private arrive(cargo: Cargo, relocation: Relocation, where: NotePlace): Promise<Outcome> {
		return this.store.edit(
			where.file,
			(outline) => this.rulesFor(where.file.path).receive(outline, where, cargo, relocation),
			{
				...PART_OF_MOVE,
				isDurable: true,
			},
		);
	}

	/** Only the very text that was copied is removed. */
	private async leave(
		source: Source,
		departure: Departure,
		copied: Cargo,
		relocation: Relocation,
	): Promise<Write | Error> {
		const { file } = source;
		const removeUnchanged = (cargo: Cargo) =>
			cargoText(cargo) === cargoText(copied) ? relocation.leave(cargo) : refuse('gone');
		const edit = await editNodes(
			this.store,
			source,
			(outline, nodes) => departure.run(outline, nodes, removeUnchanged),
			PART_OF_MOVE,
		).catch(messageOf);
		if (typeof edit === 'string') return new Error(`${file.basename} could not be written. ${edit}`);
		return edit.ok ? { file, edit } : new Error(`${file.basename} changed meanwhile. Try again.`);
	}

	/** Resolves to whether the write was reversed. */
	private async takeBack(write: Write): Promise<boolean> {
		const outcome = await this.store.edit(write.file, reversal(write), PART_OF_MOVE).catch(() => null);
		return outcome?.ok ?? false;
	}

	private async relink(relocation: Relocation, done: readonly Note[]): Promise<{ relinks: Write[]; unlinked: Note[] }> {
		const result = { relinks: [] as Write[], unlinked: [] as Note[] };
		if (!relocation.movesAnchors) return result;
		const { known, unknown } = this.store.linkingNotes((file, subpath) => relocation.affects(file, subpath));
		for (const file of [...known, ...unknown].filter((each) => !done.includes(each))) {
			const relink = (outline: Outline) => relocation.relink(outline, file.path);
			const outline = await this.store.read(file).catch(() => null);
			if (outline?.ok ? relink(outline).changes.empty : !known.includes(file)) continue;
			const edit = await this.store.edit(file, relink, PART_OF_MOVE).catch(() => null);
			if (edit?.ok) result.relinks.push({ file, edit });
			else result.unlinked.push(file);
		}
		return result;
	}
}

/** The node that a place was chosen by may have been overwritten too. A script's place then throws. */
function placeOrEnd({ place }: NotePlace, outline: Outline) {
	try {
		const target = place(outline);
		return 'place' in target ? target : atEnd(outline);
	} catch {
		return atEnd(outline);
	}
}
