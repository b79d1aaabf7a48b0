import { setLength } from '../../ui/element-geometry';
import type { RowElement } from './row-element';

/** A menu opens where the text would show. Shift goes up after the F10 of Shift-F10. */
const MENU_KEYS = ['F10', 'Shift', 'ContextMenu'];

export interface WholeTextRows {
	active(): RowElement | undefined;
	holding(target: Node): RowElement | undefined;
}

/**
 * Shows all the text of a row that is cut to one line: as a tooltip for the mouse, and beside the active row for keys.
 * Both lie over the rows, so that none of those shifts.
 */
export class WholeText {
	private readonly listeners = new AbortController();
	private el: HTMLElement | null = null;
	private usesKeys = false;

	constructor(
		private readonly scroller: HTMLElement,
		private readonly rows: WholeTextRows,
	) {
		const options = { signal: this.listeners.signal, passive: true };
		// Obsidian's hotkeys may keep a key's going down from the tree, but not its going up.
		scroller.addEventListener('keyup', ({ key }) => this.setUsesKeys(!MENU_KEYS.includes(key)), options);
		for (const type of ['pointerdown', 'wheel', 'blur'])
			scroller.addEventListener(type, () => this.setUsesKeys(false), options);
		scroller.addEventListener('scroll', () => this.update(), options);
		scroller.addEventListener('mouseover', ({ target }) => rows.holding(target as Node)?.offerTooltip(), options);
	}

	update(): void {
		const row = this.usesKeys ? this.rows.active() : undefined;
		const text = row?.isCutOff ? row.wholeText : undefined;
		if (text !== this.el?.dataset.text) this.replace(text);
		if (row && this.el) this.place(this.el, row.el);
	}

	dispose(): void {
		this.listeners.abort();
		this.el?.remove();
	}

	private setUsesKeys(usesKeys: boolean): void {
		this.usesKeys = usesKeys;
		this.update();
	}

	/** A new element waits anew before it shows, so that nothing flashes while the user steps through the rows. */
	private replace(text: string | undefined): void {
		this.el?.remove();
		this.el = null;
		if (text === undefined) return;
		// A screen reader has the whole text from the row's name.
		this.el = createDiv({ cls: 'todo-outliner-whole-text', attr: { 'aria-hidden': true, 'data-text': text } });
		this.scroller.after(this.el);
	}

	private place(el: HTMLElement, rowEl: HTMLElement): void {
		const view = this.scroller.getBoundingClientRect();
		const row = rowEl.getBoundingClientRect();
		const fitsBelow = row.bottom + el.offsetHeight <= view.bottom;
		const above = Math.max(view.top, row.top - el.offsetHeight);
		setLength(el, 'top', (fitsBelow ? row.bottom : above) - view.top);
	}
}
