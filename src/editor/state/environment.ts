import { Facet, type EditorState, type Transaction } from '@codemirror/state';
import type { TFile } from 'obsidian';
import type { Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import { type StructureOperation, type ViewContext } from '../../core/operations/structure';
import type { Outline } from '../../core/outline/outline';
import { USUAL_DIALECT, type Dialect } from '../../core/outline/dialect';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings';
import type { CutMark } from '../../ui/clipboard/cut-mark';
import type { Behaviour } from '../../ui/behaviours';
import type { Dragging } from '../../ui/drag/dragging';
import type { InputQueue } from '../../ui/input/queue';
import type { Todos } from '../../vault/todos';

/** The extensions rely on these facts about Obsidian's editor, which are not published. Each string is a selector. */
export interface EditorInternals {
	readonly bullet: string;
	readonly checkbox: string;
	readonly foldArrow: string;
	readonly headingMarks: string;
	readonly guide: string;
	readonly embed: string;
	ignoreSwipes(this: void, el: HTMLElement, isIgnoring?: boolean): void;
	/** Says whether a change comes from a second pane, the vault's API or the disk. */
	isSync(this: void, transaction: Transaction): boolean;
}

/** A command in an editor asks this whether it must wait, and for what. */
export interface UnderWay {
	readonly input: InputQueue;
	readonly todos: Pick<Todos, 'isBusyWith' | 'underWay'>;
	read(file: TFile): Promise<Outline | Refusal>;
}

/** The editor's extensions see the settings and the app through this interface. */
export interface Environment {
	readonly settings: Readonly<Settings>;
	readonly dialect: Dialect;
	readonly internals: EditorInternals;
	readonly cutMark?: CutMark;
	readonly underWay?: UnderWay;
	readonly dragging?: Pick<Dragging, 'follow'>;
	indentUnit(): string;
	/** Says what an operation does to a note's text, under all the rules for that note. */
	outcomeOf(
		path: string,
		outline: Outline,
		nodes: readonly number[],
		operation: StructureOperation,
		view: ViewContext,
	): Outcome;
	hasTaskFilePath(path: string): boolean;
	allowsFolding(kind: 'heading' | 'item'): boolean;
	isLeftToPeer(behaviour: Behaviour): boolean;
	/** If the click under way is the first half of a double click, the second does nothing. */
	dropSecondClick(): void;
}

const NOTHING = ':not(*)';

const DEFAULTS: Environment = {
	settings: DEFAULT_SETTINGS,
	dialect: USUAL_DIALECT,
	internals: {
		bullet: NOTHING,
		checkbox: NOTHING,
		foldArrow: NOTHING,
		headingMarks: NOTHING,
		guide: NOTHING,
		embed: NOTHING,
		ignoreSwipes: () => {},
		isSync: () => false,
	},
	indentUnit: () => '\t',
	outcomeOf: () => refuse('not-applicable'),
	hasTaskFilePath: () => false,
	allowsFolding: () => true,
	isLeftToPeer: () => false,
	dropSecondClick: () => {},
};

export const environment = Facet.define<Environment, Environment>({ combine: ([given]) => given ?? DEFAULTS });

export const environmentOf = (state: EditorState): Environment => state.facet(environment);

export const isSync = (transaction: Transaction): boolean =>
	environmentOf(transaction.startState).internals.isSync(transaction);
