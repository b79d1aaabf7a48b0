import { Text } from '@codemirror/state';
import type { App, TFile } from 'obsidian';
import type { Cargo } from '../core/edit/arrival';
import type { Edit, Outcome } from '../core/edit/edit';
import { refuse, type Refusal } from '../core/edit/refusal';
import type { Target } from '../core/edit/slot';
import { locate, type Sighting } from '../core/locate';
import { toDoc } from '../core/note-text';
import { placeNodes } from '../core/operations/place';
import { cargoOf, cargoText, extractNodes, insertNodes } from '../core/operations/transfer';
import { Outline } from '../core/outline';
import type { Notes } from './notes';
import { liveEditorOf } from './open-notes';
import { indentUnitOf } from './private-api';

/** A heading as it was seen when it was chosen, or an end of the note. */
export type Place = Sighting | 'top' | 'end';
export type Destination = { file: TFile; place: Place } | { newPath: string };

/** `copied`: the destination has the items, but the source could not be relieved of them. */
export type MoveResult = { ok: true; file: TFile; status: 'moved' | 'copied' } | Refusal;

const SAVE_ATTEMPTS = 5;
const SAVE_PAUSE_MS = 100;

/** Moves items between notes. The destination is on disk before the source is touched. */
export class Mover {
	constructor(
		private readonly app: App,
		private readonly notes: Notes,
	) {}

	/** Rejects, with the source untouched, if the destination cannot be written. */
	async move(source: TFile, seen: Sighting, destination: Destination): Promise<MoveResult> {
		if (!this.notes.exists(source)) return refuse('gone');
		if ('file' in destination && destination.file === source) return this.moveWithin(source, seen, destination.place);

		const outline = await this.notes.read(source);
		const located = locate(seen, outline);
		if (!located.ok) return located;
		const cargo = cargoOf(outline, located.nodes);
		const trial = extractNodes(cargo);
		if (!trial.ok) return trial;

		const written = await ('file' in destination
			? this.insert(cargo, destination.file, destination.place)
			: this.create(cargo, destination.newPath));
		if (!written.ok) return written;
		return { ...written, status: (await this.remove(source, cargo)) ? 'moved' : 'copied' };
	}

	private async moveWithin(file: TFile, seen: Sighting, place: Place): Promise<MoveResult> {
		const outcome = await this.notes.editNodes(file, seen, (outline, items) =>
			atPlace(outline, place, (target) => placeNodes(outline, items, target, indentUnitOf(this.app))),
		);
		return outcome.ok ? { ok: true, file, status: 'moved' } : outcome;
	}

	private async insert(cargo: Cargo, file: TFile, place: Place): Promise<{ ok: true; file: TFile } | Refusal> {
		const outcome = await this.notes.edit(file, (outline) =>
			atPlace(outline, place, (target) => insertNodes(outline, cargo, target, indentUnitOf(this.app))),
		);
		if (!outcome.ok) return outcome;
		await this.saveOrRevert(file, outcome);
		return { ok: true, file };
	}

	private async create(cargo: Cargo, path: string): Promise<{ ok: true; file: TFile } | Refusal> {
		const { vault } = this.app;
		const outcome = insertNodes(Outline.of(Text.empty), cargo, { place: 'note-end' }, indentUnitOf(this.app));
		if (!outcome.ok) return outcome;
		const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
		if (folder && !vault.getFolderByPath(folder)) await vault.createFolder(folder);
		return { ok: true, file: await vault.create(path, outcome.after.doc.toString()) };
	}

	/** An editor saves two seconds late, and `save()` does nothing while another save runs: so read the file back. */
	private async saveOrRevert(file: TFile, edit: Edit): Promise<void> {
		const live = liveEditorOf(this.app, file);
		if (!live) return;
		try {
			for (let attempt = 0; attempt < SAVE_ATTEMPTS; attempt++) {
				const saving = this.notes.peek(file)?.doc ?? edit.after.doc;
				await live.view.save();
				if (toDoc(await this.app.vault.read(file)).eq(saving)) return;
				await sleep(SAVE_PAUSE_MS);
			}
			throw new Error('Its editor did not save it.');
		} catch (error) {
			const { cm } = live;
			if (cm.state.doc.eq(edit.after.doc))
				cm.dispatch({ changes: edit.changes.invert(edit.before.doc), filter: false });
			throw error;
		}
	}

	/** Only the very text that was copied is removed. */
	private async remove(source: TFile, cargo: Cargo): Promise<boolean> {
		const seen = { outline: cargo.source, nodes: cargo.items };
		const removeUnchanged = (outline: Outline, items: number[]) => {
			const current = cargoOf(outline, items);
			return cargoText(current) === cargoText(cargo) ? extractNodes(current) : refuse('gone');
		};
		return this.notes.editNodes(source, seen, removeUnchanged).then(
			({ ok }) => ok,
			() => false,
		);
	}
}

function atPlace(outline: Outline, place: Place, operation: (target: Target) => Outcome): Outcome {
	if (place === 'end') return operation({ place: 'note-end' });
	if (place === 'top') return operation({ place: 'under-heading', heading: null });
	const located = locate(place, outline);
	return located.ok ? operation({ place: 'under-heading', heading: located.nodes[0] ?? null }) : located;
}
