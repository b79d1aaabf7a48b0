/** The collator is made on first use, since that takes some milliseconds. */
let collator: Intl.Collator | undefined;

/** Compares texts as people sort them: `Job 2` comes before `job 10`. */
export function compareText(a: string, b: string): number {
	collator ??= new Intl.Collator(undefined, { numeric: true, sensitivity: 'accent' });
	return collator.compare(a, b);
}
