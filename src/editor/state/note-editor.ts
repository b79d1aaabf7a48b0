import { StateField, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { MarkdownView, editorEditorField, editorInfoField, type TFile } from 'obsidian';
import { checkedOutlineOf } from './outline-field';

/** The note that a state was made for. While a tab switches notes, its view names the next one too early. */
export const loadedFileField = StateField.define<TFile | null>({
	create: (state) => state.field(editorInfoField, false)?.file ?? null,
	update: (file) => file,
});

/** The note whose text a state holds, or null while that is in doubt. */
export function fileOf(state: EditorState): TFile | null {
	const named = state.field(editorInfoField, false)?.file ?? null;
	return (state.field(loadedFileField, false) ?? named) === named ? named : null;
}

/** Table cells and embeds get the plugin's extensions too, but hold only a fragment of the note they name. */
export function isNoteEditor(view: EditorView): boolean {
	const info = view.state.field(editorInfoField, false);
	if (!(info instanceof MarkdownView) || info.getMode() !== 'source') return false;
	return info.containerEl.contains(view.dom) && !view.dom.parentElement?.closest('.cm-editor');
}

/** Whether the plugin may act in an editor now. */
export function isAtRest(view: EditorView): boolean {
	return !view.compositionStarted && isNoteEditor(view) && checkedOutlineOf(view.state).ok;
}

export function isStateAtRest(state: EditorState): boolean {
	const view = state.field(editorEditorField, false);
	return view ? isAtRest(view) : false;
}
