import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, drawSelection, keymap } from '@codemirror/view';
import { Vim, vim } from '@replit/codemirror-vim';
import { dropping } from './dropping.js';
import { fences } from './fences.js';
import { editorEditorField, editorInfoField, editorLivePreviewField, livePreview, showsGuides } from './fields.js';
import { folding } from './folding.js';
import { listKeymap } from './list-keys.js';
import { markup } from './markup.js';
import { pasting } from './pasting.js';
import { renumbering } from './renumbering.js';

window.CodeMirrorAdapter = { Vim };

const vimMode = Prec.highest(vim());

/** What follows the user's settings and the enabled plugins. */
export function configuredExtensions({ vault, workspace }) {
	const config = (key) => vault.getConfig(key);
	return [
		config('vimMode') ? vimMode : [],
		livePreview.of(config('livePreview')),
		showsGuides.of(config('showIndentGuide')),
		indentUnit.of(config('useTab') ? '\t' : '    '),
		EditorState.tabSize.of(config('tabSize')),
		folding({ headings: config('foldHeading'), indents: config('foldIndent') }),
		config('smartIndentList') ? renumbering : [],
		[...workspace.editorExtensions],
		keymap.of(listKeymap(config('smartIndentList'))),
	];
}

/** There is no language here, and so no syntax tree. */
export function fixedExtensions(info, view) {
	return [
		editorEditorField.init(() => view),
		editorInfoField.init(() => info),
		editorLivePreviewField,
		EditorState.allowMultipleSelections.of(true),
		EditorView.lineWrapping,
		EditorView.contentAttributes.of({ 'aria-label': 'Note' }),
		EditorView.clickAddsSelectionRange.of((event) => event.altKey),
		pasting(info),
		dropping(info),
		history(),
		drawSelection(),
		fences,
		markup,
		info.app.workspace.editorSuggest.extensionFor(info),
		keymap.of([...standardKeymap, ...historyKeymap, { key: 'Mod-Shift-z', run: historyKeymap[1].run }]),
	];
}
