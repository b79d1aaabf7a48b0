import { setLength } from '../../ui/element-geometry';
import type { Tree } from './tree';

/** Lies over some rows during a drag. It follows the tree to other rows, as when the view is switched. */
export class RowMark {
	readonly el: HTMLElement;

	constructor(
		private readonly tree: Pick<Tree, 'surface'>,
		cls: string,
	) {
		this.el = createDiv(cls);
	}

	/** Both positions are included. */
	cover(first: number, last: number): void {
		const { el } = this;
		const { surface } = this.tree;
		const area = surface.areaOf(first, last);
		if (!area) return this.remove();
		if (el.parentElement !== surface.canvas) surface.canvas.append(el);
		for (const [name, pixels] of Object.entries(area)) setLength(el, name as keyof typeof area, pixels);
	}

	remove(): void {
		this.el.remove();
	}
}
