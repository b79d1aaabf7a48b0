import { Facet, type EditorState } from '@codemirror/state';
import type { Ticking } from '../core/operations/tick';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings';

/** What another outliner plugin may be handling already. */
export type Behaviour =
	| 'item-tab'
	| 'item-move'
	| 'item-fold'
	| 'item-drag'
	| 'heading-tab'
	| 'heading-move'
	| 'heading-indent'
	| 'enter'
	| 'vim'
	| 'cursor'
	| 'select-all'
	| 'guide-click';

/** What the editor's extensions need to know of the app around them. */
export interface Environment {
	readonly settings: Readonly<Settings>;
	indentUnit(): string;
	ticking(path: string): Ticking;
	allowsFolding(kind: 'heading' | 'item'): boolean;
	isLeftToPeer(behaviour: Behaviour): boolean;
}

const DEFAULTS: Environment = {
	settings: DEFAULT_SETTINGS,
	indentUnit: () => '\t',
	ticking: () => ({}),
	allowsFolding: () => true,
	isLeftToPeer: () => false,
};

export const environment = Facet.define<Environment, Environment>({ combine: ([given]) => given ?? DEFAULTS });

export const environmentOf = (state: EditorState): Environment => state.facet(environment);
