export const OPEN = ' ';
export const DONE = 'x';
const CANCELLED = '-';

/** Done or cancelled. Every other status counts as open. */
export function isClosed(status: string | null): boolean {
	return status === DONE || status === 'X' || status === CANCELLED;
}

export function ticked(status: string): string {
	return isClosed(status) ? OPEN : DONE;
}
