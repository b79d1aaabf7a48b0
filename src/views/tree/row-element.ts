import { setIcon, type App } from 'obsidian';
import { rowText } from '../../core/rows/inline-source';
import type { Row } from '../../core/rows/tree-model';
import { OPEN, isClosed } from '../../core/status';
import { InlineMarkdown } from './inline-markdown';

export const ROW_CLASS = 'todo-outliner-row';
export const TWISTY_CLASS = 'todo-outliner-twisty';
export const TICK_CLASS = 'todo-outliner-tick';

let nextId = 0;

function looksTheSame(a: Row, b: Row): boolean {
	const { closed, total } = a.progress;
	const sameProgress = closed === b.progress.closed && total === b.progress.total;
	return (
		sameProgress && a.kind === b.kind && a.status === b.status && a.depth === b.depth && a.isExpanded === b.isExpanded
	);
}

/** The element of one row. It touches the page only where the row changed. */
export class RowElement {
	readonly el: HTMLElement;
	private readonly twisty: HTMLElement;
	private readonly count: HTMLElement;
	private readonly text: InlineMarkdown;
	private tick: { box: HTMLElement; input: HTMLInputElement } | null = null;
	private shown: Row | null = null;

	constructor(app: App) {
		this.el = createDiv({
			cls: [ROW_CLASS, 'tree-item-self', 'is-clickable'],
			attr: { role: 'treeitem', id: `${ROW_CLASS}-${nextId++}` },
		});
		this.twisty = this.el.createDiv(TWISTY_CLASS);
		const label = this.el.createDiv({ cls: 'todo-outliner-text', attr: { dir: 'auto' } });
		this.text = new InlineMarkdown(app, label, (plainText) => this.el.setAttr('aria-label', plainText));
		this.count = this.el.createDiv('todo-outliner-count');
	}

	get row(): Row | null {
		return this.shown;
	}

	show(row: Row, sourcePath: string): void {
		this.text.set(rowText(row.text), sourcePath);
		const isUnchanged = this.shown && looksTheSame(this.shown, row);
		this.shown = row;
		if (isUnchanged) return;
		const { el } = this;
		const { closed, total } = row.progress;
		el.setAttrs({
			'data-kind': row.kind,
			'data-status': row.status,
			'aria-level': row.depth + 1,
			'aria-expanded': row.isExpanded,
			'aria-checked': row.status === null ? null : isClosed(row.status),
		});
		el.setCssProps({ '--todo-outliner-depth': String(row.depth) });
		if (row.isExpanded !== null && !this.twisty.hasChildNodes()) setIcon(this.twisty, 'right-triangle');
		this.count.setText(total ? `${closed}/${total}` : '');
		this.showStatus(row.status);
	}

	setActive(isActive: boolean): void {
		if (this.el.hasClass('is-active') === isActive) return;
		this.el.toggleClass('is-active', isActive);
		this.el.setAttr('aria-selected', isActive || null);
	}

	dispose(): void {
		this.text.dispose();
		this.el.remove();
	}

	private showStatus(status: string | null): void {
		if (status === null) {
			this.tick?.box.remove();
			this.tick = null;
			return;
		}
		this.tick ??= this.createTick();
		const isDone = status.toLowerCase() === 'x';
		this.tick.input.checked = isDone;
		this.tick.box.setAttr('data-mark', isDone || status === OPEN ? null : status);
	}

	/** The row itself tells assistive technology whether it is ticked. */
	private createTick(): { box: HTMLElement; input: HTMLInputElement } {
		const box = createDiv(TICK_CLASS);
		this.twisty.after(box);
		return { box, input: box.createEl('input', { type: 'checkbox', attr: { tabindex: -1, 'aria-hidden': true } }) };
	}
}
