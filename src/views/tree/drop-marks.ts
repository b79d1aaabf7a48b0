import type { Drop } from '../../core/rows/drop';
import type { TreeModel } from '../../core/rows/tree-model';
import { setLength } from '../../editor/lengths';
import type { RowWindow } from './row-window';

/** What a drag shows: the label at the pointer, the dimmed subtree, and where the drop would land. */
export class DropMarks {
	private readonly ghost: HTMLElement;
	private readonly shade: HTMLElement;
	private readonly indicator: HTMLElement;

	constructor(
		private readonly scroller: HTMLElement,
		private readonly rows: RowWindow,
		private readonly model: TreeModel,
	) {
		rows.flush();
		const label = rows.elementAt(model.activePosition ?? -1)?.getAttribute('aria-label') ?? '';
		this.ghost = scroller.doc.body.createDiv({ cls: 'todo-outliner-ghost', text: label });
		this.shade = rows.canvas.createDiv('todo-outliner-drag-shade');
		this.indicator = rows.canvas.createDiv('todo-outliner-drop');
		scroller.addClass('is-dragging');
	}

	show(dragged: readonly number[], drop: Drop | null, { clientX, clientY }: PointerEvent): void {
		const { rows } = this.model;
		setLength(this.ghost, 'left', clientX);
		setLength(this.ghost, 'top', clientY);
		const [source] = dragged;
		if (source !== undefined && rows.all.sizeOf(source))
			this.cover(this.shade, rows.positionOf(source), rows.lastPositionIn(source));
		else setLength(this.shade, 'height', 0);

		this.indicator.setAttr('data-zone', drop?.zone ?? null);
		if (!drop) return;
		const position = rows.positionOf(drop.node);
		this.cover(this.indicator, position, drop.zone === 'below' ? rows.lastPositionIn(drop.node) : position);
		this.indicator.setCssProps({ '--todo-outliner-depth': String(this.model.rowOf(drop.node).depth) });
	}

	dispose(): void {
		for (const el of [this.ghost, this.shade, this.indicator]) el.remove();
		this.scroller.removeClass('is-dragging');
	}

	private cover(el: HTMLElement, first: number, last: number): void {
		const top = this.rows.boundsAt(first)?.start ?? 0;
		setLength(el, 'top', top);
		setLength(el, 'height', (this.rows.boundsAt(last)?.end ?? top) - top);
	}
}
