import type { TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import { NoteForest } from '../../core/rows/note-forest';
import type { Branch, RowId } from '../../core/rows/row-id';
import type { RowRule } from '../../core/rows/row-rule';
import { folderOf, withoutExtension } from '../../core/text/paths';
import type { Collapses } from '../../obsidian/collapse-memory';
import type { VaultIndex } from '../../obsidian/vault-index';
import type { SettingsStore } from '../../settings/store';
import type { Section } from '../../ui/menus';
import type { ScopeHost } from '../sidebar/scope';
import { createBranch } from './create-branch';
import { excludeFolderEntry } from './exclude-folder';
import { IndexedRows } from './indexed-rows';

/** Holds the rows of every note that has todos. */
export class VaultRows extends IndexedRows {
	readonly forest = new NoteForest<TFile>(true);
	readonly title = 'Whole vault';
	/** These notes changed at these times, and have yet to move up. */
	private readonly changed = new Map<TFile, number>();

	constructor(
		private readonly needs: { index: VaultIndex; collapsed: Collapses; settings: SettingsStore },
		private readonly host: ScopeHost,
	) {
		super(needs.index, host);
	}

	override onload(): void {
		this.reorder();
		super.onload();
	}

	giveRule({ note, model }: Branch<TFile>, rule: RowRule): void {
		model.noteName = note.basename;
		model.setRule(rule.forNote({ words: withoutExtension(note.path), path: note.path }));
	}

	menuEntries(row: RowId<TFile>): Section {
		return [row.type === 'note' && excludeFolderEntry(this.needs.settings, folderOf(row.branch.note.path))];
	}

	protected createBranch(note: TFile, outline: Outline): Branch<TFile> {
		const branch = createBranch(this.needs.collapsed, note, outline, this.listener);
		if (this.isLatestFirst) branch.changedAt = note.stat.mtime;
		return branch;
	}

	protected override followed(branch: Branch<TFile>, isTold: boolean): boolean {
		const { forest } = this;
		forest.leaveEmptyNote();
		if (!this.isLatestFirst || (branch === forest.branches[0] && !this.changed.size)) return false;
		// Typing is told before it is saved.
		this.changed.set(branch.note, isTold ? Date.now() : branch.note.stat.mtime);
		// While the user works in the view, no note changes its place.
		return !this.host.isInUse() && this.reorder();
	}

	private get isLatestFirst(): boolean {
		return this.host.options().order === 'changed';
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
