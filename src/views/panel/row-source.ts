import type { Component, TFile } from 'obsidian';
import type { StructureOperation } from '../../core/operations/structure';
import type { Forest } from '../../core/rows/forest';
import type { Branch, Group, RowId } from '../../core/rows/row-id';
import type { RowRule } from '../../core/rows/row-rule';
import type { BranchNodes } from '../../core/rows/seen-rows';
import type { Section } from '../../ui/menus';
import type { Load } from '../../ui/drag/surfaces';
import type { NodeInNote } from '../rows/row-surface';
import type { GroupDrop } from './group-drop';
import type { RowCommands } from './row-commands';

/** Returns the change that a new todo in the note at a path needs, if any. */
export type FinishTodo = (path: string) => StructureOperation | undefined;

/** A source says what a gesture means among its rows, where that differs from the rows of one note. */
export interface RowMeanings {
	/** Says what a drop on a group would do. The cargo may come from any view or editor. */
	dropOnGroup?(load: Load, group: Group): GroupDrop;
	/** Returns the rows that a plan for a day takes, if those are more than the chosen ones. */
	rowsToPlan?(chosen: BranchNodes<TFile>): (day: string) => BranchNodes<TFile>;
	/** A new todo goes under this group while no row is active. */
	readonly usualGroup?: Group;
	/** Returns what a todo needs in order to show after a row, or under it. With null, no new todo belongs there. */
	finishTodoAt?(row: RowId<TFile>): FinishTodo | null;
	/** Returns the source's own entries for the menu of a row. */
	menuEntries?(row: RowId<TFile>, commands: RowCommands): Section;
	/** Leads to the todos that a group without rows stands for. */
	openGroup?(group: Group): void;
}

/** A panel's rows come from a source. It keeps them current while it is loaded, and catches up when loaded again. */
export interface RowSource extends Component, RowMeanings {
	readonly forest: Forest<TFile>;
	/** By default the view has the name of its scope. */
	readonly title?: string;
	/** This share of the notes has its rows. It is null when there is nothing to wait for. */
	readonly loaded: number | null;
	/** This holds a message and a hint if something is wrong, and is empty otherwise. */
	readonly problem: readonly string[];
	/** Resolves once the rows are there for a key to act on. It returns nothing if they are already. */
	whenShown(): Promise<void> | undefined;
	branchOf(file: TFile): Branch<TFile> | undefined;
	/** Returns the source's own entries for the menu of the view's options. */
	optionEntries?(): Section;
	/** This is called when an option has changed that needs no new source. */
	followOptions?(): void;
	/** This is called before the notes get a new rule. */
	beforeRule?(rule: RowRule): void;
	giveRule(branch: Branch<TFile>, rule: RowRule): void;
}

export interface RowListener {
	rule(): RowRule;
	/** The source has replaced its forest. */
	replaced(): void;
	/** The rows have changed. `retyped` is given if that node's text is all that changed. */
	changed(retyped?: NodeInNote): void;
	toggled?(branch: Branch<TFile>, node: number, isExpanded: boolean): void;
}
