import { reasonOf } from '../../core/edit/refusal-messages';
import { UnlinkedError, type Shipped } from '../../vault/moves/batch-writer';
import { failedDestination } from '../../vault/moves/destination-failure';
import type { Note } from '../../vault/note-store';
import { whyNotMoved } from '../filing/move-report';

const MAX_LISTED = 100;

/** Gathers what went wrong in a bulk job, in words. */
export class BulkFailures {
	/** These todos did move, although the links to them could not follow. */
	readonly shipped: Shipped[] = [];
	/** The destination fails for every note that is sent there, and is named once. */
	private readonly texts = new Set<string>();

	add({ path }: Note, error: unknown): void {
		if (error instanceof UnlinkedError) this.shipped.push(error.shipped);
		this.texts.add(failedDestination(error) === undefined ? `${path}: ${reasonOf(error)}` : whyNotMoved(error));
	}

	lines(limit = MAX_LISTED): string[] {
		const lines = [...this.texts];
		const rest = lines.splice(limit).length;
		return rest ? [...lines, `and ${rest} more`] : lines;
	}
}
