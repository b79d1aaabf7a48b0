import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView, type KeyBinding } from '@codemirror/view';
import type { TFile } from 'obsidian';
import { lineAt } from '../core/changed-lines';
import type { FoldPlan } from '../core/folding';
import { nodeAt } from '../core/selection';
import type { Settings } from '../settings/settings';
import { TAB_KEYS, foldKeys, moveKeys, type Action } from './actions';
import { environmentOf, type Behaviour } from './environment';
import { canFold, runFoldPlan } from './folds';
import { fileOf } from './note-editor';
import { explain } from './notices';
import { checkedOutlineOf, outlineOf } from './outline-field';
import { runAction, selectedNodes } from './run-action';

/** Outliner handles one cursor in a list outside quotes, and Heading Outliner any selection on a `#` line. */
function isForPeer({ state }: EditorView, onItem: Behaviour, onHeading?: Behaviour): boolean {
	const peers = environmentOf(state);
	const [takesItems, takesHeadings] = [peers.isLeftToPeer(onItem), !!onHeading && peers.isLeftToPeer(onHeading)];
	if (!takesItems && !takesHeadings) return false;
	const outline = outlineOf(state);
	const { main, ranges } = state.selection;
	const node = nodeAt(outline, lineAt(state.doc, main.head));
	if (node === null) return false;
	if (!outline.isItem(node)) return takesHeadings && !outline.isSetext(node);
	return takesItems && ranges.length === 1 && main.empty && !outline.at(node).quotes;
}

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
		run: (view) => isWithinLimits(view) && !(onItem && isForPeer(view, onItem, onHeading)) && runAction(view, action),
	}));
}

function runFoldKey(view: EditorView, plan: FoldPlan): boolean {
	const seen = selectedNodes(view);
	if (!seen?.nodes.some((node) => canFold(seen.outline, node)) || isForPeer(view, 'item-fold')) return false;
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
