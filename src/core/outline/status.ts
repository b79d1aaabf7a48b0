export const OPEN = ' ';
export const IN_PROGRESS = '/';
export const DONE = 'x';

/** `closed` is neither done nor cancelled, like a todo that was passed on. An item of kind `none` is not a todo. */
export type StatusKind = 'open' | 'done' | 'cancelled' | 'closed' | 'none';

const USUAL_KINDS: readonly (readonly [string, StatusKind])[] = [
	[DONE, 'done'],
	['X', 'done'],
	['-', 'cancelled'],
];

/** This says what the character in a checkbox means. A character that is not listed is open. */
export class Statuses {
	private readonly kinds: ReadonlyMap<string, StatusKind>;

	/** A later entry overrides an earlier one, and every entry overrides the usual meaning. */
	constructor(kinds: Iterable<readonly [string, StatusKind]> = []) {
		this.kinds = new Map([...USUAL_KINDS, ...kinds]);
	}

	kindOf(status: string): StatusKind {
		return this.kinds.get(status) ?? 'open';
	}

	isTodo(status: string | null): boolean {
		return status !== null && this.kindOf(status) !== 'none';
	}

	isClosed(status: string | null): boolean {
		const kind = status === null ? 'none' : this.kindOf(status);
		return kind !== 'open' && kind !== 'none';
	}

	equals(other: Statuses): boolean {
		return [...this.kinds.keys(), ...other.kinds.keys()].every(
			(status) => this.kindOf(status) === other.kindOf(status),
		);
	}
}

export const USUAL_STATUSES = new Statuses();
