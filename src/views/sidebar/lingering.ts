import { Component, debounce } from 'obsidian';
import type { TreeModel } from '../../core/rows/tree-model';
import type { InputQueue } from '../../ui/input/queue';
import { isKey } from '../../ui/key-events';
import { swallow } from '../../ui/swallow';
import { TICK_CLASS } from '../rows/row-element';
import type { Tree } from '../tree/tree';

const LINGER_MS = 2000;
/** A key or a click this soon after the rows have shifted was meant for them as they were. */
const REACTION_MS = 700;

/** Takes ticked rows out of a view of open todos, a moment after the last tick or move of the mouse. */
export class Lingering extends Component {
	private readonly endSoon = debounce(() => this.end(), LINGER_MS, true);
	private count = 0;
	private shift = { at: -Infinity, hasMovedCursor: false };

	constructor(
		private readonly tree: Tree,
		private readonly input: Pick<InputQueue, 'isBusy'>,
	) {
		super();
	}

	override onload(): void {
		const { el } = this.tree;
		const isTick = ({ target }: Event) => (target as Element).closest(`.${TICK_CLASS}`) !== null;
		this.registerDomEvent(el, 'pointermove', () => this.count && this.endSoon());
		this.registerDomEvent(el, 'click', (event) => this.hasJustShifted && isTick(event) && swallow(event), true);
		this.register(() => this.endSoon.cancel());
	}

	/** The view calls this whenever it draws. */
	watch(): void {
		const count = this.presentCount;
		if (count > this.count) this.endSoon();
		this.count = count;
	}

	/** Takes a key that was meant for a row which has just gone: Space would tick the next, and Down would skip it. */
	handleKey(event: KeyboardEvent): boolean {
		const isLate = this.shift.hasMovedCursor && this.hasJustShifted && this.tree.hasFocus;
		this.shift.hasMovedCursor = false;
		return isLate && [' ', 'ArrowDown', 'Delete'].some((key) => isKey(event, key));
	}

	private get hasJustShifted(): boolean {
		return performance.now() - this.shift.at < REACTION_MS;
	}

	private get models(): TreeModel[] {
		return this.tree.forest.branches.filter(({ model }) => model.lingering.size).map(({ model }) => model);
	}

	private get presentCount(): number {
		return this.models.reduce((sum, { lingering }) => sum + lingering.size, 0);
	}

	private end(): void {
		const { tree, models } = this;
		// A tick that has yet to be drawn must get its full time too.
		const hasNewTick = this.presentCount > this.count;
		if (hasNewTick || tree.isDragging || this.input.isBusy) return void this.endSoon();
		if (!models.length) return;
		const { active } = tree.forest;
		const hasMovedCursor = active?.type === 'node' && active.branch.model.lingering.has(active.line);
		tree.forest.endLingering();
		this.shift = { at: performance.now(), hasMovedCursor };
		this.count = 0;
		tree.redraw();
	}
}
