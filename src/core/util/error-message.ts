/** The message of an error, as a sentence. */
export function messageOf(error: unknown): string {
	const message = error instanceof Error ? error.message : String(error);
	return /[a-z\d')]$/i.test(message) ? `${message}.` : message;
}
