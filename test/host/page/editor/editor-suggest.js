import { EditorView } from '@codemirror/view';
import { debounce } from '../base.js';
import { PopoverSuggest } from '../ui/popover-suggest.js';
import { renderInstructions } from '../ui/suggestion-list.js';

const REFRESH_DELAY_MS = 50;

export class EditorSuggest extends PopoverSuggest {
	context = null;
	#instructionsEl = null;

	setInstructions(instructions) {
		renderInstructions((this.#instructionsEl ??= this.suggestEl.createDiv('prompt-instructions')), instructions);
	}

	close() {
		this.context = null;
		super.close();
	}

	/** Private in Obsidian too. It also opens a suggester that has filled its element by itself. */
	updatePosition() {
		if (!this.context) return;
		this.open();
		const { editor, start } = this.context;
		const place = editor.cm.coordsAtPos(editor.posToOffset(start));
		if (place) this.reposition(place);
	}
}

/** `workspace.editorSuggest`. The first suggester that triggers has the cursor to itself. */
export class EditorSuggests {
	suggests = [];
	currentSuggest = null;
	#refreshSoon = debounce((info) => this.#refresh(info), REFRESH_DELAY_MS, true);

	/** Typing can open a suggester. Other changes, and moves of the cursor, only refresh an open one. */
	extensionFor(info) {
		const isTyping = (transaction) => transaction.isUserEvent('input') || transaction.isUserEvent('delete');
		return EditorView.updateListener.of(({ transactions, docChanged, selectionSet, focusChanged, view }) => {
			if (!this.suggests.length) return;
			const isOpenHere = this.currentSuggest?.context?.editor.cm === view;
			if (transactions.some(isTyping) || (isOpenHere && (docChanged || selectionSet))) this.#refreshSoon(info);
			if (isOpenHere && focusChanged && !view.hasFocus) this.close();
		});
	}

	async #refresh({ editor, file }) {
		if (!editor?.hasFocus() || editor.somethingSelected()) return this.close();
		for (const suggest of this.suggests) {
			const trigger = suggest.onTrigger(editor.getCursor(), editor, file);
			if (!trigger) continue;
			if (suggest !== this.currentSuggest) this.close();
			this.currentSuggest = suggest;
			const context = (suggest.context = { ...trigger, editor, file });
			const values = await suggest.getSuggestions(context);
			if (suggest.context !== context) return;
			suggest.showSuggestions(values);
			return suggest.updatePosition();
		}
		this.close();
	}

	isShowingSuggestion() {
		return this.currentSuggest?.suggestEl.isConnected ?? false;
	}

	close() {
		this.currentSuggest?.close();
		this.currentSuggest = null;
	}
}
