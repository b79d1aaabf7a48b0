import { Facet, type EditorState } from '@codemirror/state';
import type { Outcome } from '../../core/edit/edit';
import { refuse } from '../../core/edit/refusal';
import type { StructureOperation } from '../../core/operations/structure';
import type { Outline } from '../../core/outline/outline';
import { USUAL_STATUSES, type Statuses } from '../../core/outline/status';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings';
import type { Behaviour } from '../../ui/behaviours';

/** The editor's extensions see the settings and the app through this interface. */
export interface Environment {
	readonly settings: Readonly<Settings>;
	readonly statuses: Statuses;
	indentUnit(): string;
	/** Says what an operation does to a note's text, under all the rules for that note. */
	plan(path: string, outline: Outline, nodes: readonly number[], operation: StructureOperation): Outcome;
	hasTaskFilePath(path: string): boolean;
	allowsFolding(kind: 'heading' | 'item'): boolean;
	isLeftToPeer(behaviour: Behaviour): boolean;
}

const DEFAULTS: Environment = {
	settings: DEFAULT_SETTINGS,
	statuses: USUAL_STATUSES,
	indentUnit: () => '\t',
	plan: () => refuse('not-applicable'),
	hasTaskFilePath: () => false,
	allowsFolding: () => true,
	isLeftToPeer: () => false,
};

export const environment = Facet.define<Environment, Environment>({ combine: ([given]) => given ?? DEFAULTS });

export const environmentOf = (state: EditorState): Environment => state.facet(environment);
