import type { App, TFile } from 'obsidian';
import type { Outcome } from '../core/edit/edit';
import { toDoc } from '../core/note-text';
import { reverseSince } from './moves/reverse-since';
import { refuse } from '../core/edit/refusal';
import type { Notes, Operation } from './notes';
import { liveEditorOf } from './open-notes';

const SAVE_ATTEMPTS = 5;
const SAVE_PAUSE_MS = 100;

/** An edit that others depend on: once this resolves it is on the disk. If it rejects, the edit is taken back. */
export async function editAndSave(app: App, notes: Notes, file: TFile, operation: Operation): Promise<Outcome> {
	const outcome = await notes.edit(file, operation, { isUndoable: false });
	if (!outcome.ok) return outcome;
	try {
		await saveEditor(app, file);
		return outcome;
	} catch (error) {
		await notes
			.edit(file, (current) => reverseSince(outcome, current) ?? refuse('unsafe'), { isUndoable: false })
			.catch(() => null);
		throw error;
	}
}

/** An editor saves two seconds late, and `save()` does nothing while another save runs: so read the file back. */
async function saveEditor(app: App, file: TFile): Promise<void> {
	const live = liveEditorOf(app, file);
	if (!live) return;
	for (let attempt = 0; attempt < SAVE_ATTEMPTS; attempt++) {
		const saving = toDoc(live.view.getViewData());
		await live.view.save();
		if (toDoc(await app.vault.read(file)).eq(saving)) return;
		await sleep(SAVE_PAUSE_MS);
	}
	throw new Error('Its editor did not save it.');
}
