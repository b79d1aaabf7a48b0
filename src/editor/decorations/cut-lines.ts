import { Prec, type Extension } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import { lineAt } from '../../core/text/changed-lines';
import type { CutMark } from '../../ui/clipboard/cut-mark';
import { fileOf, isOutlined } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';

const CUT_LINE = Decoration.line({ class: 'todo-outliner-cut' });

function decorate(view: EditorView, mark: CutMark): DecorationSet {
	const file = mark.current && isOutlined(view) ? fileOf(view.state) : null;
	if (!file) return Decoration.none;
	const outline = outlineOf(view.state);
	const starts = view.viewportLineBlocks.map(({ from }) => from);
	return Decoration.set(
		starts.flatMap((from) => (mark.covers(file, outline, lineAt(outline.doc, from)) ? CUT_LINE.range(from) : [])),
	);
}

/** This extension dims the lines that are cut, until Escape clears the mark. */
export function cutLines(mark: CutMark): Extension {
	const plugin = ViewPlugin.define(
		(view) => {
			const redraw = () => view.dispatch({});
			let shown = mark.current;
			return {
				decorations: decorate(view, mark),
				destroy: mark.onChange(redraw),
				update({ changes, docChanged }: ViewUpdate) {
					if (!shown && !mark.current) return;
					// The cut follows a change only after this update, so the marks are mapped and then made anew.
					this.decorations = docChanged ? this.decorations.map(changes) : decorate(view, mark);
					if (docChanged) queueMicrotask(redraw);
					else shown = mark.current;
				},
			};
		},
		{
			decorations: ({ decorations }) => decorations,
			// Escape goes on to Vim and to whatever else takes it.
			eventObservers: { keydown: ({ key }) => void (key === 'Escape' && mark.clear()) },
		},
	);
	return Prec.highest(plugin);
}
