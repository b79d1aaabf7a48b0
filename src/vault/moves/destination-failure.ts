// A move reads one note and writes another. This file tells the failures of its destination from those of its source.
import { RefusalError } from '../../core/edit/refusal-messages';

/** An error is noted here and not wrapped, since a script is answered by the error's class. */
const destinations = new WeakMap<object, string>();

/** Notes that an error or a refusal is that of the destination at a path. */
export function ofDestination<Failure>(path: string, failure: Failure): Failure {
	if (failure instanceof Object) destinations.set(failure, path);
	return failure;
}

/** Runs work that can fail only because of the destination at a path. */
export async function atDestination<T>(path: string, work: () => T | Promise<T>): Promise<T> {
	try {
		return await work();
	} catch (error) {
		throw ofDestination(path, error);
	}
}

/** Returns the destination's path, if an error is that note's. */
export function failedDestination(error: unknown): string | undefined {
	if (!(error instanceof Object)) return undefined;
	return destinations.get(error) ?? (error instanceof RefusalError ? destinations.get(error.refusal) : undefined);
}
