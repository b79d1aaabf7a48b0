export const OPEN = ' ';
export const DONE = 'x';

/** `closed` is neither done nor cancelled, as a todo that was passed on. `none` makes an item no todo. */
export type StatusKind = 'open' | 'done' | 'cancelled' | 'closed' | 'none';

const USUAL_KINDS: readonly (readonly [string, StatusKind])[] = [
	[DONE, 'done'],
	['X', 'done'],
	['-', 'cancelled'],
];

/** What the character in a checkbox means. One that is not named is open. */
export class Statuses {
	private readonly kinds: ReadonlyMap<string, StatusKind>;

	/** A later entry overrides an earlier one, and each the usual meaning. */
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
