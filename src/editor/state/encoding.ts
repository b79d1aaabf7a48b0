// Obsidian decodes every note as UTF-8. Saving one that was not replaces each undecodable byte for good.
import { StateField, type EditorState, type Text } from '@codemirror/state';
import { ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { TFile } from 'obsidian';
import { isSync } from './environment';
import { fileOf } from './note-editor';

export const REPLACEMENT_CHARACTER = '\ufffd';

export async function isUtf8(file: TFile): Promise<boolean> {
	const bytes = await file.vault.readBinary(file);
	try {
		new TextDecoder('utf-8', { fatal: true }).decode(bytes);
		return true;
	} catch {
		return false;
	}
}

/** A replacement character in text from the disk raises a doubt, which is cleared if the bytes are valid UTF-8. */
interface Doubt {
	isCleared: boolean;
}

export function hasReplacement(text: Text): boolean {
	return text.children?.some(hasReplacement) ?? text.toJSON().some((line) => line.includes(REPLACEMENT_CHARACTER));
}

const doubtField = StateField.define<Doubt | null>({
	create: ({ doc }) => (hasReplacement(doc) ? { isCleared: false } : null),
	update(doubt, transaction) {
		if (isSync(transaction))
			transaction.changes.iterChanges(
				(...change) => void (hasReplacement(change[4]) && (doubt = { isCleared: false })),
			);
		return doubt;
	},
});

/** Resolves to whether the editor's text is safe to save. */
export async function checkEncoding(state: EditorState): Promise<boolean> {
	const doubt = state.field(doubtField, false);
	const file = fileOf(state);
	if (!doubt || doubt.isCleared || !file) return true;
	return (doubt.isCleared = await isUtf8(file).catch(() => false));
}

/** Says whether the text may be wrongly decoded. If so, checks the bytes again, as the file may have been fixed. */
export function isMisdecoded(state: EditorState): boolean {
	const isInDoubt = state.field(doubtField, false)?.isCleared === false;
	if (isInDoubt) void checkEncoding(state);
	return isInDoubt;
}

export const encodingCheck = [
	doubtField,
	ViewPlugin.define((view) => {
		void checkEncoding(view.state);
		return {
			update({ state, startState }: ViewUpdate) {
				if (state.field(doubtField) !== startState.field(doubtField, false)) void checkEncoding(state);
			},
		};
	}),
];
