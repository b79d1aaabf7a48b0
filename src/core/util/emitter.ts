// This file may run outside Obsidian, so it declares the global it uses. Node and browsers both have it.
declare const console: { error(...parts: unknown[]): void };

/** Runs one of several calls that do not depend on each other. An exception is logged, so that the others still run. */
export function isolated(call: () => void): void {
	try {
		call();
	} catch (error) {
		console.error('Todo Outliner could not follow a change.', error);
	}
}

/** Holds a set of listeners, and calls each of them in the order in which they came, even if an earlier one throws. */
export class Emitter<Values extends unknown[] = []> {
	private readonly listeners = new Set<(...values: Values) => void>();

	/** Returns a function that unsubscribes. The owner may hand this out as its own method. */
	readonly on = (listener: (...values: Values) => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	emit(...values: Values): void {
		for (const listener of this.listeners) isolated(() => listener(...values));
	}
}
