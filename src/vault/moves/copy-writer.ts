import { refuse, type Refusal } from '../../core/edit/refusal';
import { copiesOf } from '../../core/operations/duplicate';
import { paste } from '../../core/operations/paste';
import { staysWithinLimits } from '../../core/outline/limits';
import type { Nodes, Outline } from '../../core/outline/outline';
import { locate } from '../../core/tracking/locate';
import type { Destination, MoveDestination } from '../destination';
import { firstStep, type Origin } from '../journal/entry';
import type { Note } from '../note-store';
import type { NoteNodes } from '../note-writer';
import { atDestination, ofDestination } from './destination-failure';
import type { Moved, MoveWriter, MoveWriterSetUp } from './move-writer';

/** Writes a copy of some nodes as a move writes them, with links and footnotes that keep their meaning. */
export class CopyWriter {
	constructor(
		private readonly setUp: MoveWriterSetUp,
		private readonly moves: MoveWriter,
	) {}

	copy(origin: Origin, source: NoteNodes, destination: MoveDestination): Promise<Moved | Refusal> {
		const { store, writer, rulesFor } = this.setUp;
		const { note: from } = source;
		return this.moves.inTurn(source, destination, async (to) => {
			if ('note' in to && to.note === from) return this.copyWithin(origin, source, to);
			if (store.isOutside?.(from) || ('note' in to && store.isOutside?.(to.note))) return refuse('outside');
			const outline = await writer.read(from);
			if (!outline.ok) return outline;
			const located = locate(source.seen, outline);
			if (!located.ok) return located;
			const copies = copiesOf(rulesFor(from.path).subtreesOf({ outline, nodes: located.nodes }));
			const where = 'note' in to ? to : await this.moves.createFor(copies, from, to);
			return 'reason' in where ? where : this.copyBetween(origin, from, copies, where, where !== to);
		});
	}

	private async copyWithin(origin: Origin, source: NoteNodes, where: Destination): Promise<Moved | Refusal> {
		const { writer, journal, rulesFor } = this.setUp;
		const { note } = source;
		const write = (outline: Outline, nodes: number[]) => {
			const rules = rulesFor(note.path);
			const copies = copiesOf(rules.subtreesOf({ outline, nodes }));
			return rules.runAt(outline, [], where, (target) => paste(copies, target));
		};
		const edit = await writer.editNodes(source, write, { step: firstStep(origin) });
		if (!edit.ok) return edit;
		journal.add(origin, { note, edit, gain: 0 });
		return { ok: true, origin, source: note, destination: note, edit, isLeftBehind: false, unlinked: [] };
	}

	private async copyBetween(
		origin: Origin,
		from: Note,
		copies: Nodes,
		where: Destination,
		isNewNote: boolean,
	): Promise<Moved | Refusal> {
		const { moves } = this;
		const { writer, journal } = this.setUp;
		const { note } = where;
		const step = firstStep(Object.assign(origin, { kind: 'copy', spansNotes: true }), 1);
		const plan = moves.plan(copies, from, note, { isCopy: true });
		const receive = (outline: Outline) => staysWithinLimits(moves.receive(note.path, outline, where, copies, plan));
		const edit = await atDestination(note.path, () => writer.edit(note, receive, { step }));
		if (!edit.ok) return ofDestination(note.path, { ...edit });
		const { relinks, unlinked } = await moves.relink(origin, plan, [note]);
		for (const write of [{ note, edit, gain: 1, isNewNote }, ...relinks]) journal.add(origin, write);
		moves.announce(step, where, edit);
		return { ok: true, origin, source: from, destination: note, edit, isLeftBehind: false, unlinked };
	}
}
