import type { TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import { NoteForest } from '../../core/rows/note-forest';
import type { Branch, RowId } from '../../core/rows/row-id';
import type { RowRule } from '../../core/rows/row-rule';
import { compareText } from '../../core/text/collate';
import { folderOf, isWithin, nameOfFile, withoutExtension } from '../../core/text/paths';
import type { Collapses } from '../../obsidian/collapse-memory';
import type { VaultIndex } from '../../obsidian/vault-index';
import type { SettingsStore } from '../../settings/store';
import type { Section } from '../../ui/menus';
import { hint } from '../../ui/notices';
import type { Dialogs } from '../dialogs/dialogs';
import { isMap, type ViewOptions } from '../sidebar/options';
import type { ScopeHost } from '../sidebar/scope';
import { createBranch } from './create-branch';
import { excludeFolderEntry } from './exclude-folder';
import { IndexedRows } from './indexed-rows';

export interface VaultRowsNeeds {
	index: VaultIndex;
	collapsed: Collapses;
	settings: SettingsStore;
	dialogs: Pick<Dialogs, 'choose'>;
}

/** Holds the rows of every note that has todos, in the whole vault or in one folder. */
export class VaultRows extends IndexedRows {
	readonly forest: NoteForest<TFile>;
	readonly title: string;
	private readonly options: ViewOptions;
	/** These notes changed at these times, and have yet to move up. */
	private readonly changed = new Map<TFile, number>();

	constructor(
		private readonly needs: VaultRowsNeeds,
		private readonly host: ScopeHost,
	) {
		super(needs.index, host);
		this.options = host.options();
		const { grouping, folder } = this.options;
		this.forest = new NoteForest(true, grouping === 'folders' && !isMap(this.options) ? folder : null);
		this.title = folder ? nameOfFile(folder) : 'Whole vault';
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
		if (row.type === 'node') return [];
		const folder = row.type === 'group' ? row.group.key : folderOf(row.branch.note.path);
		const showAlone = () => this.host.setOptions({ folder });
		return [
			folder !== this.options.folder && { name: 'Show only this folder', icon: 'folder-search', run: showAlone },
			excludeFolderEntry(this.needs.settings, folder),
		];
	}

	optionEntries(): Section {
		const showAll = () => this.host.setOptions({ folder: '' });
		return [
			{ name: 'Show only one folder…', icon: 'folder-search', run: () => this.pickFolder() },
			this.options.folder !== '' && { name: 'Show the whole vault', icon: 'library', run: showAll },
		];
	}

	protected override includes({ path }: TFile): boolean {
		return isWithin(path, this.options.folder);
	}

	protected createBranch(note: TFile, outline: Outline): Branch<TFile> {
		const branch = createBranch(this.needs.collapsed, note, outline, this.listener);
		if (this.options.order === 'changed') branch.changedAt = note.stat.mtime;
		return branch;
	}

	protected override followed(branch: Branch<TFile>, isTold: boolean): boolean {
		const { forest } = this;
		forest.leaveEmptyNote();
		if (this.options.order !== 'changed' || (branch === forest.branches[0] && !this.changed.size)) return false;
		// Typing is told before it is saved.
		this.changed.set(branch.note, isTold ? Date.now() : branch.note.stat.mtime);
		// While the user works in the view, no note changes its place.
		return !this.host.isInUse() && this.reorder();
	}

	/** Offers the folders that hold todos, at any depth. */
	private pickFolder(): void {
		const folders = new Set<string>();
		for (const { path } of this.needs.index.outlines.keys())
			for (let folder = folderOf(path); folder && !folders.has(folder); folder = folderOf(folder)) folders.add(folder);
		if (!folders.size) return hint('No folder holds a note with todos.');
		const choiceOf = (folder: string) => ({ label: folder, choose: () => this.host.setOptions({ folder }) });
		this.needs.dialogs.choose('Show which folder?', [...folders].sort(compareText).map(choiceOf));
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
