import { Notice } from 'obsidian';
import { RefusalError } from '../../core/edit/refusal-messages';
import { withoutExtension } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import { UNTIL_DISMISSED } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import type { MovedMany } from '../../vault/moves/move-many';
import type { NoteNodes } from '../../vault/note-writer';

export function reportNoMove(error: unknown): void {
	new Notice(error instanceof RefusalError ? error.message : `Nothing was moved. ${messageOf(error)}`);
}

/** Says how a move went, and offers to undo it. `sources` are all that was meant to move, note by note. */
export function reportMoves(undo: UndoControls, { moves, error }: MovedMany, sources: readonly NoteNodes[] = []): void {
	const last = moves.at(-1);
	if (!last) return reportNoMove(error);
	const { origin, source, destination, isCopy } = last;
	if (sources.length <= 1 && destination === source) return;
	const next = sources[moves.length]?.note.basename;
	const name = withoutExtension(destination.path);
	const unlinked = new Set(moves.flatMap((move) => move.unlinked.map(({ basename }) => basename)));
	const problems = [
		isCopy && `${source.basename} changed meanwhile or could not be written, so it was left as it is.`,
		next && `Moved from ${moves.length} of ${sources.length} notes.`,
		error !== undefined && `In ${next} and those after it: ${messageOf(error)}`,
		unlinked.size > 0 && `The links in ${[...unlinked].join(', ')} could not be updated.`,
	].filter(Boolean);
	undo.offer(
		[`${isCopy && moves.length === 1 ? 'Copied' : 'Moved'} to ${name}.`, ...problems].join(' '),
		origin,
		problems.length ? UNTIL_DISMISSED : undefined,
	);
}
