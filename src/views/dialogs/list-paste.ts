import { contentOf } from '../../obsidian/system-clipboard';
import { pastedOf } from '../../ui/clipboard/html-list';

/** Pastes a list from another app into a field as Markdown, since its plain text has lost the nesting and the ticks. */
export function pasteListAsMarkdown(field: HTMLTextAreaElement, event: ClipboardEvent): void {
	if (event.defaultPrevented || field.value) return;
	const { text, isConverted } = pastedOf(contentOf(event));
	if (!isConverted || !text.trim().includes('\n')) return;
	event.preventDefault();
	field.value = text.trimEnd();
	field.dispatchEvent(new InputEvent('input', { bubbles: true }));
}
