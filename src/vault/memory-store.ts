import { Text } from '@codemirror/state';
import type { Outcome } from '../core/edit/edit';
import type { Refusal } from '../core/edit/refusal';
import type { Operation } from '../core/kinds/note-kind';
import { Outline } from '../core/outline/outline';
import type { Statuses } from '../core/outline/status';
import { withoutExtension } from '../core/text/paths';
import type { LinkTest, Note, NoteNodes, NoteStore } from './note-store';

/** Reads from another store, and keeps every write in memory. A dry run is the real thing over this. */
export class MemoryStore implements NoteStore {
	private readonly written = new Map<Note, Outline>();
	private readonly created = new Map<string, Note>();

	constructor(
		private readonly below: NoteStore,
		private readonly statuses: Statuses,
	) {}

	find(path: string): Note | null {
		return this.created.get(path) ?? this.below.find(path);
	}

	async read(note: Note): Promise<Outline | Refusal> {
		return this.written.get(note) ?? this.below.read(note);
	}

	async edit(note: Note, operation: Operation): Promise<Outcome> {
		const outline = await this.read(note);
		const outcome = outline.ok ? operation(outline) : outline;
		if (outcome.ok) this.written.set(note, outcome.after);
		return outcome;
	}

	create(path: string): Promise<Note> {
		const note = { path, basename: withoutExtension(path.split('/').at(-1) ?? '') };
		this.created.set(path, note);
		this.written.set(note, Outline.of(Text.empty, this.statuses));
		return Promise.resolve(note);
	}

	trash({ path }: Note): Promise<void> {
		this.created.delete(path);
		return Promise.resolve();
	}

	resolve(linkPath: string, from: string): string | null {
		return this.below.resolve(linkPath, from);
	}

	linkingNotes(isWanted: LinkTest): { known: Note[]; unknown: Note[] } {
		return this.below.linkingNotes(isWanted);
	}

	following<T>(_: readonly NoteNodes[], work: () => Promise<T>): Promise<T> {
		return work();
	}
}
