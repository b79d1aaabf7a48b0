import type { ClipboardContent } from '../ui/clipboard/html-list';
import { OWN_COPY_MARK } from './private-api';

/** Some web views take no rich text, and then get the plain text alone. */
export async function writeClipboard({ text, html }: ClipboardContent): Promise<void> {
	const { clipboard } = activeWindow.navigator;
	const blob = (type: string, data: string) => ({ [type]: new Blob([data], { type }) });
	try {
		await clipboard.write([
			new ClipboardItem({
				...blob('text/plain', text),
				...(html && blob('text/html', `<meta charset="utf-8"><div>${OWN_COPY_MARK}${html}</div>`)),
			}),
		]);
	} catch {
		await clipboard.writeText(text);
	}
}

/** This is for a menu or a command. A paste by key brings its content along. */
export async function readClipboard(): Promise<ClipboardContent> {
	const { clipboard } = activeWindow.navigator;
	try {
		const [item] = await clipboard.read();
		const read = async (type: string) => (item?.types.includes(type) ? (await item.getType(type)).text() : '');
		return content(await read('text/plain'), await read('text/html'));
	} catch {
		return { text: await clipboard.readText(), html: '' };
	}
}

export function contentOf({ clipboardData }: ClipboardEvent): ClipboardContent {
	return content(clipboardData?.getData('text/plain') ?? '', clipboardData?.getData('text/html') ?? '');
}

/** What was copied in Obsidian has its Markdown in the plain text. */
function content(text: string, html: string): ClipboardContent {
	return { text, html: text && html.includes(OWN_COPY_MARK) ? '' : html };
}
