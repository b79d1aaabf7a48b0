import type { TFile } from 'obsidian';
import { byNoteAndGroup, findAgain, firstRowOf, type BranchNodes } from '../../core/rows/seen-rows';
import { rowsToActOn } from '../../core/rows/multi-select';
import type { NodeRowId, RowId } from '../../core/rows/row-id';
import { ignoreSwipes } from '../../obsidian/private-api';
import type { Cargo } from '../../ui/drag/cargo';
import type { DragSource, Pane } from '../../ui/drag/surfaces';
import { MindMap } from '../map/mind-map';
import { RowMark } from './row-mark';
import type { Tree } from './tree';

export interface RowDragListener {
	/** Makes the pressed row the active one in its turn, and then calls back. */
	choose(then: (row: RowId<TFile>) => void): void;
	release(isLongPress: boolean): void;
}

/** Gives a drag the pressed row, or the selection that the row belongs to, and dims it. */
export class RowDrag implements DragSource {
	readonly pane: Pane;
	private readonly shade: RowMark;
	private found: { version: object; row: RowId<TFile> | null } | null = null;

	constructor(
		private readonly tree: Tree,
		private readonly pressed: BranchNodes<TFile>,
		private readonly listener: RowDragListener,
	) {
		this.pane = tree.delegate.pane;
		this.shade = new RowMark(tree, 'todo-outliner-drag-shade');
	}

	release(isLongPress: boolean): void {
		this.listener.release(isLongPress);
	}

	pickUp(): Cargo {
		const { tree } = this;
		ignoreSwipes(tree.el);
		// A long press has not focused the tree, and rows show as selected only while it has the focus.
		tree.focus();
		const row = this.findPressed();
		return row?.type === 'node' ? this.cargoAt(row) : tree.delegate.cargoOf([this.pressed]);
	}

	confirm(replace: (cargo: Cargo) => void): void {
		this.listener.choose((row) => row.type === 'node' && replace(this.cargoAt(row)));
	}

	/** Only a single dragged row is dimmed. Several rows already show as selected. */
	show(cargo: Cargo): void {
		const row = cargo.count === 1 ? this.findPressed() : null;
		const { forest } = this.tree;
		if (row) this.shade.cover(forest.positionOf(row), forest.lastPositionIn(row));
		else this.shade.remove();
	}

	end(): void {
		// A map takes all swipes for itself.
		ignoreSwipes(this.tree.el, this.tree.surface instanceof MindMap);
		this.shade.remove();
	}

	private cargoAt(row: NodeRowId<TFile>): Cargo {
		const { forest, delegate } = this.tree;
		return delegate.cargoOf(byNoteAndGroup(forest.selection.has(row) ? rowsToActOn(forest) : [row]));
	}

	/** Finds the pressed row again after each change of the rows, since the note or the view may change during the drag. */
	private findPressed(): RowId<TFile> | null {
		const { forest } = this.tree;
		if (this.found?.version !== forest.version) {
			const rows = findAgain(forest, this.pressed);
			this.found = { version: forest.version, row: 'reason' in rows ? null : firstRowOf(rows) };
		}
		return this.found.row;
	}
}
