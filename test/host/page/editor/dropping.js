import { EditorView } from '@codemirror/view';

/** Obsidian offers each drop to the plugins. A file from its own drag then becomes a link. */
export function dropping(info) {
	return EditorView.domEventHandlers({
		drop(event, view) {
			const { workspace, dragManager, fileManager } = info.app;
			workspace.trigger('editor-drop', event, info.editor, info);
			if (event.defaultPrevented) return true;
			if (dragManager.draggable?.type !== 'file') return false;
			const { file } = dragManager.draggable;
			const link = fileManager.generateMarkdownLink(file, info.file?.path ?? '');
			const insert = file.extension === 'md' ? link : `!${link}`;
			const from = view.posAtCoords({ x: event.clientX, y: event.clientY }, false);
			view.dispatch({ changes: { from, insert }, selection: { anchor: from + insert.length } });
			view.focus();
			return true;
		},
	});
}
