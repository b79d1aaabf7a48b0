import { EditorView } from '@codemirror/view';
import { htmlToMarkdown } from 'obsidian-test-mocks/obsidian';

/** Obsidian offers each paste to the plugins. It then converts HTML, unless that is from a copy of its own. */
export function pasting(info) {
	return EditorView.domEventHandlers({
		paste(event, view) {
			const { workspace, vault } = info.app;
			workspace.trigger('editor-paste', event, info.editor, info);
			if (event.defaultPrevented) return true;
			const html = event.clipboardData.getData('text/html');
			if (!html || html.includes('<!-- obsidian -->') || !vault.getConfig('autoConvertHtml')) return false;
			view.dispatch(view.state.replaceSelection(htmlToMarkdown(html)), { userEvent: 'input.paste' });
			return true;
		},
	});
}
