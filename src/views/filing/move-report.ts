import { Notice } from 'obsidian';
import { reasonOf } from '../../core/edit/refusal-messages';
import { nameOfNote, withoutExtension } from '../../core/text/paths';
import { UNTIL_DISMISSED } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import { failedDestination } from '../../vault/moves/destination-failure';
import type { MovedMany } from '../../vault/moves/move-many';
import type { NoteNodes } from '../../vault/note-writer';

type Verb = 'Moved' | 'Copied';

/** Says why a move failed. It names the destination if that was at fault, since "the note" would read as the source. */
export function whyNotMoved(error: unknown): string {
	const path = failedDestination(error);
	const reason = reasonOf(error);
	if (path === undefined || reason.startsWith(`${nameOfNote(path)} `)) return reason;
	return `Could not write to ${nameOfNote(path)}. ${reason}`;
}

/** A note may have been made for the move, so this does not say that nothing was changed. */
export function reportNoMove(error: unknown, verb: Verb = 'Moved'): void {
	new Notice(`Nothing was ${verb.toLowerCase()}. ${whyNotMoved(error)}`);
}

/** Says how a move went, and offers to undo it. `sources` are all that was meant to move, note by note. */
export function reportMoves(
	undo: UndoControls,
	{ moves, error }: MovedMany,
	sources: readonly NoteNodes[] = [],
	verb: Verb = 'Moved',
): void {
	const last = moves.at(-1);
	if (!last) return reportNoMove(error, verb);
	const { origin, source, destination, isLeftBehind } = last;
	if (sources.length <= 1 && destination === source) return;
	const next = sources[moves.length]?.note.basename;
	const name = withoutExtension(destination.path);
	const unlinked = new Set(moves.flatMap((move) => move.unlinked.map(({ basename }) => basename)));
	const where = failedDestination(error) === undefined ? `In ${next} and those after it: ` : '';
	const problems = [
		isLeftBehind && `${source.basename} changed meanwhile or could not be written, so it was left as it is.`,
		next && `${verb} from ${moves.length} of ${sources.length} notes.`,
		error !== undefined && where + whyNotMoved(error),
		unlinked.size > 0 && `The links in ${[...unlinked].join(', ')} could not be updated.`,
	].filter(Boolean);
	undo.offer(
		[`${isLeftBehind && moves.length === 1 ? 'Copied' : verb} to ${name}.`, ...problems].join(' '),
		origin,
		problems.length ? UNTIL_DISMISSED : undefined,
	);
}
