export interface ClipboardContent {
	text: string;
	/** This is empty if there is no rich text. */
	html: string;
}

/** Some web views take no rich text, and then get the plain text alone. */
export async function writeClipboard({ text, html }: ClipboardContent): Promise<void> {
	const { clipboard } = activeWindow.navigator;
	const blob = (type: string, content: string) => ({ [type]: new Blob([content], { type }) });
	try {
		await clipboard.write([new ClipboardItem({ ...blob('text/plain', text), ...(html && blob('text/html', html)) })]);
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
		return { text: await read('text/plain'), html: await read('text/html') };
	} catch {
		return { text: await clipboard.readText(), html: '' };
	}
}

export function contentOf({ clipboardData }: ClipboardEvent): ClipboardContent {
	return { text: clipboardData?.getData('text/plain') ?? '', html: clipboardData?.getData('text/html') ?? '' };
}
