/** Returns the message of an error, and adds a full stop if it has none. */
export function messageOf(error: unknown): string {
	const message = error instanceof Error ? error.message : String(error);
	return /[a-z\d')]$/i.test(message) ? `${message}.` : message;
}
