import type { Component, TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import type { Branch, Forest, RowId } from '../../core/rows/forest';
import type { RowRule } from '../../core/rows/row-rule';
import { TreeModel } from '../../core/rows/tree-model';
import type { Collapses } from '../../obsidian/collapse-memory';

/** A panel's rows come from a source. It keeps them current while it is loaded, and catches up when loaded again. */
export interface RowSource extends Component {
	readonly forest: Forest<TFile>;
	readonly title: string;
	/** This share of the notes has its rows. It is null when there is nothing to wait for. */
	readonly loaded: number | null;
	/** This holds a message and a hint if something is wrong, and is empty otherwise. */
	readonly problem: readonly string[];
	/** Resolves once the rows are there for a key to act on. It returns nothing if they are already. */
	whenShown(): Promise<void> | undefined;
	branchOf(file: TFile): Branch<TFile> | undefined;
	/** This is called before the notes get a new rule. */
	beforeRule?(rule: RowRule): void;
	giveRule(branch: Branch<TFile>, rule: RowRule): void;
}

export interface RowListener {
	rule(): RowRule;
	/** The source has replaced its forest. */
	replaced(): void;
	/** The rows have changed. `retyped` is given if that row's text is all that changed. */
	changed(retyped?: RowId): void;
	toggled?(branch: Branch<TFile>, node: number, isExpanded: boolean): void;
}

/** Makes a note's rows, collapsed as they were left. */
export function createBranch(
	collapsed: Collapses,
	note: TFile,
	outline: Outline,
	listener: RowListener,
): Branch<TFile> {
	const model = new TreeModel(outline, listener.rule());
	const branch = { note, model };
	model.restoreCollapsed(collapsed.recall(note, outline));
	model.onToggle = (node, isExpanded) => {
		collapsed.remember(note, model);
		listener.toggled?.(branch, node, isExpanded);
	};
	return branch;
}
