import { Component, type App, type Modal, type TFile } from 'obsidian';
import type { StructureContext } from '../core/operations/structure';
import type { SettingsStore } from '../settings/store';
import { CollapseMemory } from './collapse-memory';
import { Backlinks } from './moves/backlinks';
import { MoveHistory } from './moves/move-history';
import { Mover } from './moves/mover';
import { Notes } from './notes';
import { openNotes } from './open-notes';
import { indentUnitOf } from './private-api';
import { Filing } from './tasks/filing';
import { TaskFiles } from './tasks/task-files';
import { tickingFor } from './ticking';
import { VaultIndex, cacheHasTodos } from './vault-index';

/** The ways to read and change the vault, shared by every view and command. */
export class Services extends Component {
	readonly notes: Notes;
	readonly moves: MoveHistory;
	readonly taskFiles: TaskFiles;
	readonly filing: Filing;
	private readonly backlinks: Backlinks;
	readonly collapsed: CollapseMemory;
	readonly index: VaultIndex;
	private readonly modals = new Set<Modal>();
	private isUnloaded = false;

	constructor(
		readonly app: App,
		readonly settings: SettingsStore,
	) {
		super();
		this.notes = new Notes(app);
		this.index = this.addChild(new VaultIndex(app, this.notes, settings));
		this.collapsed = this.addChild(new CollapseMemory(app));
		this.moves = new MoveHistory(app, this.notes);
		this.taskFiles = new TaskFiles(app, this.notes, settings);
		this.backlinks = this.addChild(new Backlinks(app));
		const mover = new Mover(app, this.notes, this.backlinks, this.moves);
		this.filing = this.addChild(new Filing(app, this.notes, mover, this.taskFiles, settings));
	}

	contextFor(file: TFile): StructureContext {
		return { indentUnit: indentUnitOf(this.app), ticking: tickingFor(this.app, this.settings.current, file.path) };
	}

	/** Those of the notes that the metadata cache knows to have todos, or cannot vouch for. */
	mayHaveTodos(files: readonly TFile[]): TFile[] {
		const open = openNotes(this.app);
		return files.filter((file) => cacheHasTodos(this.app, file) || this.backlinks.isBehind(file) || open.has(file));
	}

	/** Opens a modal that does not outlive the plugin. Returns false if that has gone already. */
	open(modal: Modal): boolean {
		if (this.isUnloaded) return false;
		for (const old of this.modals) if (!old.containerEl.isConnected) this.modals.delete(old);
		this.modals.add(modal);
		modal.open();
		return true;
	}

	override onunload(): void {
		this.isUnloaded = true;
		for (const modal of this.modals) if (modal.containerEl.isConnected) modal.close();
	}
}
