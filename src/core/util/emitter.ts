/** Holds a set of listeners, and calls each of them in the order in which they came. */
export class Emitter<Values extends unknown[] = []> {
	private readonly listeners = new Set<(...values: Values) => void>();

	/** Returns a function that unsubscribes. The owner may hand this out as its own method. */
	readonly on = (listener: (...values: Values) => void): (() => void) => {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	};

	emit(...values: Values): void {
		for (const listener of this.listeners) listener(...values);
	}
}
