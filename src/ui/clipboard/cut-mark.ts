import { within } from '../../core/operations/nodes';
import type { Outline } from '../../core/outline/outline';
import type { NoteName } from '../../core/rows/row-id';
import { Emitter } from '../../core/util/emitter';
import type { Cut } from '../../vault/cut';

/** Holds the one cut that waits to be pasted, for every editor and view that shows it. */
export class CutMark {
	private cut: Cut | null = null;
	private readonly changed = new Emitter();
	readonly onChange = this.changed.on;

	get current(): Cut | null {
		return this.cut;
	}

	set(cut: Cut | null): void {
		this.cut = cut;
		this.changed.emit();
	}

	/** Returns whether there was a mark. */
	clear(): boolean {
		if (!this.cut) return false;
		this.set(null);
		return true;
	}

	covers(note: NoteName, outline: Outline, line: number): boolean {
		return this.cut !== null && within(outline, this.cut.rootsIn(note, outline))(line);
	}
}
