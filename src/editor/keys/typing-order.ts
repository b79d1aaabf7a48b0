import { EditorView } from '@codemirror/view';

/**
 * Chromium may report a letter and a scroll in one task, as after a long paste. CodeMirror then reads the letter with the
 * old cursor, and the next letters land before it. Any listener for `input` lets it read the letter first.
 */
export const typingOrder = EditorView.domEventObservers({ input: () => {} });
