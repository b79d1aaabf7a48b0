import type { Progress } from '../../core/outline/outline';
import type { Label } from '../../ui/actions';
import type { RowListener, RowSource } from '../panel/row-source';
import type { OptionKey, ViewOptions } from './options';

/** A scope's rows get this from the view that shows them. */
export interface ScopeHost extends RowListener {
	/** Returns the options as they are now. Those that the scope does not offer have their defaults. */
	options(this: void): ViewOptions;
	setOptions(this: void, changes: Partial<ViewOptions>): void;
	/** Says whether the user is working in the view. */
	isInUse(this: void): boolean;
}

/** An offer is a line above the rows, with a button. */
export interface Offer {
	text: string;
	button: string;
	accept(): void;
}

/** A scope is one kind of view, with a button at the top of the sidebar and a command. */
export interface Scope {
	/** The workspace and the saved views store this. */
	id: string;
	label: string;
	icon: string;
	command: Omit<Label, 'icon'>;
	options: readonly OptionKey[];
	createRows(host: ScopeHost): RowSource;
	/** Returns a message and a hint for a view with no todos, while no filter or option hides any. */
	emptyMessage(options: ViewOptions): readonly string[];
	/** Returns the words beside the title, for a view that has todos. */
	countOf(progress: Progress): string;
	offer?(): Offer | null;
}

/** The first scope is the one that a new sidebar shows. */
export type Scopes = readonly [Scope, ...Scope[]];
