import { Notice, type App, type MarkdownFileInfo } from 'obsidian';
import { isSettingOn } from '../obsidian/private-api';
import { contentOf } from '../obsidian/system-clipboard';
import type { Todos } from '../vault/todos';
import { COPIES, PASTE } from '../views/clipboard/copy-actions';
import { pasteRows, takePaste } from '../views/clipboard/editor-paste';
import type { RowClipboard } from '../views/clipboard/row-clipboard';
import { editorWithFeatures, requestAt, type FocusCommand } from './where-focused';

export interface ClipboardNeeds {
	app: App;
	todos: Todos;
	clipboard: RowClipboard;
}

export function clipboardCommands(needs: ClipboardNeeds): FocusCommand[] {
	return [
		...COPIES.map((copy): FocusCommand => ({
			label: { id: copy.id, name: copy.key ? `${copy.name} with all that is beneath it` : copy.name, icon: copy.icon },
			inSidebar: (actions) => (actions.canCopy(copy) ? () => actions.copy(copy) : null),
			inEditor: (view) => {
				const request = requestAt(needs, view, (seen) => copy.applies?.(seen) ?? true);
				return request && (() => request.inTurn((sources) => copy.start(needs, { ...request, sources })));
			},
		})),
		{
			label: { ...PASTE, name: 'Paste as todos' },
			inSidebar: (_, panel) => () => panel.clipboard.paste(),
			inEditor: (view) => async () => {
				const content = await needs.clipboard.read();
				if (content && !pasteRows(needs, view, content))
					new Notice('Todos cannot be pasted into code or over a selection.');
			},
		},
	];
}

/** Takes a paste in a note's editor, unless another plugin has. */
export function onEditorPaste(needs: ClipboardNeeds, event: ClipboardEvent, info: MarkdownFileInfo): void {
	const view = event.defaultPrevented ? null : editorWithFeatures(info);
	// A table cell or an embed names the note around it.
	if (!view || (event.target as Element | null)?.closest('.cm-editor') !== view.dom) return;
	const { text, html } = contentOf(event);
	if (takePaste(needs, view, { text, html: isSettingOn(needs.app, 'autoConvertHtml') ? html : '' }))
		event.preventDefault();
}
