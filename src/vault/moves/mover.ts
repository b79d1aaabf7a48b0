import { Text } from '@codemirror/state';
import type { App, TFile } from 'obsidian';
import type { Cargo } from '../../core/edit/arrival';
import { Edit, type Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import { locate, type Sighting } from '../../core/locate';
import { Relocation } from '../../core/move/relocation';
import { outermost } from '../../core/operations/nodes';
import { placeNodes } from '../../core/operations/place';
import { cargoOf, cargoText, extractNodes } from '../../core/operations/transfer';
import { Outline } from '../../core/outline';
import { messageOf } from '../../editor/notices';
import { createNote } from '../new-note';
import type { NodeOperation, Notes, Operation } from '../notes';
import { indentUnitOf } from '../private-api';
import { editAndSave } from '../saved-edit';
import type { Backlinks } from './backlinks';
import type { MoveHistory, MoveRecord } from './move-history';
import { at, atEnd, type Place } from './places';
import type { Write } from './reverse-since';

export type Destination = { file: TFile; place: Place; prepare?: Operation } | { newPath: string };

export interface MoveOptions {
	/** An edit of the source that is part of the move, such as ticking. It is run twice, and must do the same. */
	prepare?: NodeOperation;
	/** If the source cannot be changed, takes the copy out of the destination again, and rejects. */
	isAllOrNothing?: boolean;
	/** Runs the destination's edit, for a note that is read in a way of its own. */
	around?: (outline: Outline, operation: Operation) => Outcome;
	/** An earlier move that this one is undone with. */
	joins?: MoveRecord;
}

export interface Moved {
	ok: true;
	source: TFile;
	file: TFile;
	/** The destination's edit, whose arrivals are the moved nodes if it is another note. */
	edit: Edit;
	/** True if the destination has the text, but the source could not be relieved of it. */
	isCopy: boolean;
	/** Notes whose links to the moved text could not be changed. */
	unlinked: TFile[];
	record: MoveRecord;
	text: string;
	/** Writes the text into the destination once more, if `isLost`. Resolves to false if that failed. */
	deliverAgain(isLost: (outline: Outline) => boolean): Promise<boolean>;
}

/** Moves items and sections between notes. The destination is on the disk before the source is touched. */
export class Mover {
	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly backlinks: Backlinks,
		private readonly history: MoveHistory,
	) {}

	/** Rejects, with the source untouched, if the destination cannot be written. */
	move(source: TFile, seen: Sighting, destination: Destination, options: MoveOptions = {}): Promise<Moved | Refusal> {
		return this.history.inTurn(() =>
			'file' in destination && destination.file === source
				? this.moveWithin(source, seen, destination.place, options)
				: this.moveBetween(source, seen, destination, options),
		);
	}

	private async moveWithin(file: TFile, seen: Sighting, place: Place, options: MoveOptions): Promise<Moved | Refusal> {
		const { around = directly } = options;
		const move: NodeOperation = (outline, nodes) => {
			const packed = pack(outline, nodes, options);
			if (!packed.ok) return packed;
			const { edit, cargo } = packed;
			const placed = edit.andThen((after) =>
				at(place, after, (target) => placeNodes(after, cargo.items, target, indentUnitOf(this.app))),
			);
			return placed.ok ? placed.placing(outermost(outline, nodes)) : placed;
		};
		const edit = await this.notes.editNodes(file, seen, (outline, nodes) =>
			around(outline, (ready) => move(ready, nodes)),
		);
		if (!edit.ok) return edit;
		const record = this.history.add({ arrival: { file, edit }, isWithinNote: true }, options.joins);
		return {
			ok: true,
			source: file,
			file,
			edit,
			isCopy: false,
			unlinked: [],
			record,
			text: '',
			deliverAgain: () => Promise.resolve(true),
		};
	}

	private async moveBetween(
		source: TFile,
		seen: Sighting,
		destination: Destination,
		options: MoveOptions,
	): Promise<Moved | Refusal> {
		const outline = await this.notes.readForEdit(source);
		if (!outline.ok) return outline;
		const located = locate(seen, outline);
		if (!located.ok) return located;
		const packed = pack(outline, located.nodes, options);
		if (!packed.ok) return packed;
		const { cargo } = packed;
		const trial = extractNodes(cargo);
		if (!trial.ok) return trial;

		const relocation = new Relocation(cargo, {
			get source() {
				return source.path;
			},
			get destination() {
				return 'file' in destination ? destination.file.path : destination.newPath;
			},
			resolve: (linkPath, from) => this.backlinks.resolve(linkPath, from),
		});
		const arrival = await this.arrive(relocation, destination, options);
		if ('reason' in arrival) return arrival;
		const text = cargoText(cargo);
		const left = this.notes.exists(arrival.file)
			? await this.leave(relocation, source, { outline, nodes: located.nodes }, text, options)
			: new Error(`${arrival.file.basename} was deleted.`);
		if (left instanceof Error && options.isAllOrNothing && (await this.history.takeBack(arrival))) throw left;
		const departure = left instanceof Error ? undefined : left;
		const { relinks, unlinked } = departure
			? await this.relink(relocation, [source, arrival.file])
			: { relinks: [], unlinked: [] };
		const writes = { arrival, departure, relinks, isNewNote: 'newPath' in destination };
		const record = this.history.add(writes, options.joins);
		for (const { file } of [arrival, ...(departure ? [departure] : [])]) this.notes.recordShared(file, record);

		const deliverAgain: Moved['deliverAgain'] = (isLost) =>
			this.history.inTurn(async () => {
				const current = await this.notes.read(arrival.file);
				if (record.isUndone || !current.ok || !isLost(current)) return true;
				const again = await this.arrive(relocation, destination, options);
				if ('file' in again) writes.arrival = again;
				return 'file' in again;
			});
		return { ok: true, source, ...arrival, isCopy: !departure, unlinked, record, text, deliverAgain };
	}

	private async arrive(
		relocation: Relocation,
		destination: Destination,
		{ around = directly }: MoveOptions,
	): Promise<Write | Refusal> {
		const insert = (outline: Outline, place: Place) =>
			at(place, outline, (target) => relocation.arrive(outline, target, indentUnitOf(this.app)));
		if ('newPath' in destination) {
			const edit = insert(Outline.of(Text.empty), atEnd);
			return edit.ok
				? { file: await createNote(this.app, destination.newPath, edit.after.doc.toString()), edit }
				: edit;
		}
		const { file, place, prepare } = destination;
		const edit = await editAndSave(this.app, this.notes, file, (outline) => {
			const prepared = prepare?.(outline) ?? Edit.none(outline);
			return prepared.ok ? prepared.andThen((after) => around(after, (ready) => insert(ready, place))) : prepared;
		});
		return edit.ok ? { file, edit } : edit;
	}

	/** Only the very text that was copied is removed. */
	private async leave(
		relocation: Relocation,
		file: TFile,
		seen: Sighting,
		text: string,
		options: MoveOptions,
	): Promise<Write | Error> {
		const removeUnchanged: NodeOperation = (outline, nodes) => {
			const packed = pack(outline, nodes, options);
			return packed.ok && cargoText(packed.cargo) === text
				? packed.edit.andThen(() => relocation.leave(packed.cargo))
				: refuse('gone');
		};
		const edit = await this.notes.editNodes(file, seen, removeUnchanged, { isUndoable: false }).catch(messageOf);
		if (typeof edit === 'string') return new Error(`${file.basename} could not be written. ${edit}`);
		return edit.ok ? { file, edit } : new Error(`${file.basename} changed meanwhile. Try again.`);
	}

	private async relink(
		relocation: Relocation,
		done: readonly TFile[],
	): Promise<{ relinks: Write[]; unlinked: TFile[] }> {
		const result = { relinks: [] as Write[], unlinked: [] as TFile[] };
		if (!relocation.movesAnchors) return result;
		const { known, unknown } = this.backlinks.candidates((file, subpath) => relocation.affects(file, subpath));
		for (const file of [...known, ...unknown].filter((each) => !done.includes(each))) {
			const relink = (outline: Outline) => relocation.relink(outline, file.path);
			const outline = await this.notes.read(file).catch(() => null);
			if (outline?.ok ? relink(outline).changes.empty : !known.includes(file)) continue;
			const edit = await this.notes.edit(file, relink, { isUndoable: false }).catch(() => null);
			if (edit?.ok) result.relinks.push({ file, edit });
			else result.unlinked.push(file);
		}
		return result;
	}
}

const directly = (outline: Outline, operation: Operation) => operation(outline);

function pack(
	outline: Outline,
	nodes: number[],
	{ prepare }: MoveOptions,
): { ok: true; edit: Edit; cargo: Cargo } | Refusal {
	const edit = prepare?.(outline, nodes) ?? Edit.none(outline);
	return edit.ok
		? {
				ok: true,
				edit,
				cargo: cargoOf(
					edit.after,
					nodes.map((node) => edit.track(node)),
				),
			}
		: edit;
}
