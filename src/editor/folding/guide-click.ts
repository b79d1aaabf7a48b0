import { EditorView } from '@codemirror/view';
import { environmentOf } from '../state/environment';
import { isOutlined } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { changeFolds } from './folds';

/** A click on an indentation guide folds the item that the guide hangs from. */
export const guideClick = [
	EditorView.editorAttributes.of({ class: 'todo-outliner-guides-fold' }),
	EditorView.domEventHandlers({
		mousedown(event, view) {
			const guide = (event.target as Element).closest(environmentOf(view.state).internals.guide);
			const isPlain = event.button === 0 && !event.shiftKey && !event.altKey && !event.ctrlKey && !event.metaKey;
			if (!guide || !isPlain || !isOutlined(view) || environmentOf(view.state).isLeftToPeer('guide-click'))
				return false;
			const outline = outlineOf(view.state);
			const position = view.posAtDOM(guide);
			const { from, number } = outline.doc.lineAt(position);
			// Obsidian draws guides in any indentation. In an item's text or code, a click there is meant for the cursor.
			if (!outline.isItem(number - 1)) return false;
			const item = outline
				.ancestors(number - 1)
				.find((node) => outline.isItem(node) && outline.at(node).markerFrom <= position - from);
			if (item !== undefined) changeFolds(view, { fold: [item] });
			return item !== undefined;
		},
	}),
];
