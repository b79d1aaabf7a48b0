// A copy that is dragged to a closed note changes no editor. An empty step then lets Mod-Z take it back all the same.
import { invertedEffects, isolateHistory } from '@codemirror/commands';
import { StateEffect, type Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Origin } from '../../vault/journal/entry';

const standIn = StateEffect.define<Origin>();

export const rememberStandIns = invertedEffects.of(({ effects }) => effects.filter((effect) => effect.is(standIn)));

export function addStandIn(view: EditorView, origin: Origin): void {
	view.dispatch({ effects: standIn.of(origin), annotations: isolateHistory.of('full') });
}

/** Returns the action that a step stands in for, if it is such a step. */
export const standInOf = ({ effects }: Transaction): Origin | undefined =>
	effects.find((effect) => effect.is(standIn))?.value;
