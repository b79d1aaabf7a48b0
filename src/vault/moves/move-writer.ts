import { Text } from '@codemirror/state';
import type { Edit, Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import { MovePlan } from '../../core/move/move-plan';
import { placeAt } from '../../core/operations/structure';
import { textOfSubtrees } from '../../core/operations/transfer';
import { Outline, type Nodes } from '../../core/outline/outline';
import { locate } from '../../core/tracking/locate';
import { messageOf } from '../../core/util/error-message';
import { atEnd, type Destination, type MoveDestination } from '../destination';
import type { NoteRules } from '../note-rules';
import { editNodes, exists, type Note, type NoteNodes, type NoteStore } from '../note-store';
import { Departure, type Packing } from './departure';
import type { MoveLog, MoveRecord, MoveWrites } from './move-log';
import { reversal, type NoteEdit } from './reverse-since';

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
export interface Delivery extends NoteEdit {
	/** Writes some of them once more, from a text of that note which had them. */
	repeat(lost: Nodes): Promise<Outcome>;
}

const PART_OF_MOVE = { isUndoable: false };

/** Orders the writes of a move. The destination is on the disk before the source is touched. */
export class MoveWriter {
	constructor(
		private readonly store: NoteStore,
		private readonly log: MoveLog,
		private readonly rulesFor: (path: string) => NoteRules,
		private readonly onDelivery: (delivery: Delivery) => void,
	) {}

	/** Rejects, with the source untouched, if the destination cannot be written. */
	move(source: NoteNodes, destination: MoveDestination, options: MoveOptions = {}): Promise<Moved | Refusal> {
		return this.store.following([source], () =>
			this.log.inTurn(() =>
				'note' in destination && destination.note === source.note
					? this.moveWithin(source, destination, options)
					: this.moveBetween(source, destination, options),
			),
		);
	}

	/** Tells of an edit's arrivals. `writes` is the move that they came with, whose undo must follow them. */
	announce(where: Destination, edit: Edit, writes?: MoveWrites): void {
		const { note: file } = where;
		const repeat = async (lost: Nodes) => {
			const place = (outline: Outline) => placeOrEnd(where, outline);
			const again = await this.arrive(lost, this.plan(lost, file, file), { ...where, findTarget: place });
			if (again.ok && writes && lost.nodes.length === edit.arrived.length) writes.arrival = { file, edit: again };
			return again;
		};
		this.onDelivery({ file, edit, repeat: (lost) => this.log.inTurn(() => repeat(lost)) });
	}

	private async moveWithin(source: NoteNodes, where: Destination, { joins }: MoveOptions): Promise<Moved | Refusal> {
		const { note: file } = source;
		const edit = await editNodes(this.store, source, (outline, nodes) =>
			this.rulesFor(file.path).runAt(outline, nodes, where, placeAt),
		);
		if (!edit.ok) return edit;
		const record = this.log.add({ arrival: { file, edit }, isWithinNote: true }, joins);
		return { ok: true, source: file, file, edit, isCopy: false, unlinked: [], record };
	}

	private async moveBetween(
		{ note: from, seen }: NoteNodes,
		destination: MoveDestination,
		options: MoveOptions,
	): Promise<Moved | Refusal> {
		const { store } = this;
		const outline = await store.read(from);
		if (!outline.ok) return outline;
		const located = locate(seen, outline);
		if (!located.ok) return located;
		const departure = new Departure(this.rulesFor(from.path), options.pack);
		const subtrees = departure.attempt(outline, located.nodes);
		if ('reason' in subtrees) return subtrees;

		const where = 'note' in destination ? destination : await this.createFor(subtrees, from, destination.newPath);
		if ('reason' in where) return where;
		const { note: file } = where;
		const plan = this.plan(subtrees, from, file);
		const edit = await this.arrive(subtrees, plan, where);
		if (!edit.ok) return edit;
		const arrival = { file, edit };

		const left = exists(store, file)
			? await this.leave({ note: from, seen: { outline, nodes: located.nodes } }, departure, subtrees, plan)
			: new Error(`${file.basename} was deleted.`);
		if (left instanceof Error && options.isAllOrNothing && (await this.takeBack(arrival))) throw left;
		const isCopy = left instanceof Error;
		const { relinks, unlinked } = isCopy ? { relinks: [], unlinked: [] } : await this.relink(plan, [from, file]);
		const writes = { arrival, departure: isCopy ? undefined : left, relinks, isNewNote: 'newPath' in destination };
		const record = this.log.add(writes, options.joins);
		if (!isCopy) this.announce(where, edit, writes);
		return { ok: true, source: from, file, edit, isCopy, unlinked, record };
	}

	/** Either note may be renamed on the way. */
	private plan(subtrees: Nodes, from: Pick<Note, 'path'>, to: Pick<Note, 'path'>): MovePlan {
		return new MovePlan(subtrees, {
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
	private async createFor(subtrees: Nodes, from: Note, path: string): Promise<Destination | Refusal> {
		const trial = this.rulesFor(path).receive(
			Outline.of(Text.empty),
			{ findTarget: atEnd },
			subtrees,
			this.plan(subtrees, from, { path }),
		);
		return trial.ok ? { note: await this.store.create(path), findTarget: atEnd } : trial;
	}

	private arrive(subtrees: Nodes, plan: MovePlan, where: Destination): Promise<Outcome> {
		return this.store.edit(
			where.note,
			(outline) => this.rulesFor(where.note.path).receive(outline, where, subtrees, plan),
			{
				...PART_OF_MOVE,
				isDurable: true,
			},
		);
	}

	/** Only the very text that was copied is removed. */
	private async leave(
		source: NoteNodes,
		departure: Departure,
		copied: Nodes,
		plan: MovePlan,
	): Promise<NoteEdit | Error> {
		const { note: file } = source;
		const removeUnchanged = (subtrees: Nodes) =>
			textOfSubtrees(subtrees) === textOfSubtrees(copied) ? plan.leave(subtrees) : refuse('gone');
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
	private async takeBack(write: NoteEdit): Promise<boolean> {
		const outcome = await this.store.edit(write.file, reversal(write), PART_OF_MOVE).catch(() => null);
		return outcome?.ok ?? false;
	}

	private async relink(plan: MovePlan, done: readonly Note[]): Promise<{ relinks: NoteEdit[]; unlinked: Note[] }> {
		const result = { relinks: [] as NoteEdit[], unlinked: [] as Note[] };
		if (!plan.movesAnchors) return result;
		const { known, unknown } = this.store.linkingNotes((file, subpath) => plan.affects(file, subpath));
		for (const file of [...known, ...unknown].filter((each) => !done.includes(each))) {
			const relink = (outline: Outline) => plan.relink(outline, file.path);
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
function placeOrEnd({ findTarget: place }: Destination, outline: Outline) {
	try {
		const target = place(outline);
		return 'place' in target ? target : atEnd(outline);
	} catch {
		return atEnd(outline);
	}
}
