import { Notice } from 'obsidian';
import { endOfWords } from '../../core/dates/fields';
import { nameOfNote } from '../../core/text/paths';
import { setLength, setVariable } from '../../ui/element-geometry';
import type { InputQueue } from '../../ui/input/queue';
import { isComposing } from '../../ui/key-events';
import { UNTIL_DISMISSED } from '../../ui/notices';
import { TextSuggest } from '../dialogs/text-suggest';
import { TEXT_CLASS } from './row-element';
import type { Tree } from './tree';

export interface Draft {
	text: string;
	/** The text is for the note at this path. */
	path: string;
	/** With `add` the field opens room below the row, and with `edit` it covers the row's text. */
	mode: 'edit' | 'add';
	/** Returns the position of the field's row, or null to put the field at the top. It is called on every frame. */
	position(): number | null;
	/** Returns the position of the row whose text the field lines up with, if that is not its own row. */
	alignWith?(): number | null;
	/** Resolves to false if the text could not be written, and must stay in the field. */
	commit(text: string): Promise<boolean>;
	/** The field calls this after it has been committed with Mod-Enter. */
	addAnother?(): void;
	/** This may take a paste, which is otherwise the field's. */
	takePaste?(event: ClipboardEvent): unknown;
}

const CLEARANCE = 8;
/** The field has this much padding at each side of its text. */
const PADDING = 4;

/**
 * This text field floats over a row. It lies outside the tree, so that no drawing of rows can move it,
 * end a composition or lose what was typed.
 */
export class DraftField {
	private readonly el: HTMLTextAreaElement;
	private readonly suggest: TextSuggest;
	private host: HTMLElement | undefined;
	private frame = 0;
	private floor = NaN;
	private isCommitting = false;
	isOpen = true;

	constructor(
		private readonly input: InputQueue,
		private readonly tree: Tree,
		private readonly frameEl: HTMLElement,
		private readonly draft: Draft,
	) {
		const label = draft.mode === 'add' ? 'New todo' : 'Edit text';
		const attr = { rows: 1, dir: 'auto', 'aria-label': label, enterkeyhint: draft.mode === 'add' ? 'enter' : 'done' };
		const placeholder =
			draft.mode === 'add' && tree.forest.spansNotes ? `${label} in ${nameOfNote(draft.path)}` : label;
		const el = (this.el = frameEl.createEl('textarea', { cls: 'todo-outliner-draft', placeholder, attr }));
		this.suggest = new TextSuggest(tree.app, el, () => draft.path);
		el.value = draft.text;
		el.addEventListener('keydown', (event) => this.handleKey(event) && event.preventDefault());
		el.addEventListener('paste', (event) => draft.takePaste?.(event));
		// The field stays open when the user only switches to another app.
		el.addEventListener('blur', () => el.doc.hasFocus() && this.commit());
		tree.surface.schedule(() => draft.position());
		this.place();
		el.focus({ preventScroll: true });
		el.setSelectionRange(endOfWords(el.value), endOfWords(el.value));
	}

	get hasFocus(): boolean {
		return this.el.doc.activeElement === this.el;
	}

	handleKey(event: KeyboardEvent): boolean {
		if (isComposing(event) || event.defaultPrevented) return false;
		// Tab would take the focus away, and the next todo would be typed into nothing.
		if (event.key === 'Tab' && this.draft.mode === 'add') return true;
		if (event.key === 'Escape') this.close();
		else if (event.key === 'Tab') this.commit();
		else if (event.key !== 'Enter') return false;
		else if (event.repeat) return true;
		else if (this.draft.mode === 'add' && this.el.value.trim()) this.addAndGoOn();
		else this.commit(event.ctrlKey || event.metaKey);
		return true;
	}

	/** Gives the rows the focus at once, so that the next keys wait there. It comes back if the text cannot be written. */
	commit(addsAnother = false): void {
		const { el, input, tree, draft, hasFocus } = this;
		if (!this.isOpen || this.isCommitting) return;
		const text = el.value;
		this.isCommitting = true;
		el.readOnly = true;
		if (hasFocus) tree.focus();
		input.add(async () => {
			// An earlier todo that could not be written has come back into the field.
			const isWritten = el.value === text && (await draft.commit(text));
			this.isCommitting = false;
			el.readOnly = false;
			if (isWritten) this.close();
			else if (!this.isOpen || !el.isConnected) new Notice(`This was not written:\n${el.value}`, UNTIL_DISMISSED);
		});
		input.add(() => {
			if (this.isOpen && hasFocus) el.focus({ preventScroll: true });
			else if (!this.isOpen && addsAnother) draft.addAnother?.();
		});
	}

	/** Adds the todo and empties the field at once, so that no key of a fast typist is lost or reaches a row. */
	private addAndGoOn(): void {
		const { el } = this;
		const text = el.value;
		el.value = '';
		this.suggest.dismiss();
		this.input.add(async () => {
			if (await this.draft.commit(text)) return this.tree.surface.schedule(() => this.draft.position());
			if (this.isOpen) el.value = `${text} ${el.value}`.trim();
			else new Notice(`This was not added:\n${text}`, UNTIL_DISMISSED);
		});
	}

	close(): void {
		if (!this.isOpen) return;
		this.isOpen = false;
		this.suggest.dismiss();
		this.el.win.cancelAnimationFrame(this.frame);
		this.moveTo(undefined);
		if (this.hasFocus) this.tree.focus();
		this.el.remove();
	}

	private moveTo(host: HTMLElement | undefined): void {
		if (host === this.host) return;
		this.host?.removeAttribute('data-draft');
		host?.setAttr('data-draft', this.draft.mode);
		this.host = host;
		this.floor = NaN;
	}

	private place(): void {
		const { el, tree, draft } = this;
		this.frame = el.win.requestAnimationFrame(() => this.place());
		tree.surface.flush();
		const position = draft.position();
		const host = position === null ? undefined : tree.surface.elementAt(position);
		this.moveTo(host);
		const frame = this.frameEl.getBoundingClientRect();
		const model = tree.surface.elementAt(draft.alignWith?.() ?? -1) ?? host;
		const text = model?.querySelector(`.${TEXT_CLASS}`)?.getBoundingClientRect();
		setLength(el, 'left', text ? text.left - frame.left - PADDING : 2 * CLEARANCE);
		setLength(el, 'width', text ? text.width + 2 * PADDING : frame.width - 4 * CLEARANCE);
		setLength(el, 'height', 0);
		const height = el.scrollHeight;
		setLength(el, 'height', height);
		setVariable(host, 'room', height);
		const row = host?.getBoundingClientRect();
		const top = row ? (draft.mode === 'add' ? row.bottom - height : row.top) - frame.top : 0;
		// The field is put out of sight while its row is scrolled out of the page.
		setLength(el, 'top', position !== null && !row ? -height - CLEARANCE : top);
		if (row) this.keepInSight(frame, row.bottom);
	}

	/** Scrolls when the room shrinks, as for a soft keyboard, and otherwise leaves the scrolling to the user. */
	private keepInSight(frame: DOMRect, bottom: number): void {
		const { win, doc } = this.el;
		const keyboard = parseFloat(doc.body.getCssPropertyValue('--keyboard-height')) || 0;
		const viewport = win.visualViewport;
		const floor =
			Math.min(frame.bottom, win.innerHeight - keyboard, viewport ? viewport.offsetTop + viewport.height : Infinity) -
			CLEARANCE;
		if (floor - this.el.offsetHeight === this.floor) return;
		if (bottom > floor + 1) this.tree.el.scrollTop += bottom - floor;
		else this.floor = floor - this.el.offsetHeight;
	}
}
