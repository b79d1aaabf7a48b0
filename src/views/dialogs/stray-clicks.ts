import type { StrayTest } from '../../ui/input/double-clicks';

export const DIALOG_CLASS = 'todo-outliner-dialog';

const OWN_PARTS = `.${DIALOG_CLASS}, .todo-outliner-notice-button`;
const CONTROLS = 'button, a, label, .suggestion-item';

const controlOf = (el: Element) => el.closest(CONTROLS) ?? el;

/**
 * In a dialog or on a notice's button, both halves of a double click must be on the same control. Otherwise the first
 * has opened, changed or closed the dialog, as Move does when Cancel takes its place.
 */
export const strayInDialogs: StrayTest = (first) => {
	const wasOwn = first.closest(OWN_PARTS) !== null;
	const control = controlOf(first);
	return (second) => (wasOwn || second.closest(OWN_PARTS) !== null) && controlOf(second) !== control;
};
