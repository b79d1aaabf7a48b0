import { Component, type App, type Modal, type TFile } from 'obsidian';
import { Backlinks } from '../obsidian/backlinks';
import { CollapseMemory } from '../obsidian/collapse-memory';
import { NewNotes, YOUNG_FOR_MS } from '../obsidian/new-notes';
import { Notes } from '../obsidian/notes';
import { ObsidianStore, asFile } from '../obsidian/obsidian-store';
import { openNotes } from '../obsidian/open-notes';
import { indentUnitOf } from '../obsidian/private-api';
import { RewriteGuard } from '../obsidian/rewrite-guard';
import { StatusSource } from '../obsidian/status-source';
import { VaultIndex, cacheHasTodos } from '../obsidian/vault-index';
import type { SettingsStore } from '../settings/store';
import { MemoryStore } from './memory-store';
import { MoveHistory } from './moves/move-history';
import { NO_LOG } from './moves/move-log';
import type { Delivery } from './moves/move-writer';
import type { NoteSettings } from './note-rules';
import type { NoteStore } from './note-store';
import { DailyNotes } from './tasks/daily-notes';
import { TaskFiles } from './tasks/task-files';
import { Todos } from './todos';

/** The ways to read and change the vault, shared by every view and command. */
export class Services extends Component {
	readonly todos: Todos;
	readonly store: NoteStore;
	readonly notes: Notes;
	readonly newNotes: NewNotes;
	readonly statuses: StatusSource;
	readonly moves: MoveHistory;
	readonly taskFiles: TaskFiles;
	readonly dailyNotes: DailyNotes;
	readonly collapsed: CollapseMemory;
	readonly index: VaultIndex;
	private readonly backlinks: Backlinks;
	private readonly guards = new Map<TFile, RewriteGuard>();
	private readonly modals = new Set<Modal>();
	private isUnloaded = false;

	constructor(
		readonly app: App,
		readonly settings: SettingsStore,
	) {
		super();
		this.statuses = this.addChild(new StatusSource(app, settings));
		this.newNotes = new NewNotes(app);
		this.notes = new Notes(app, this.statuses, this.newNotes);
		this.index = this.addChild(new VaultIndex(app, this.notes, settings));
		this.collapsed = this.addChild(new CollapseMemory(app));
		this.backlinks = this.addChild(new Backlinks(app));
		this.store = new ObsidianStore(app, this.notes, this.newNotes, this.backlinks);
		this.moves = new MoveHistory(this.store, (note, step) => this.notes.recordShared(asFile(note), step));
		this.taskFiles = new TaskFiles(app, this.notes, this.newNotes, settings);
		this.dailyNotes = new DailyNotes(app, settings, this.newNotes);
		this.todos = new Todos({
			store: this.store,
			log: this.moves,
			settingsFor: (path) => this.settingsFor(path),
			onDelivery: (delivery) => this.guard(delivery),
		});
	}

	/** The same rules over a store that writes nothing. `taskLists` is whether those would be on. */
	dryRun(taskLists?: boolean): { todos: Todos; store: NoteStore } {
		const store = new MemoryStore(this.store, this.statuses.current);
		return {
			store,
			todos: new Todos({ store, log: NO_LOG, settingsFor: (path) => this.settingsFor(path, taskLists) }),
		};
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

	private settingsFor(path: string, taskLists?: boolean): NoteSettings {
		return {
			indentUnit: indentUnitOf(this.app),
			ticking: { cascades: this.settings.current.cascadeCompletion, tasks: this.statuses.tasksFor(path) },
			hasTaskFilePath: this.taskFiles.includes(path, taskLists),
		};
	}

	/** A daily note has a template whoever made it. */
	private guard(delivery: Delivery): void {
		const file = asFile(delivery.file);
		const isYoungDay = () => file.stat.ctime + YOUNG_FOR_MS > Date.now() && this.dailyNotes.dayReader()(file.path);
		if (!this.newNotes.awaitsTemplate(file) && !isYoungDay()) return;
		const end = () => this.guards.delete(file) && this.removeChild(guard);
		const guard: RewriteGuard =
			this.guards.get(file) ?? this.addChild(new RewriteGuard(this.app, this.notes, file, end));
		this.guards.set(file, guard);
		guard.watch(delivery);
	}
}
