import {
	Decoration,
	ViewPlugin,
	WidgetType,
	type DecorationSet,
	type EditorView,
	type ViewUpdate,
} from '@codemirror/view';
import { lineAt } from '../../core/text/changed-lines';
import { isNoteEditor } from '../state/note-editor';
import { checkedOutlineOf } from '../state/outline-field';

class Count extends WidgetType {
	constructor(private readonly text: string) {
		super();
	}

	override eq(other: Count): boolean {
		return other.text === this.text;
	}

	toDOM(): HTMLElement {
		return createSpan({ cls: 'todo-outliner-progress', text: this.text });
	}
}

/** The visible ranges leave out what is folded and what is scrolled away. */
function decorate(view: EditorView): DecorationSet {
	const outline = isNoteEditor(view) && checkedOutlineOf(view.state);
	if (!outline || !outline.ok) return Decoration.none;
	const { doc } = outline;
	const counts = view.visibleRanges.flatMap(({ from, to }) =>
		[...outline.nodes(lineAt(doc, from), lineAt(doc, to) + 1)].flatMap((node) => {
			const { closed, total } = outline.shownProgress(node);
			const end = doc.line(node + 1).to;
			return total && end <= to
				? Decoration.widget({ widget: new Count(`${closed}/${total}`), side: 1 }).range(end)
				: [];
		}),
	);
	return Decoration.set(counts);
}

/** This extension shows how many todos are closed, out of how many, beside each parent item and heading. */
export const progress = ViewPlugin.define(
	(view) => ({
		decorations: decorate(view),
		update({ changes, docChanged, viewportChanged, geometryChanged }: ViewUpdate) {
			if (view.composing) this.decorations = this.decorations.map(changes);
			// A new editor is not in its tab yet. Only when it is first measured can it be recognised as a note's editor.
			else if (docChanged || viewportChanged || geometryChanged) this.decorations = decorate(view);
		},
	}),
	{ decorations: (plugin) => plugin.decorations },
);
