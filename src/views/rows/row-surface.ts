import type { App, TFile } from 'obsidian';
import type { Forest, Row } from '../../core/rows/forest';
import { textOfRow, type NodeRowId, type RowId } from '../../core/rows/row-id';
import { hasUnshownText } from '../../core/rows/unshown-text';
import { RowElement } from './row-element';
import { WholeText } from './whole-text';

export const MAX_ROWS = 150;

/** A node may have several rows. */
export type NodeInNote = Pick<NodeRowId, 'branch' | 'line'>;

const showsNode = (row: RowId, { branch, line }: NodeInNote) =>
	row.type === 'node' && row.line === line && row.branch === branch;

export interface SurfaceContent {
	forest: Forest<TFile>;
	/** Returns the row that holds the editor's cursor. */
	current?(): RowId<TFile> | null;
	onDraw?(): void;
	/** Says whether a todo has text that no row shows. By default that is text within its subtree. */
	hasBody?(this: void, rowId: NodeRowId): boolean;
	isCut?(rowId: NodeRowId<TFile>): boolean;
	/** `isActedOn` is true for the selected rows, or else for the active one. */
	isBusy?(rowId: RowId, isActedOn: boolean): boolean;
}

/** Lays out rows in a scroller, and keeps only those in sight, and the active one, in the page. */
export abstract class RowSurface {
	/** This element is as large as all rows together. Rows and drop marks are placed in it. */
	readonly canvas: HTMLElement;
	private readonly wholeText: WholeText;
	private elements = new Map<number, RowElement>();
	private frame: { id: number; win: Window } | null = null;
	private revealed: (() => number | null) | null = null;

	constructor(
		private readonly app: App,
		protected readonly scroller: HTMLElement,
		protected readonly source: SurfaceContent,
	) {
		this.canvas = scroller.createDiv('todo-outliner-rows');
		this.wholeText = new WholeText(scroller, {
			active: () => this.elements.get(this.source.forest.activePosition ?? -1),
			holding: (target) => [...this.elements.values()].find(({ el }) => el.contains(target)),
		});
	}

	/** Returns how many rows fit in the view. */
	abstract get pageSize(): number;

	/** Draws once before the next paint, however often it is called. `reveal` then gives a row to scroll to. */
	schedule(reveal?: () => number | null): void {
		this.revealed = reveal ?? this.revealed;
		const { win } = this.scroller;
		this.frame ??= { win, id: win.requestAnimationFrame(() => this.flush()) };
	}

	/** Draws now if a drawing is due, so that what is read from the page agrees with the model. */
	flush(): void {
		if (!this.frame) return;
		const { revealed } = this;
		this.cancelFrame();
		this.revealed = null;
		this.source.onDraw?.();
		const active = this.source.forest.activePosition;
		this.draw(active, revealed?.() ?? null);
		const id = (active !== null && this.elementAt(active)?.id) || null;
		if (this.scroller.getAttribute('aria-activedescendant') !== id) this.scroller.setAttr('aria-activedescendant', id);
		this.wholeText.update();
	}

	/** Shows a change of the note. If that is only the text of the node `retyped`, as in most typing, no other row is touched. */
	showChange(retyped?: NodeInNote): void {
		if (this.frame || !retyped) return this.schedule();
		for (const element of this.elements.values())
			if (element.row && showsNode(element.row, retyped)) element.show(element.row);
	}

	dispose(): void {
		this.cancelFrame();
		for (const element of this.elements.values()) element.dispose();
		this.wholeText.dispose();
		this.canvas.remove();
		this.scroller.removeAttribute('aria-activedescendant');
	}

	rowOf(el: Element): Row<TFile> | null {
		for (const element of this.elements.values()) if (element.el === el) return element.row;
		return null;
	}

	elementAt(position: number): HTMLElement | undefined {
		return this.elements.get(position)?.el;
	}

	/** Returns the row at a point in the window, and how far down it that is, from 0 to 1. `under` is the element there. */
	abstract rowAtPoint(clientY: number, under: Element | null): { position: number; share: number } | null;

	/** Returns the place in the canvas of the rows from `first` to `last`, if it is known. */
	abstract areaOf(first: number, last: number): Partial<Record<'top' | 'left' | 'width' | 'height', number>> | null;

	protected abstract draw(active: number | null, revealed: number | null): void;

	/** Puts the rows at these positions into the page, and takes all others out. The positions must ascend. */
	protected fill(positions: readonly number[], active: number | null): void {
		const { forest } = this.source;
		const rows = positions.map((position) => {
			const row = forest.rowAt(position);
			return { position, row, text: textOfRow(row) };
		});
		this.elements = this.assignElements(rows);
		const current = this.source.current?.();
		const currentPosition = current ? forest.positionOf(current) : null;
		const { hasSelection } = forest;
		const hasFocus = this.scroller.doc.activeElement === this.scroller;
		let next = this.canvas.firstChild;
		for (const { position, row, text } of rows) {
			const element = this.elements.get(position);
			if (!element) continue;
			element.show(row, text);
			const isActedOn = hasSelection ? forest.selection.has(row) : position === active;
			element.setState({
				isActive: position === active,
				isSelected: hasFocus && isActedOn,
				isBusy: this.source.isBusy?.(row, isActedOn) ?? false,
				isCurrent: position === currentPosition,
				isCut: row.type === 'node' && (this.source.isCut?.(row) ?? false),
				hasBody: row.type === 'node' && row.status !== null && (this.source.hasBody ?? hasUnshownText)(row),
			});
			if (element.el === next) next = next.nextSibling;
			else this.canvas.insertBefore(element.el, next);
		}
	}

	private cancelFrame(): void {
		this.frame?.win.cancelAnimationFrame(this.frame.id);
		this.frame = null;
	}

	/** A row keeps the element that shows its text, wherever it moves, or else the one at its position. */
	private assignElements(rows: readonly { position: number; text: string }[]): Map<number, RowElement> {
		const spare = new Set(this.elements.values());
		const assigned = new Map<number, RowElement>();
		const assign = (pick: (atPosition: RowElement | undefined, text: string) => RowElement | false | undefined) => {
			for (const { position, text } of rows) {
				const atPosition = this.elements.get(position);
				const element =
					!assigned.has(position) && pick(atPosition && spare.has(atPosition) ? atPosition : undefined, text);
				if (!element) continue;
				assigned.set(position, element);
				spare.delete(element);
			}
		};
		assign((element, text) => element?.text === text && element);
		assign((_, text) => [...spare].find((element) => element.text === text));
		assign((element) => element);
		assign(() => [...spare][0]?.cleared() ?? new RowElement(this.app));
		for (const element of spare) element.dispose();
		return assigned;
	}
}
