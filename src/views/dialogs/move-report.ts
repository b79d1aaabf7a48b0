import { Notice } from 'obsidian';
import type { Refusal } from '../../core/edit/refusal';
import { RefusalError, orThrow } from '../../core/edit/refusal-messages';
import { withoutExtension } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import { UNTIL_DISMISSED, offerUndo } from '../../ui/notices';
import type { MovedMany } from '../../vault/moves/move-many';
import type { Moved } from '../../vault/moves/move-writer';
import type { NoteNodes } from '../../vault/note-store';

export function reportNoMove(error: unknown): void {
	new Notice(error instanceof RefusalError ? error.message : `Nothing was moved. ${messageOf(error)}`);
}

/** Says how a move went, and offers to undo it. */
export function reportMove(move: Promise<Moved | Refusal>): Promise<void> {
	return move.then((result) => reportMoves({ moves: [orThrow(result)] })).catch(reportNoMove);
}

/** The same for moves from several notes. */
export function reportMoves({ moves, error }: MovedMany, sources: readonly NoteNodes[] = []): void {
	const last = moves.at(-1);
	if (!last) return reportNoMove(error);
	const { source, file, isCopy, record } = last;
	if (sources.length <= 1 && file === source) return;
	const next = sources[moves.length]?.note.basename;
	const name = withoutExtension(file.path);
	const unlinked = new Set(moves.flatMap((move) => move.unlinked.map(({ basename }) => basename)));
	const problems = [
		isCopy && `${source.basename} changed meanwhile or could not be written, so it was left as it is.`,
		next && `That was for ${moves.length} of ${sources.length} notes.`,
		error !== undefined && `In ${next} and those after it: ${messageOf(error)}`,
		unlinked.size > 0 && `The links in ${[...unlinked].join(', ')} could not be updated.`,
	].filter(Boolean);
	offerUndo(
		[`${isCopy && moves.length === 1 ? 'Copied' : 'Moved'} to ${name}.`, ...problems].join(' '),
		() => void record.undo(),
		problems.length ? UNTIL_DISMISSED : undefined,
	);
}
