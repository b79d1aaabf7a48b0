// Editors that get every plugin's extensions and name a note, yet hold only a piece of it.
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { Editor } from './editor.js';
import { configuredExtensions, fixedExtensions } from './extensions.js';
import { livePreview } from './fields.js';

function subEditor(info, doc, extension) {
	const view = new EditorView();
	const extensions = [configuredExtensions(info.app), fixedExtensions(info, view), extension];
	view.setState(EditorState.create({ doc, extensions }));
	return view;
}

const editCell = StateEffect.define();

class Cell extends WidgetType {
	constructor(info, text) {
		super();
		this.info = info;
		this.text = text;
	}

	toDOM(outer) {
		const el = createSpan('table-cell-wrapper');
		const onUpdate = ({ docChanged, focusChanged, state, view }) => {
			const { from, to, value } = outer.state.field(editedCell).iter();
			if (value?.spec.widget !== this) return;
			if (docChanged) outer.dispatch({ changes: { from, to, insert: state.doc.toString().replaceAll('\n', '<br>') } });
			if (focusChanged && !view.hasFocus) outer.dispatch({ effects: editCell.of(null) });
		};
		// It is not in the page yet when its extensions start.
		this.view = subEditor(this.info, this.text, EditorView.updateListener.of(onUpdate));
		this.view.dispatch({ selection: { anchor: this.text.length } });
		el.append(this.view.dom);
		queueMicrotask(() => this.view.focus());
		return el;
	}

	destroy() {
		this.view.destroy();
	}
}

const editedCell = StateField.define({
	create: () => Decoration.none,
	update(cell, { effects, changes }) {
		const effect = effects.find((each) => each.is(editCell));
		return effect ? Decoration.set(effect.value ?? []) : cell.map(changes);
	},
	provide: (field) => EditorView.decorations.from(field),
});

/** In Live Preview, a click on a table's cell edits it in an editor of its own. */
export function tableCells(info) {
	const mousedown = (event, view) => {
		const position = view.posAtCoords(event, false);
		const line = view.state.doc.lineAt(position);
		if (!view.state.facet(livePreview) || !line.text.startsWith('|')) return false;
		const cell = [...line.text.matchAll(/(?<=\| ?)[^|\s](?:[^|]*[^|\s])?/g)].findLast(
			({ index }) => line.from + index <= position,
		);
		if (!cell) return false;
		const from = line.from + cell.index;
		const decoration = Decoration.replace({ widget: new Cell(info, cell[0]), inclusive: true, block: false });
		view.dispatch({ effects: editCell.of(decoration.range(from, from + cell[0].length)), selection: { anchor: from } });
		return true;
	};
	return [editedCell, EditorView.domEventHandlers({ mousedown })];
}

/** As for a heading's embed in a canvas or a hover preview. It writes nothing back. Returns its `Editor`. */
export function openFragment(app, file, text) {
	const info = { app, file, hoverPopover: null };
	info.editor = new Editor(subEditor(info, text, []));
	const el = document.body.createDiv('popover hover-popover markdown-source-view mod-cm6');
	el.append(info.editor.cm.dom);
	el.addEventListener('focusin', () => (app.workspace.embeddedEditor = info));
	el.addEventListener('focusout', () => (app.workspace.embeddedEditor = null));
	info.editor.focus();
	return info.editor;
}
