import type { DropTarget } from '../../core/rows/drop';
import type { Forest } from '../../core/rows/forest';
import type { RowId } from '../../core/rows/row-id';
import { setLength } from '../../ui/element-geometry';
import { Ghost } from '../../ui/ghost';
import type { RowWindow } from '../rows/row-window';

const TAB_CLASS = 'todo-outliner-drop-tab';

/** Draws the marks of a drag: the label at the pointer, the dimmed subtree, and where the drop would land. */
export class DropMarks {
	private readonly ghost: Ghost;
	private readonly shade: HTMLElement;
	private readonly indicator: HTMLElement;
	private tab: HTMLElement | undefined;

	constructor(
		private readonly scroller: HTMLElement,
		private readonly rows: RowWindow,
		private readonly forest: Forest,
		count: number,
	) {
		rows.flush();
		const label = rows.elementAt(forest.activePosition ?? -1)?.getAttribute('aria-label') ?? '';
		this.ghost = new Ghost(scroller.doc, count > 1 ? `${count} rows` : label);
		this.shade = rows.canvas.createDiv('todo-outliner-drag-shade');
		this.indicator = rows.canvas.createDiv('todo-outliner-drop');
		scroller.addClass('is-dragging');
	}

	show(dragged: RowId | null, drop: DropTarget | null, pointer: PointerEvent): void {
		const { forest } = this;
		this.ghost.follow(pointer);
		if (dragged) this.cover(this.shade, forest.positionOf(dragged), forest.lastPositionIn(dragged));
		else setLength(this.shade, 'height', 0);

		this.indicator.setAttr('data-zone', drop?.zone ?? null);
		if (!drop) return;
		const position = forest.positionOf(drop.row);
		this.cover(
			this.indicator,
			position,
			drop.zone === 'below' || drop.row.type === 'group' ? forest.lastPositionIn(drop.row) : position,
		);
		this.indicator.dir = this.rows.elementAt(position)?.getCssPropertyValue('direction') ?? '';
		this.indicator.setCssProps({ '--todo-outliner-depth': String(forest.rowAt(position).depth) });
	}

	showTab(tab: HTMLElement | undefined): void {
		if (tab === this.tab) return;
		this.tab?.removeClass(TAB_CLASS);
		tab?.addClass(TAB_CLASS);
		this.tab = tab;
	}

	dispose(): void {
		this.showTab(undefined);
		for (const mark of [this.ghost, this.shade, this.indicator]) mark.remove();
		this.scroller.removeClass('is-dragging');
	}

	private cover(el: HTMLElement, first: number, last: number): void {
		const { top } = this.rows.boundsAt(first);
		setLength(el, 'top', top);
		setLength(el, 'height', this.rows.boundsAt(last + 1).top - top);
	}
}
