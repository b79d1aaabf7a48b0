import { isCutFrom } from '../../api/addresses';
import { withoutBlockId } from '../../core/inline/block-id';
import { itemsNamed } from '../../core/text/fold';
import type { Entry, NoteWrite, Origin } from '../../vault/journal/entry';
import { revert, type Reverted } from '../../vault/journal/revert';
import type { Note, NoteStore } from '../../vault/note-store';
import { MAX_LISTED } from '../refusals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { cutShort, leading, shownChanges } from './bounds.mjs';
import type { Result } from './tool.mjs';

/** This is what one call of a tool wrote. */
export interface Made {
	tool: string;
	/** It was about these todos, or this section. */
	subjects: readonly { path: string; text: string; wholeText?: string }[];
	/**
	 * Each todo has its own entry in the journal. In one entry, two todos that swap notes could not be undone in an order
	 * that is safe.
	 */
	origins: Origin[];
}

interface Kept extends Made {
	newNotes: readonly Note[];
}

/** `problem` says why the rest of a call's writes are still there. */
interface Undone {
	writes: NoteWrite[];
	skipped: Note[];
	deleted: Note[];
	problem?: string;
}

/** Knows what each write of this server was about, so that `undo` can say and check which one it takes back. */
export class History {
	private made: Kept[] = [];

	constructor(private readonly vault: FolderVault) {}

	/** Call this in the request that made the writes. */
	add(made: Made): Kept {
		const { journal, newNotes } = this.vault;
		const isKept = (origin: Origin) => journal.isUndone(origin) === false;
		// The journal has no dry run, no write that changed nothing, and none that is too long ago.
		const kept = { ...made, origins: made.origins.filter(isKept), newNotes };
		this.made = [kept, ...this.made].filter(({ origins }) => origins.length && origins.every(isKept));
		return kept;
	}

	/** Takes back what a call had written when it failed. It resolves to false if some of that stays. */
	async abandon(made: Made): Promise<boolean> {
		const { problem, skipped } = await this.revertAll(this.add(made), false);
		return problem === undefined && !skipped.length;
	}

	async undo(expect: string | undefined, dryRun: boolean): Promise<Result> {
		const [meant] = expect === undefined ? this.made : this.about(expect.trim());
		if (!meant) {
			const message = this.made.length
				? 'No write that can be undone was about that text. Those that can are in "now", the latest first. "expect" may be left out.'
				: 'There is nothing to undo. Only the writes of this server since it started can be undone.';
			return this.refusal(this.made.length ? 'mismatch' : 'not-applicable', message);
		}
		for (const { note } of this.entriesOf(meant).flatMap(({ writes }) => writes))
			this.vault.api.store.checkWritable?.(note.path);
		const undone = shown(meant);
		const trial = await this.revertAll(meant, true);
		const { writes, skipped, deleted, problem } = dryRun || trial.problem ? trial : await this.revertAll(meant, false);
		if (problem !== undefined) {
			const isPartial = !trial.problem && writes.length > 0;
			const advice = isPartial ? 'Call undo again for the rest.' : 'To undo an earlier write, give its text as expect.';
			const why = isPartial ? problem.replace(' Nothing was changed.', '') : problem;
			const outcome = isPartial ? 'was undone only in part' : 'cannot be undone';
			return this.refusal(
				isPartial ? 'failed' : 'unsafe',
				`The ${undone.tool} in ${undone.path} ${outcome}: ${why} ${advice}`,
			);
		}
		return {
			undone,
			dryRun,
			...shownChanges(writes),
			...(skipped.length > 0 && { skipped: skipped.map(({ path }) => path) }),
			...(deleted.length > 0 && { deleted: deleted.map(({ path }) => path) }),
		};
	}

	private about(given: string): Kept[] {
		const textsOf = ({ subjects }: Made) =>
			subjects.flatMap(({ text, wholeText = text }) =>
				[text, withoutBlockId(text), wholeText].map((each) => (isCutFrom(given, each) ? given : each)),
			);
		return itemsNamed(this.made, given, textsOf);
	}

	private entriesOf({ origins }: Made): Entry[] {
		return origins.flatMap((origin) => this.vault.journal.entryOf(origin) ?? []);
	}

	/** Reverts a call's entries, the last first. A trial does so in memory. */
	private async revertAll(made: Kept, isTrial: boolean): Promise<Undone> {
		const { journal } = this.vault;
		const { store } = this.vault.writer(isTrial).api;
		const entries = this.entriesOf(made);
		const undone: Undone = { writes: [], skipped: [], deleted: [] };
		for (const entry of entries.toReversed()) {
			const result: Reverted = await (isTrial ? revert(store, entry) : journal.revert(entry.origin));
			if (!result.ok) return { ...undone, problem: result.message };
			undone.writes.push(...result.entry.writes);
			undone.skipped.push(...result.skipped);
			if (!isTrial) made.origins.pop();
			this.made = this.made.filter(({ origins }) => origins.length);
		}
		for (const note of made.newNotes) if (await deleteIfAsMade(store, note, entries)) undone.deleted.push(note);
		return undone;
	}

	private refusal(reason: string, message: string): Result {
		return { ok: false, reason, message, now: leading(this.made.slice(0, MAX_LISTED).map(shown)) };
	}
}

/** A note that was made for a call goes again, unless someone has written in it. */
async function deleteIfAsMade(store: NoteStore, note: Note, entries: readonly Entry[]): Promise<boolean> {
	const first = entries.flatMap(({ writes }) => writes).find((write) => write.note === note);
	try {
		const now = await store.read(note);
		if (!now.ok || !first?.edit.before.doc.eq(now.doc)) return false;
		await store.trash(note);
		return true;
	} catch {
		// The undo itself has been made, and a note that stays does no harm.
		return false;
	}
}

function shown({ tool, subjects }: Made) {
	const [{ path, text } = { path: '', text: '' }] = subjects;
	return { tool, path, text: cutShort(text), ...(subjects.length > 1 && { total: subjects.length }) };
}
