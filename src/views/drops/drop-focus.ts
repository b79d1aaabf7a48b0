// This file chooses where the focus goes, so that Mod-Z undoes a drop.
import type { App, TFile } from 'obsidian';
import { editorPane } from '../../editor/drag/editor-drag';
import { liveEditorOf } from '../../obsidian/open-notes';
import type { Carrying, Pane } from '../../ui/drag/surfaces';

/** Rows keep the focus when they are moved into an editor, as they do with the dialog, or the sidebar would change its note. */
export function paneAfterDropInEditor({ from, cargo, isCopy }: Carrying, editor: Pane): Pane {
	const shown = from.note();
	const staysOnRows = !from.isEditor && !isCopy && from.el.isShown() && (shown === null || cargo.byNote.has(shown));
	return staysOnRows ? from : editor;
}

/** A note that a rest on its tab has brought over the source takes the focus. Else the source has it. */
export function paneAfterDropOnNote(app: App, { from }: Carrying, note: TFile | null): Pane {
	const editor = note && !from.el.isShown() ? liveEditorOf(app, note)?.cm : undefined;
	return editor?.dom.isShown() ? editorPane(editor) : from;
}
