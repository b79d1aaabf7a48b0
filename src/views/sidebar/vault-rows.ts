import type { TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import type { Branch } from '../../core/rows/forest';
import { NoteForest } from '../../core/rows/note-forest';
import type { RowRule } from '../../core/rows/row-rule';
import { withoutExtension } from '../../core/text/paths';
import type { Collapses } from '../../obsidian/collapse-memory';
import type { VaultIndex } from '../../obsidian/vault-index';
import { createBranch, type RowListener } from '../panel/row-source';
import { IndexedRows } from './indexed-rows';

export interface VaultOrder {
	isLatestFirst: boolean;
	/** While the user works in the view, no note changes its place. */
	isInUse(): boolean;
}

/** Holds the rows of every note that has todos. */
export class VaultRows extends IndexedRows {
	readonly forest = new NoteForest<TFile>(true);
	readonly title = 'Whole vault';
	/** These notes changed at these times, and have yet to move up. */
	private readonly changed = new Map<TFile, number>();

	constructor(
		index: VaultIndex,
		private readonly collapsed: Collapses,
		listener: RowListener,
		private readonly order: VaultOrder,
	) {
		super(index, listener);
	}

	override onload(): void {
		this.reorder();
		super.onload();
	}

	giveRule({ note, model }: Branch<TFile>, rule: RowRule): void {
		model.noteName = note.basename;
		model.setRule(rule.forNote({ words: withoutExtension(note.path), path: note.path }));
	}

	protected createBranch(note: TFile, outline: Outline): Branch<TFile> {
		const branch = createBranch(this.collapsed, note, outline, this.listener);
		if (this.order.isLatestFirst) branch.changedAt = note.stat.mtime;
		return branch;
	}

	protected followed(branch: Branch<TFile>, isTold: boolean): boolean {
		const { forest, order } = this;
		forest.leaveEmptyNote();
		if (!order.isLatestFirst || (branch === forest.branches[0] && !this.changed.size)) return false;
		// Typing is told before it is saved.
		this.changed.set(branch.note, isTold ? Date.now() : branch.note.stat.mtime);
		return !order.isInUse() && this.reorder();
	}

	/** Returns whether any note was waiting to move. */
	private reorder(): boolean {
		const { size } = this.changed;
		for (const [note, changedAt] of this.changed) {
			const branch = this.branchOf(note);
			if (branch) this.forest.add(Object.assign(branch, { changedAt }));
		}
		this.changed.clear();
		return size > 0;
	}
}
