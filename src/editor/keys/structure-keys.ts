import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView, type KeyBinding } from '@codemirror/view';
import type { TFile } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import type { Settings } from '../../settings/settings';
import { actionKeys, foldKeys, type Action } from '../../ui/actions';
import { explain } from '../../ui/notices';
import { canFold } from '../folding/fold-ranges';
import { runFoldPlan } from '../folding/folds';
import { fileOf, takesKeys } from '../state/note-editor';
import { checkedOutlineOf } from '../state/outline-field';
import { isKeyForPeer } from './peer-keys';
import { runAction, selectedNodes } from './run-action';

const toldOfLimit = new WeakSet<TFile>();

/** Says whether a note is small enough to outline. If not, Obsidian keeps the keys, and one notice says why. */
function isWithinLimits({ state }: EditorView): boolean {
	const checked = checkedOutlineOf(state);
	const file = fileOf(state);
	if (!checked.ok && file && !toldOfLimit.has(file)) {
		toldOfLimit.add(file);
		explain(checked);
	}
	return checked.ok;
}

function runActionKey(view: EditorView, action: Action, settings: Settings): boolean {
	const peers = action.peers?.(settings);
	if (!isWithinLimits(view) || !takesKeys(view)) return false;
	return !(peers && isKeyForPeer(view.state, ...peers)) && runAction(view, action);
}

function runFoldKey(view: EditorView, plan: FoldPlan): boolean {
	const seen = takesKeys(view) ? selectedNodes(view) : null;
	if (!seen?.nodes.some((node) => canFold(seen.outline, node)) || isKeyForPeer(view.state, 'item-fold')) return false;
	runFoldPlan(view, plan);
	return true;
}

export function structureKeys(settings: Settings): Extension {
	const bind = <T>(keys: Record<string, T>, run: (view: EditorView, value: T) => boolean): KeyBinding[] =>
		Object.entries(keys).map(([key, value]) => ({ key, run: (view) => run(view, value) }));
	return Prec.highest(
		keymap.of([
			...bind(actionKeys(settings, 'editor'), (view, action) => runActionKey(view, action, settings)),
			...bind(foldKeys(settings), runFoldKey),
		]),
	);
}
