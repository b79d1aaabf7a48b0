import { Edit, type Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import { MovePlan, type Route } from '../../core/move/move-plan';
import { placeAt } from '../../core/operations/structure';
import { textOfSubtrees } from '../../core/operations/transfer';
import { Outline, type Nodes } from '../../core/outline/outline';
import { locate } from '../../core/tracking/locate';
import { messageOf } from '../../core/util/error-message';
import type { ActionOrder } from '../action-order';
import { atEnd, type Destination, type MoveDestination, type NewNote, type Placement } from '../destination';
import { firstStep, invertStep, type NoteWrite, type Origin, type Step } from '../journal/entry';
import type { Journal } from '../journal/journal';
import { reverting } from '../journal/revert';
import { LinkWriter, type Relinked } from '../link-writer';
import type { NoteRules } from '../note-rules';
import { exists, type Note, type NoteStore } from '../note-store';
import type { NodeOperation, NoteNodes, NoteWriter } from '../note-writer';
import { pause } from '../yield-when-busy';
import { Departure, type Packing } from './departure';
import { atDestination, ofDestination } from './destination-failure';

export interface MoveOptions {
	pack?: Packing;
	/** If the source cannot be changed, the copy is taken out of the destination again, and the move rejects. */
	isAllOrNothing?: boolean;
}

export interface Moved {
	ok: true;
	origin: Origin;
	source: Note;
	destination: Note;
	/** This is the destination's edit. If that is another note, its arrivals are the moved nodes. */
	edit: Edit;
	/** The destination has the text, but the source could not be relieved of it. */
	isLeftBehind: boolean;
	/** The links to the moved text in these notes could not be changed. */
	unlinked: Note[];
}

/** Nodes that have come into a note, for whoever keeps a template from overwriting them. */
export interface Delivery {
	note: Note;
	edit: Edit;
	/** Writes some of them once more, from a text of that note which had them. */
	repeat(lost: Nodes): Promise<Outcome>;
}

export interface MoveWriterSetUp {
	store: NoteStore;
	writer: NoteWriter;
	order: ActionOrder;
	journal: Journal;
	rulesFor(this: void, path: string): NoteRules;
	onDelivery?(this: void, delivery: Delivery): void;
}

/** The destination has these subtrees on the disk, by this edit. */
interface Copy {
	ok: true;
	edit: Edit;
	subtrees: Nodes;
	plan: MovePlan;
}

/** A todo that the user is typing in leaves only after so long a pause, so that no word is cut in two. */
const TYPING_PAUSE_MS = 700;

export const wasDeleted = ({ basename }: Note): Error => new Error(`${basename} was deleted.`);

/** Orders the writes of a move. The destination is on the disk before the source is touched. */
export class MoveWriter {
	private readonly links: LinkWriter;

	constructor(private readonly setUp: MoveWriterSetUp) {
		this.links = new LinkWriter(setUp.store, setUp.writer);
	}

	/** It rejects, with the source untouched, if the destination cannot be written. */
	move(origin: Origin, source: NoteNodes, to: MoveDestination, options: MoveOptions = {}): Promise<Moved | Refusal> {
		if (origin.kind === 'edit') origin.kind = 'move';
		return this.inTurn(source, to, (now) =>
			'note' in now && now.note === source.note
				? this.moveWithin(origin, source, now)
				: this.moveBetween(origin, source, now, options),
		);
	}

	/** Runs work from a source to a destination once the moves before it are over. */
	inTurn<T>(source: NoteNodes, to: MoveDestination, work: (to: MoveDestination) => Promise<T>): Promise<T> {
		const { store, order, writer } = this.setUp;
		// The destination counts as busy too, so that an undo in its editor waits.
		const arrivals = 'note' in to ? [{ note: to.note, seen: { outline: Outline.empty, nodes: [] } }] : [];
		const start = () => {
			// An earlier move may have made the note since this one was asked for.
			const made = 'newPath' in to && store.find(to.newPath);
			return work(made ? { findTarget: atEnd, ...to, note: made } : to);
		};
		return writer.following([source, ...arrivals], () => order.move(start));
	}

	/** Tells of an edit's arrivals. If they must be written again, the step's entry follows them. */
	announce(step: Step, where: Destination, edit: Edit): void {
		const { journal, order, onDelivery } = this.setUp;
		const { note } = where;
		const repeat = async (lost: Nodes) => {
			const findTarget = (outline: Outline) => targetOrEnd(where, outline);
			const again = await this.copy(step, note, { ...where, findTarget }, () => lost);
			if (!again.ok) return again;
			const isWhole = lost.nodes.length === edit.arrived.length;
			journal.add(step.origin, { note, edit: again.edit, gain: step.gain }, isWhole ? edit : undefined);
			return again.edit;
		};
		onDelivery?.({ note, edit, repeat: (lost) => order.act(() => order.move(() => repeat(lost))) });
	}

	private async moveWithin(origin: Origin, source: NoteNodes, where: Destination): Promise<Moved | Refusal> {
		const { writer, journal, rulesFor } = this.setUp;
		const { note } = source;
		const place: NodeOperation = (outline, nodes) => rulesFor(note.path).runAt(outline, nodes, where, placeAt);
		const edit = await writer.editNodes(source, place, { step: firstStep(origin) });
		if (!edit.ok) return edit;
		if (!edit.changes.empty) journal.add(origin, { note, edit, gain: 0 });
		return { ok: true, origin, source: note, destination: note, edit, isLeftBehind: false, unlinked: [] };
	}

	private async moveBetween(
		origin: Origin,
		source: NoteNodes,
		to: MoveDestination,
		options: MoveOptions,
	): Promise<Moved | Refusal> {
		const { store, writer, journal, rulesFor } = this.setUp;
		const { note: from } = source;
		if (store.isOutside?.(from) || ('note' in to && store.isOutside?.(to.note))) return refuse('outside');
		store.checkWritable?.(from.path);
		const outline = await writer.read(from);
		if (!outline.ok) return outline;
		const located = locate(source.seen, outline);
		if (!located.ok) return located;
		source.seen = { outline, nodes: located.nodes };
		source.isGone = false;
		const departure = new Departure(rulesFor(from.path), options.pack);
		const leaving = departure.attempt(outline, located.nodes);
		if ('reason' in leaving) return leaving;

		const where = 'note' in to ? to : await this.createFor(leaving, from, to);
		if ('reason' in where) return where;
		const { note } = where;
		const step = firstStep(Object.assign(origin, { spansNotes: true }), 1);
		const copy = await this.copyLatest(step, source, departure, where);
		if (!copy.ok) return copy;

		const { edit, subtrees, plan } = copy;
		if (!exists(store, note)) throw ofDestination(note.path, wasDeleted(note));
		const left = await this.leave(origin, source, departure, subtrees, plan);
		const isLeftBehind = left instanceof Error;
		if (isLeftBehind && options.isAllOrNothing && (await this.revertArrival(step, note, edit))) throw left;
		const { relinks, unlinked } = isLeftBehind
			? { relinks: [], unlinked: [] }
			: await this.relink(origin, plan, [from, note]);
		const writes: NoteWrite[] = [
			// Subtrees that the destination has already leave it unchanged.
			...(edit.changes.empty ? [] : [{ note, edit, gain: 1, isNewNote: !('note' in to) }]),
			isLeftBehind ? await this.tieTo(from, outline) : { note: from, edit: left, gain: -1 },
			...relinks,
		];
		for (const write of writes) journal.add(origin, write);
		if (!isLeftBehind && edit.arrived.length) this.announce(step, where, edit);
		return { ok: true, origin, source: from, destination: note, edit, isLeftBehind, unlinked };
	}

	/** Either note may be renamed on the way. */
	plan(subtrees: Nodes, from: Pick<Note, 'path'>, to: Pick<Note, 'path'>, { isCopy = false } = {}): MovePlan {
		const route: Route = {
			get source() {
				return from.path;
			},
			get destination() {
				return to.path;
			},
			resolve: (linkPath, path) => this.setUp.store.resolve(linkPath, path),
		};
		return new MovePlan(subtrees, route, isCopy);
	}

	/** No note is made for what could not be written into it. */
	async createFor(subtrees: Nodes, from: Note, to: NewNote): Promise<Destination | Refusal> {
		const { store } = this.setUp;
		const { newPath: path, create = () => store.create(path), ...given } = to;
		const placement = { findTarget: atEnd, ...given };
		const trial = this.receive(path, Outline.empty, placement, subtrees, this.plan(subtrees, from, { path }));
		return trial.ok ? { note: await atDestination(path, create), ...placement } : trial;
	}

	/** An editor takes typing during a move. So the copy is taken back and made again, until the source has no more. */
	private async copyLatest(step: Step, source: NoteNodes, departure: Departure, where: Destination) {
		const textNow = () =>
			source.isGone ? null : textOfSubtrees(this.setUp.rulesFor(source.note.path).subtreesOf(source.seen));
		let settled = textNow();
		for (;;) {
			let copied = settled;
			const copy = await this.copy(step, source.note, where, () => {
				copied = textNow();
				return source.isGone ? refuse('gone') : departure.attempt(source.seen.outline, source.seen.nodes);
			});
			while (copy.ok && textNow() !== settled) {
				settled = textNow();
				await pause(TYPING_PAUSE_MS);
			}
			if (!copy.ok || copied === settled || !(await this.revertArrival(step, where.note, copy.edit))) return copy;
		}
	}

	/** Asks for the subtrees only at the moment of writing, since a new note first waits for its template. */
	private async copy(step: Step, from: Note, where: Destination, read: () => Nodes | Refusal): Promise<Copy | Refusal> {
		let copied: Omit<Copy, 'ok' | 'edit'> | undefined;
		let subtrees: Nodes | Refusal | undefined;
		const receive = (outline: Outline) => {
			subtrees = read();
			if ('reason' in subtrees) return subtrees;
			copied = { subtrees, plan: this.plan(subtrees, from, where.note) };
			return this.receive(where.note.path, outline, where, subtrees, copied.plan);
		};
		const { note } = where;
		const edit = await atDestination(note.path, () => this.setUp.writer.edit(note, receive, { step, isDurable: true }));
		if (!edit.ok) return edit === subtrees ? edit : ofDestination(note.path, { ...edit });
		return copied ? { ok: true, edit, ...copied } : refuse('gone');
	}

	/** It throws, before anything is written, if a link that would have to follow is in a file that may not be written. */
	receive(path: string, outline: Outline, where: Placement, subtrees: Nodes, plan: MovePlan): Outcome {
		const outcome = this.setUp.rulesFor(path).receive(outline, where, subtrees, plan);
		if (outcome.ok) this.links.checkWritable(plan);
		return outcome;
	}

	/** Only the very text that was copied is removed. */
	private leave(
		origin: Origin,
		source: NoteNodes,
		departure: Departure,
		copied: Nodes,
		plan: MovePlan,
	): Promise<Edit | Error> {
		const removeUnchanged = (subtrees: Nodes) =>
			textOfSubtrees(subtrees) === textOfSubtrees(copied) ? plan.leave(subtrees) : refuse('gone');
		return this.depart(origin, source, (outline, nodes) => departure.run(outline, nodes, removeUnchanged));
	}

	/** Makes the source's write, and resolves to the reason if that fails. */
	async depart(origin: Origin, source: NoteNodes, leave: NodeOperation): Promise<Edit | Error> {
		const edit = await this.setUp.writer.editNodes(source, leave, { step: firstStep(origin, -1) }).catch(messageOf);
		const { basename } = source.note;
		if (typeof edit === 'string') return new Error(`${basename} could not be written. ${edit}`);
		return edit.ok ? edit : new Error(`${basename} changed meanwhile. Try again.`);
	}

	/** Resolves to whether the arrival was reverted. */
	async revertArrival(step: Step, note: Note, edit: Edit): Promise<boolean> {
		const options = { step: invertStep(step), isRevert: true };
		const outcome = await this.setUp.writer
			.edit(note, (current) => reverting(edit, current), options)
			.catch(() => null);
		return outcome?.ok ?? false;
	}

	/** A copy can be undone only while its source stays as it is. The user may delete the original next. */
	async tieTo(note: Note, lastRead: Outline): Promise<NoteWrite> {
		const outline = await this.setUp.writer.read(note).catch(() => null);
		return { note, edit: Edit.none(outline?.ok ? outline : lastRead), gain: 0 };
	}

	async relink(origin: Origin, plan: MovePlan, done: readonly Note[]): Promise<Relinked> {
		return this.links.write(origin, plan, await this.links.holdersFor(plan, done));
	}
}

/** The node that a target was chosen by may have been overwritten too. A script's `findTarget` then throws. */
function targetOrEnd({ findTarget }: Destination, outline: Outline) {
	try {
		const target = findTarget(outline);
		return 'place' in target ? target : atEnd(outline);
	} catch {
		return atEnd(outline);
	}
}
