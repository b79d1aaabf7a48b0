import { StateField, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { MarkdownView, editorEditorField, editorInfoField, type TFile } from 'obsidian';
import { checkedOutlineOf } from './outline-field';

/** This field holds the note that a state was made for. A tab that switches notes names the next one too early. */
export const loadedFileField = StateField.define<TFile | null>({
	create: (state) => state.field(editorInfoField, false)?.file ?? null,
	update: (file) => file,
});

/** Returns the note whose text a state holds, or null while its tab is switching notes. */
export function fileOf(state: EditorState): TFile | null {
	const named = state.field(editorInfoField, false)?.file ?? null;
	return (state.field(loadedFileField, false) ?? named) === named ? named : null;
}

/** Says whether an editor holds a whole note. Those of table cells and embeds hold only a fragment. */
export function isNoteEditor(view: EditorView): boolean {
	const info = view.state.field(editorInfoField, false);
	if (!(info instanceof MarkdownView) || info.getMode() !== 'source') return false;
	return info.containerEl.contains(view.dom) && !view.dom.parentElement?.closest('.cm-editor');
}

/** Says whether the plugin may act: the editor holds a whole note within the limits. */
export function isOutlined(view: EditorView): boolean {
	return isNoteEditor(view) && checkedOutlineOf(view.state).ok;
}

/**
 * Says whether the plugin may take a key, which during a composition is the input method's. Nothing else yields to
 * one, since on Android the cursor need only be on a word to start it.
 */
export function takesKeys(view: EditorView): boolean {
	return !view.compositionStarted && isOutlined(view);
}

/** Keeps the word that is being composed, and ends the composition. If its line is redrawn first, no end is ever told. */
export function endComposition(view: EditorView): void {
	if (!view.compositionStarted || !view.hasFocus) return;
	view.contentDOM.blur();
	view.focus();
}

export function isStateOutlined(state: EditorState): boolean {
	const view = state.field(editorEditorField, false);
	return view ? isOutlined(view) : false;
}
