import { within } from '../../core/operations/nodes';
import type { Outline } from '../../core/outline/outline';
import type { NoteName } from '../../core/rows/forest';
import type { Cut } from '../../vault/cut';

/** Holds the one cut that waits to be pasted, for every editor and view that shows it. */
export class CutMark {
	private cut: Cut | null = null;
	private readonly listeners = new Set<() => void>();

	get current(): Cut | null {
		return this.cut;
	}

	set(cut: Cut): void {
		this.change(cut);
	}

	/** Returns whether there was a mark. */
	clear(): boolean {
		return this.cut !== null && this.change(null);
	}

	covers(note: NoteName, outline: Outline, line: number): boolean {
		return this.cut !== null && within(outline, this.cut.rootsIn(note, outline))(line);
	}

	/** Returns the way to stop. */
	onChange(listener: () => void): () => void {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	}

	private change(cut: Cut | null): true {
		this.cut = cut;
		for (const listener of this.listeners) listener();
		return true;
	}
}
