import { Notice } from 'obsidian';
import { endOfWords } from '../../core/dates/fields';
import { asWords } from '../../core/dates/phrases';
import { nameOfNote } from '../../core/text/paths';
import type { InputQueue } from '../../ui/input/queue';
import { isComposing, isKey } from '../../ui/key-events';
import { UNTIL_DISMISSED } from '../../ui/notices';
import type { Typed } from '../../vault/typed-todos';
import { pasteListAsMarkdown } from '../dialogs/list-paste';
import { TextSuggest } from '../dialogs/text-suggest';
import { PhraseLabels } from '../phrases/phrase-labels';
import { DraftLayout, type DraftPosition } from './draft-layout';
import type { Tree } from './tree';

export interface Draft extends DraftPosition {
	text: string;
	/** Returns the path of the note that the text is for. */
	path(this: void): string;
	/** Says whether the end of the text is read for a day, a rule and a priority. Only a new todo's is. */
	readsDates?(this: void): boolean;
	/** Tab asks for one level more, and Shift-Tab for one less. */
	changeDepth?(levels: 1 | -1): void;
	/** Resolves to false if the text could not be written, and must stay in the field. */
	commit(typed: Typed): Promise<boolean>;
	/** The field calls this after it has been committed with Mod-Enter. */
	addAnother?(): void;
	/** This may take a paste, which is otherwise the field's. */
	takePaste?(event: ClipboardEvent): unknown;
}

const EDGE_KEYS = ['Home', 'End', 'Shift-Home', 'Shift-End'];

/**
 * This text field floats over a row. It lies outside the tree, so that no drawing of rows can move it,
 * end a composition or lose what was typed.
 */
export class DraftField {
	private readonly el: HTMLTextAreaElement;
	private readonly suggest: TextSuggest;
	private readonly labels: PhraseLabels;
	private readonly layout: DraftLayout;
	private readonly listeners = new AbortController();
	private isCommitting = false;
	isOpen = true;

	constructor(
		private readonly input: InputQueue,
		private readonly tree: Tree,
		frameEl: HTMLElement,
		private readonly draft: Draft,
	) {
		const label = draft.mode === 'add' ? 'New todo' : 'Edit text';
		const attr = { rows: 1, dir: 'auto', 'aria-label': label, enterkeyhint: draft.mode === 'add' ? 'enter' : 'done' };
		const el = frameEl.createEl('textarea', { cls: 'todo-outliner-draft', placeholder: label, attr });
		this.el = el;
		this.showNote();
		this.suggest = new TextSuggest(tree.app, el, draft.path);
		this.labels = new PhraseLabels(el, frameEl, () => draft.readsDates?.() ?? false);
		el.value = draft.text;
		el.addEventListener('keydown', (event) => this.handleKey(event) && event.preventDefault());
		el.addEventListener('paste', (event) => {
			draft.takePaste?.(event);
			if (draft.mode === 'add') pasteListAsMarkdown(el, event);
		});
		this.commitWhenLeft();
		this.layout = new DraftLayout(el, this.labels.el, tree, frameEl, draft);
		el.focus({ preventScroll: true });
		el.setSelectionRange(endOfWords(el.value), endOfWords(el.value));
	}

	get hasFocus(): boolean {
		return this.el.doc.activeElement === this.el;
	}

	handleKey(event: KeyboardEvent): boolean {
		if (isComposing(event) || event.defaultPrevented) return false;
		if (EDGE_KEYS.some((key) => isKey(event, key))) this.goToEdgeOfLine(event);
		else if (event.key === 'Escape') this.close();
		else if (event.key === 'Tab' && this.draft.mode === 'add') this.changeDepth(event);
		else if (event.key === 'Tab') this.commit();
		else if (event.key !== 'Enter') return false;
		else if (event.repeat) return true;
		else if (this.draft.mode === 'add' && this.el.value.trim()) this.addAndGoOn(event.shiftKey);
		else this.commit(event.ctrlKey || event.metaKey);
		return true;
	}

	/** Gives the rows the focus at once, so that the next keys wait there. It comes back if the text cannot be written. */
	commit(addsAnother = false): void {
		const { el, input, tree, draft, hasFocus } = this;
		if (!this.isOpen || this.isCommitting) return;
		const { text, read } = this.labels.entry();
		this.isCommitting = true;
		el.readOnly = true;
		if (hasFocus) tree.focus();
		input.add(async () => {
			// An earlier todo that could not be written has come back into the field.
			const isWritten = el.value === text && (await draft.commit(draft.readsDates ? await read() : asWords(text)));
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

	/** A press in an editor is waited out. The new line would shift the text under the pointer, and so select some. */
	private commitWhenLeft(): void {
		const { el } = this;
		const options = { capture: true, signal: this.listeners.signal };
		const commit = () => this.isOpen && !this.isCommitting && this.input.afterKeys(() => this.commit());
		let isPressedInEditor = false;
		const onPress = ({ button, target }: MouseEvent) => {
			isPressedInEditor = button === 0 && (target as Element).closest('.cm-content') !== null;
		};
		const onRelease = () => {
			if (isPressedInEditor) el.win.setTimeout(() => this.hasFocus || commit());
			isPressedInEditor = false;
		};
		el.win.addEventListener('mousedown', onPress, options);
		for (const type of ['mouseup', 'dragend'] as const) el.win.addEventListener(type, onRelease, options);
		// A press that has become the drag of a bullet selects nothing, and its todo must have the new text first.
		el.win.addEventListener('gotpointercapture', () => isPressedInEditor && !this.hasFocus && commit(), options);
		// The field stays open when the user only switches to another app.
		el.addEventListener('blur', () => el.doc.hasFocus() && !isPressedInEditor && commit());
	}

	/** The browser would stop where the text wraps, which may be at a hyphen in the middle of a date. */
	private goToEdgeOfLine({ key, shiftKey }: KeyboardEvent): void {
		const { el } = this;
		const { value, selectionStart, selectionEnd } = el;
		const start = value.slice(0, selectionStart).lastIndexOf('\n') + 1;
		const head = key === 'End' ? `${value}\n`.indexOf('\n', selectionEnd) : start;
		const oldAnchor = el.selectionDirection === 'backward' ? selectionEnd : selectionStart;
		const anchor = shiftKey ? oldAnchor : head;
		el.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), head < anchor ? 'backward' : 'forward');
	}

	/** It waits its turn, since the todo before it, which it may nest under, may not be written yet. */
	private changeDepth(event: KeyboardEvent): void {
		if (!isKey(event, 'Tab') && !isKey(event, 'Shift-Tab')) return;
		this.input.add(() => {
			this.draft.changeDepth?.(event.shiftKey ? -1 : 1);
			this.showNote();
			this.layout.reveal();
		});
	}

	private showNote(): void {
		const { el, draft, tree } = this;
		if (draft.mode === 'add' && tree.forest.spansNotes) el.placeholder = `New todo in ${nameOfNote(draft.path())}`;
	}

	/** Adds the todo and empties the field at once, so that no key of a fast typist is lost or reaches a row. */
	private addAndGoOn(keepsWords: boolean): void {
		const entry = this.labels.take(keepsWords);
		this.suggest.dismiss();
		this.input.add(async () => {
			if (await this.draft.commit(await entry.read())) return this.layout.reveal();
			const isBack = this.isOpen && this.labels.giveBack(entry);
			if (!isBack) new Notice(`This was not added:\n${entry.text}`, UNTIL_DISMISSED);
		});
	}

	close(): void {
		if (!this.isOpen) return;
		this.isOpen = false;
		this.suggest.dismiss();
		this.listeners.abort();
		this.layout.end();
		if (this.hasFocus) this.tree.focus();
		this.el.remove();
		this.labels.el.remove();
	}
}
