import { setIcon, type App, type TFile } from 'obsidian';
import { cardDatesOf } from '../../core/kinds/board-settings';
import { OPEN } from '../../core/outline/status';
import type { Row } from '../../core/rows/forest';
import { textOfRow } from '../../core/rows/row-id';
import { folderOf, nameOfFile } from '../../core/text/paths';
import { InlineMarkdown } from './inline-markdown';

export const ROW_CLASS = 'todo-outliner-row';
export const TWISTY_CLASS = 'todo-outliner-twisty';
export const TICK_CLASS = 'todo-outliner-tick';
export const TEXT_CLASS = 'todo-outliner-text';

/** Only a text longer than this is cut to six lines, because the cut costs the browser a clip for each row. */
const LONG_TEXT = 80;

const EMPTY_LABEL = 'Empty';

let nextId = 0;

export interface RowState {
	isActive: boolean;
	isSelected: boolean;
	/** This is true for the row that holds the editor's cursor. */
	isCurrent: boolean;
	isCut: boolean;
	isBusy: boolean;
	hasBody: boolean;
}

/** Draws one row, and changes only those parts of its element that differ from the last drawing. */
export class RowElement {
	readonly el: HTMLElement;
	/** This is the Markdown source of the text that the row shows. */
	text = '';
	private readonly twisty: HTMLElement;
	private readonly count: HTMLElement;
	private readonly labelEl: HTMLElement;
	private readonly label: InlineMarkdown;
	private tick: { box: HTMLElement; input: HTMLInputElement } | null = null;
	private aside: HTMLElement | null = null;
	private bodyMark: HTMLElement | null = null;
	private shown: Row<TFile> | null = null;
	private state: Partial<RowState> = {};

	constructor(app: App) {
		this.el = createDiv({
			cls: [ROW_CLASS, 'tree-item-self', 'is-clickable'],
			attr: { role: 'treeitem', dir: 'auto', id: `${ROW_CLASS}-${nextId++}` },
		});
		this.twisty = this.el.createDiv(TWISTY_CLASS);
		this.labelEl = this.el.createDiv(TEXT_CLASS);
		this.label = new InlineMarkdown(app, this.labelEl, (plainText) => {
			this.el.setAttr('aria-label', plainText || EMPTY_LABEL);
			if (!plainText !== this.labelEl.hasAttribute('data-empty'))
				this.labelEl.setAttr('data-empty', plainText ? null : EMPTY_LABEL);
		});
		this.count = this.el.createDiv('todo-outliner-count');
	}

	get row(): Row<TFile> | null {
		return this.shown;
	}

	show(row: Row<TFile>, text = textOfRow(row)): void {
		const { el, shown: old } = this;
		if (text.length > LONG_TEXT !== this.text.length > LONG_TEXT)
			this.labelEl.toggleClass('is-long', text.length > LONG_TEXT);
		this.text = text;
		this.shown = row;
		if (row.type === 'group') this.label.setName(text);
		else if (row.type === 'note') this.label.setName(nameOfFile(text), row.omitsFolder ? '' : folderOf(text));
		else this.label.set(text, row.branch.note.path, cardDatesOf(row.branch.model.outline));
		if (row === old) return;
		const { closed, total } = row.progress;
		if (row.kind !== old?.kind) el.setAttr('data-kind', row.kind);
		if (row.ordinal !== old?.ordinal) el.setAttr('aria-posinset', row.ordinal);
		if (row.siblings !== old?.siblings) el.setAttr('aria-setsize', row.siblings);
		if (row.status !== old?.status || row.isClosed !== old.isClosed) this.showStatus(row);
		if (closed !== old?.progress.closed || total !== old.progress.total || row.kind !== old.kind)
			this.showCount(!total ? '' : row.kind === 'group' ? String(total - closed) : `${closed}/${total}`);
		if (row.aside !== old?.aside) this.showAside(row.aside);
		if (row.depth !== old?.depth) {
			el.setAttr('aria-level', row.depth + 1);
			el.setCssProps({ '--todo-outliner-depth': String(row.depth) });
		}
		if (row.isExpanded === old?.isExpanded) return;
		el.setAttr('aria-expanded', row.isExpanded);
		if (row.isExpanded !== null && !this.twisty.hasChildNodes()) setIcon(this.twisty, 'right-triangle');
	}

	setState(state: RowState): void {
		const { el, state: old } = this;
		this.state = state;
		if (state.isActive !== old.isActive) el.toggleClass('has-cursor', state.isActive);
		if (state.isCut !== old.isCut) el.toggleClass('is-cut', state.isCut);
		if (state.isBusy !== old.isBusy) el.setAttr('aria-busy', state.isBusy || null);
		if (state.isCurrent !== old.isCurrent) el.setAttr('aria-current', state.isCurrent ? 'location' : null);
		if (state.isSelected !== old.isSelected) el.setAttr('aria-selected', state.isSelected);
		if (state.hasBody === (this.bodyMark !== null)) return;
		this.bodyMark?.remove();
		this.bodyMark = state.hasBody
			? createDiv({ cls: 'todo-outliner-notes-mark', attr: { role: 'img', 'aria-label': 'Has notes' } })
			: null;
		if (!this.bodyMark) return;
		setIcon(this.bodyMark, 'text');
		this.count.before(this.bodyMark);
	}

	/** Takes the element out of the page and drops its rendering, so that another row can use it. */
	cleared(): this {
		this.dispose();
		return this;
	}

	dispose(): void {
		this.label.dispose();
		this.el.remove();
	}

	private showCount(text: string): void {
		this.describeBy(this.count, 'count', text);
	}

	private showAside(text = ''): void {
		this.aside ??= this.el.insertBefore(createDiv('todo-outliner-aside'), this.labelEl.nextSibling);
		this.el.toggleClass('has-aside', text !== '');
		this.describeBy(this.aside, 'aside', text);
	}

	/** This text describes the row and is no part of its name, so it is drawn, and spoken from a hidden copy. */
	private describeBy(part: HTMLElement, name: string, text: string): void {
		const attr = { id: `${this.el.id}-${name}` };
		part.setAttr(`data-${name}`, text || null);
		part.replaceChildren(...(text ? [createSpan({ cls: 'todo-outliner-spoken', text, attr })] : []));
		const ids = [this.aside, this.count].flatMap((each) => each?.firstElementChild?.id ?? []);
		this.el.setAttr('aria-describedby', ids.join(' ') || null);
	}

	private showStatus({ status, isClosed }: Row): void {
		this.el.setAttrs({ 'data-status': status, 'aria-checked': status === null ? null : isClosed });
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

	/** The checkbox is hidden from assistive technology, because the row itself says whether it is ticked. */
	private createTick(): { box: HTMLElement; input: HTMLInputElement } {
		const box = createDiv(TICK_CLASS);
		this.twisty.after(box);
		return { box, input: box.createEl('input', { type: 'checkbox', attr: { tabindex: -1, 'aria-hidden': true } }) };
	}
}
