import type { EditorView } from '@codemirror/view';
import { openItemAbove, openItemBelow } from '../../core/operations/split';
import { runTyping } from './typing-keys';

/** Continues a list for Vim's `o` or `O`, and returns whether it did. */
export function openItem(view: EditorView, isBelow: boolean): boolean {
	return runTyping(view, isBelow ? openItemBelow : openItemAbove);
}
