import { NoteForest } from '../../core/rows/note-forest';
import type { TreeModel } from '../../core/rows/tree-model';
import type { Tree } from '../tree/tree';

const LINGER_MS = 2000;

/** Takes ticked rows out of a view of open todos, a moment after the last tick. Until then no row shifts. */
export class Lingering {
	private timer = 0;
	private count = 0;

	constructor(private readonly tree: Tree) {}

	/** The view calls this whenever it draws. */
	watch(): void {
		const count = this.models.reduce((sum, { lingering }) => sum + lingering.size, 0);
		if (count > this.count) this.restart();
		this.count = count;
	}

	stop(): void {
		window.clearTimeout(this.timer);
	}

	private get models(): TreeModel[] {
		return this.tree.forest.branches.filter(({ model }) => model.lingering.size).map(({ model }) => model);
	}

	private restart(): void {
		this.stop();
		this.timer = window.setTimeout(() => this.end(), LINGER_MS);
	}

	private end(): void {
		if (this.tree.isDragging) return this.restart();
		for (const model of this.models) model.endLingering();
		if (this.tree.forest instanceof NoteForest) this.tree.forest.leaveEmptyNote();
		this.count = 0;
		this.tree.redraw();
	}
}
