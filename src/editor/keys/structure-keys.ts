import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView, type KeyBinding } from '@codemirror/view';
import type { TFile } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import type { Settings } from '../../settings/settings';
import { TAB_KEYS, foldKeys, moveKeys, type Action } from '../../ui/actions';
import { explain } from '../../ui/notices';
import { canFold, runFoldPlan } from '../folding/folds';
import type { Behaviour } from '../state/environment';
import { fileOf } from '../state/note-editor';
import { checkedOutlineOf } from '../state/outline-field';
import { isKeyForPeer } from './peer-keys';
import { runAction, selectedNodes } from './run-action';

const toldOfLimit = new WeakSet<TFile>();

/** Beyond the limits the keys are Obsidian's. The first of them in a note says why. */
function isWithinLimits({ state }: EditorView): boolean {
	const checked = checkedOutlineOf(state);
	const file = fileOf(state);
	if (!checked.ok && file && !toldOfLimit.has(file)) {
		toldOfLimit.add(file);
		explain(checked);
	}
	return checked.ok;
}

function bindings(keys: Readonly<Record<string, Action>>, onItem?: Behaviour, onHeading?: Behaviour): KeyBinding[] {
	return Object.entries(keys).map(([key, action]) => ({
		key,
		run: (view) =>
			isWithinLimits(view) && !(onItem && isKeyForPeer(view.state, onItem, onHeading)) && runAction(view, action),
	}));
}

function runFoldKey(view: EditorView, plan: FoldPlan): boolean {
	const seen = selectedNodes(view);
	if (!seen?.nodes.some((node) => canFold(seen.outline, node)) || isKeyForPeer(view.state, 'item-fold')) return false;
	runFoldPlan(view, plan);
	return true;
}

export function structureKeys(settings: Settings): Extension {
	const hasPeersMoveKeys = settings.moveKeyMod && settings.moveKeyShift && !settings.moveKeyAlt;
	return Prec.highest(
		keymap.of([
			...bindings(settings.tabKeys ? TAB_KEYS : {}, 'item-tab', 'heading-tab'),
			...(hasPeersMoveKeys ? bindings(moveKeys(settings), 'item-move', 'heading-move') : bindings(moveKeys(settings))),
			...Object.entries(foldKeys(settings)).map(([key, plan]) => ({
				key,
				run: (view: EditorView) => runFoldKey(view, plan),
			})),
		]),
	);
}
