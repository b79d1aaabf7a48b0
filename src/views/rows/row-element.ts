import { setIcon, type App, type TFile } from 'obsidian';
import { cardDatesOf } from '../../core/kinds/board-settings';
import { OPEN } from '../../core/outline/status';
import type { Row } from '../../core/rows/forest';
import { textOfRow, type Group } from '../../core/rows/row-id';
import { folderOf, nameOfFile } from '../../core/text/paths';
import { namesOnlyDay } from '../labels/in-group';
import type { ShownChip } from './held-parts';
import { InlineMarkdown } from './inline-markdown';
import { dropTag, takeLabels, wordsLeftIn, wrapLaterWords } from './quiet-line';

export const ROW_CLASS = 'todo-outliner-row';
export const TWISTY_CLASS = 'todo-outliner-twisty';
export const TICK_CLASS = 'todo-outliner-tick';
export const TEXT_CLASS = 'todo-outliner-text';

/** Only a text longer than this is cut to six lines, because the cut costs the browser a clip for each row. */
const LONG_TEXT = 80;

const EMPTY_LABEL = 'Empty';

let nextId = 0;

const groupAbove = (row: Row | null): Group | null => (row?.type === 'node' ? row.group : null);
const saysTheSame = (a: Group | null, b: Group | null) =>
	a?.key === b?.key && a?.day === b?.day && a?.isForClosed === b?.isForClosed;
const isOverfull = (el: Element | undefined) => Boolean(el && el.scrollWidth > el.clientWidth);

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
	/** This holds the aside, and under a group the labels too. Few rows of other views need it. */
	private details: { el: HTMLElement; aside: HTMLElement; labels: HTMLElement } | null = null;
	private arrow: HTMLElement | null = null;
	private priority: string | undefined;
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
		this.label = new InlineMarkdown(app, this.labelEl, (plainText, chips) => this.onTextShown(plainText, chips));
		this.count = this.el.createDiv('todo-outliner-count');
	}

	get row(): Row<TFile> | null {
		return this.shown;
	}

	/** Says whether the row's one line has too little room for its words or labels. It reads the page's layout. */
	get isCutOff(): boolean {
		if (!groupAbove(this.shown)) return false;
		const hasSecondLine = this.labelEl.scrollHeight > this.labelEl.clientHeight * 1.5;
		return hasSecondLine || Array.from(this.details?.labels.children ?? []).some(isOverfull);
	}

	/** Returns the row's words, and below them what its quiet line says. */
	get wholeText(): string {
		const labels = Array.from(this.details?.labels.children ?? [], (label) => label.textContent);
		const quietLine = [this.shown?.aside, ...labels].filter(Boolean).join(' · ');
		return `${wordsLeftIn(this.labelEl)}\n${quietLine}`.trim();
	}

	/** Gives the row a tooltip if some of it is cut off. That is asked only once a mouse is on it. */
	offerTooltip(): void {
		const needsOne = this.isCutOff || isOverfull(this.details?.aside);
		for (const part of [this.labelEl, this.details?.el]) part?.setAttr('title', needsOne ? this.wholeText : null);
	}

	show(row: Row<TFile>, text = textOfRow(row)): void {
		const { el, shown: old } = this;
		const [group, oldGroup] = [groupAbove(row), groupAbove(old)];
		// Another group leaves other labels out, so the same text is drawn anew.
		if (!saysTheSame(group, oldGroup)) {
			this.label.dispose();
			el.toggleClass('is-grouped', group !== null);
		}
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
		if (row.aside !== old?.aside || group?.day !== oldGroup?.day) this.showAside(row.aside, group);
		if (row.type === 'group' || old?.type === 'group') this.showGroupLook(row.type === 'group' ? row.group : null);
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

	/** The row's name has all its labels, whichever of them are drawn. Those that have left its text come last. */
	private onTextShown(plainText: string, chips: readonly ShownChip[]): void {
		const { labelEl } = this;
		if (!plainText !== labelEl.hasAttribute('data-empty'))
			labelEl.setAttr('data-empty', plainText ? null : EMPTY_LABEL);
		const priority = chips.find(({ field }) => field.key === 'priority')?.field.value;
		if (priority !== this.priority) labelEl.setAttr('data-priority', priority ?? null);
		this.priority = priority;
		const group = groupAbove(this.shown);
		const wordsOfChips = group ? chips.map(({ el }) => el.textContent) : [];
		const labels = group ? takeLabels(labelEl, chips, group) : [];
		const taken = wordsOfChips.filter((_, index) => !labelEl.contains(chips[index]?.el ?? null));
		const name = taken.length
			? [labelEl.textContent, ...taken]
					.join(' ')
					.replace(/[ \t\n]+/g, ' ')
					.trim()
			: plainText;
		this.el.setAttr('aria-label', name || EMPTY_LABEL);
		if (group?.tag) dropTag(labelEl, group.tag);
		if (group) wrapLaterWords(labelEl);
		if (labels.length || this.details?.labels.hasChildNodes()) this.ensureDetails().labels.replaceChildren(...labels);
	}

	private showAside(text = '', group: Group | null): void {
		const { aside } = this.ensureDetails();
		this.describeBy(aside, 'aside', text);
		// A daily note's name would only repeat the day above it.
		if (group?.day && namesOnlyDay(text, group.day)) aside.removeAttribute('data-aside');
	}

	private ensureDetails(): NonNullable<RowElement['details']> {
		if (this.details) return this.details;
		const el = this.el.insertBefore(createDiv('todo-outliner-details'), this.labelEl.nextSibling);
		this.details = { el, aside: el.createDiv('todo-outliner-aside'), labels: el.createDiv('todo-outliner-row-labels') };
		return this.details;
	}

	private showGroupLook(group: Group | null): void {
		const leadsOn = group?.leadsTo !== undefined;
		this.el.toggleClass('is-secondary', group?.isSecondary ?? false);
		this.el.toggleClass('leads-on', leadsOn);
		if (leadsOn === (this.arrow !== null)) return;
		this.arrow?.remove();
		this.arrow = leadsOn ? createDiv('todo-outliner-arrow') : null;
		if (!this.arrow) return;
		setIcon(this.arrow, 'arrow-right');
		this.labelEl.after(this.arrow);
	}

	/** This text describes the row and is no part of its name, so it is drawn, and spoken from a hidden copy. */
	private describeBy(part: HTMLElement, name: string, text: string): void {
		const attr = { id: `${this.el.id}-${name}` };
		part.setAttr(`data-${name}`, text || null);
		part.replaceChildren(...(text ? [createSpan({ cls: 'todo-outliner-spoken', text, attr })] : []));
		const ids = [this.details?.aside, this.count].flatMap((each) => each?.firstElementChild?.id ?? []);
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
