import type { EditorView } from '@codemirror/view';
import { openItemAbove, openItemBelow } from '../../core/operations/split';
import { runTyping } from './typing-keys';

interface Adapter {
	cm6?: EditorView;
}

type VimAction = (
	this: Record<string, VimAction>,
	cm: Adapter,
	args: { after?: boolean; repeat?: number },
	state: unknown,
) => void;

export interface VimApi {
	defineAction(name: string, action: VimAction): void;
	mapCommand(keys: string, type: 'action', name: string, args: object, extra: object): void;
	unmap(keys: string, context: string): void;
}

const ACTION = 'todoOutlinerOpenLine';
const KEYS = { o: { after: true }, O: { after: false } };

const openPlainLine: VimAction = function (cm, args, state) {
	this.newLineAndEnterInsertMode?.(cm, args, state);
};

/** Makes Vim's `o` and `O` continue a list. Returns a function that gives them their usual meaning back. */
export function mapVimKeys(vim: VimApi): () => void {
	vim.defineAction(ACTION, function (cm, args, state) {
		if (cm.cm6 && runTyping(cm.cm6, args.after ? openItemBelow : openItemAbove))
			this.enterInsertMode?.(cm, { repeat: args.repeat }, state);
		else openPlainLine.call(this, cm, args, state);
	});
	for (const [key, args] of Object.entries(KEYS))
		vim.mapCommand(key, 'action', ACTION, args, { isEdit: true, interlaceInsertRepeat: true, context: 'normal' });
	return () => {
		for (const key of Object.keys(KEYS)) vim.unmap(key, 'normal');
		// Vim cannot forget an action, and `.` may still repeat it.
		vim.defineAction(ACTION, openPlainLine);
	};
}
