import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiVault, MakeNote } from '../../api/api-vault';
import type { CliVault } from '../../api/cli-parameters';
import { operations, type Requests } from '../../api/operations';
import { localDay } from '../../core/dates/days';
import { CardDates } from '../../core/inline/card-dates';
import { USUAL_DIALECT } from '../../core/outline/dialect';
import { isUnderWay, type TasksData } from '../../core/tasks/tasks-data';
import { dialectOf } from '../../settings/dialect';
import { SettingsStore } from '../../settings/store';
import { Exclusions } from '../../vault/exclusions';
import { Journal } from '../../vault/journal/journal';
import { MemoryStore } from '../../vault/memory-store';
import { indentUnitFor, type NoteSettings } from '../../vault/note-rules';
import type { Note, NoteStore } from '../../vault/note-store';
import { SerialQueue } from '../../vault/serial-queue';
import { BulkJobs } from '../../vault/tasks/bulk-jobs';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import { TaskFiles } from '../../vault/tasks/task-files';
import { Todos } from '../../vault/todos';
import type { Access } from '../disk/access.mjs';
import { FolderStore } from '../disk/folder-store.mjs';
import { VaultLock } from '../disk/vault-lock.mjs';
import { FolderDailyNotes } from './folder-daily-notes.mjs';
import { readDate } from './languages.mjs';
import { VaultConfig } from './vault-config.mjs';

/** A running Obsidian must notice a new note, and Templater then waits 300 ms before it runs whatever the note holds. */
const TEMPLATER_MS = 1500;

/** The vault tells the user of its work through this. */
export interface Reporter {
	warn(this: void, message: string): void;
	progress(this: void, text: string): void;
}

type Landmarks = Record<'today' | 'dailyNote' | 'inbox', string>;

/** These all write to one store. */
export interface Writer {
	api: ApiVault;
	todos: Todos;
	requests: Requests;
	jobs: BulkJobs;
}

export interface FolderVaultOptions {
	root: string;
	configFolder: string;
	access: Access;
	reporter: Reporter;
	/** A new daily note is named in this language. */
	locale?: string;
	/** A server keeps what it has read, and what it has written. */
	isKeeping?: boolean;
}

/** Makes the plugin's own parts over a folder of files. Each use of them must lie within `request`. */
export class FolderVault {
	readonly api: CliVault;
	readonly requests: Requests;
	readonly journal: Journal;
	readonly access: Access;
	/** The request under way has met these troubles. */
	readonly warnings = new Set<string>();
	private readonly onDisk: Writer;
	private readonly config: VaultConfig;
	private readonly settings: SettingsStore;
	private readonly lock: VaultLock;
	private readonly store: FolderStore;
	private readonly taskFiles: TaskFiles;
	private readonly dailyNotes: FolderDailyNotes;
	private readonly queue = new SerialQueue<this>();
	private readonly cardDates = new CardDates(readDate);
	private dialect = USUAL_DIALECT;
	private tasks: TasksData | null = null;
	private isIgnored: (path: string) => boolean = () => false;

	constructor({ root, configFolder, access, reporter, locale, isKeeping = false }: FolderVaultOptions) {
		const { progress } = reporter;
		const warn = (message: string) => {
			this.warnings.add(message);
			reporter.warn(message);
		};
		const config = (this.config = new VaultConfig(root, configFolder, warn));
		// The inbox turns task lists on for its own request only, since the settings are Obsidian's to write.
		const storage = { loadData: () => Promise.resolve(config.own), saveData: () => Promise.resolve() };
		const settings = (this.settings = new SettingsStore(storage));
		const lock = (this.lock = new VaultLock(root, () => progress('Waiting for another todo-outliner to finish')));
		const dialect = () => this.dialect;
		const turnOfTemplates = () => (config.hasTemplater ? sleep(TEMPLATER_MS) : undefined);
		const store = (this.store = new FolderStore({ root, access, lock, isKeeping, dialect, turnOfTemplates, warn }));
		this.access = access;
		this.taskFiles = new TaskFiles({ store, settings, isForeign: () => false, onSwitchedOn: () => {} });
		this.dailyNotes = new FolderDailyNotes({ store, settings, config, access, locale });
		const dailyNotes = this.dailyNotes.onDisk;
		// Nothing can undo a command, so its journal keeps only what it must.
		this.journal = new Journal(store, isKeeping ? undefined : 0);
		this.api = {
			store,
			configFolder,
			dialect,
			dailyNotes,
			readDate,
			exclusions: new Exclusions({
				settings,
				dailyNotes,
				templateFolders: () => config.templateFolders,
				isIgnored: ({ path }) => this.isIgnored(path),
			}),
			hasFolder: (path) => store.hasFolder(path),
			spellingOf: (path) => store.spellingOf(path),
			onProgress: (done, total) => progress(`Read ${done} of ${total} notes`),
			makerOf: (path) => this.makerOf(path),
			notesNamed: (name) => store.fileNames.candidates(name, '').filter((path) => access.mayRead(path)),
			isTaskPath: (path) => this.taskFiles.includes(path),
			spell: (flag) => `--${flag}`,
			createFile: (path, text) => store.createWith(path, text),
		};
		this.onDisk = this.writerOver(store, this.journal, dailyNotes);
		this.requests = this.onDisk.requests;
	}

	/** The request under way has made these notes. */
	get newNotes(): Note[] {
		return this.store.newNotes;
	}

	changedAt(note: Note): Date | null {
		return this.store.changedAt(note);
	}

	/** An assistant needs these to find its way. Neither note need exist. */
	get landmarks(): Landmarks {
		return { today: localDay(), dailyNote: this.dailyNotes.onDisk.pathOf(), inbox: this.taskFiles.inboxPath };
	}

	/** Runs one request at a time, on the files and settings as they are now. One that writes has the vault to itself. */
	request<T>(writes: boolean, work: () => Promise<T>): Promise<T> {
		const run = async () => {
			await this.refresh();
			return work();
		};
		return this.queue.run(this, () => (writes && !this.access.isReadOnly ? this.lock.hold(run) : run()));
	}

	/** A trial writes to a new store in memory, which lies on top of the files. */
	writer(isTrial: boolean): Writer {
		if (!isTrial) return this.onDisk;
		const store = new MemoryStore(this.dialect, this.store);
		return this.writerOver(store, new Journal(store, 0), this.dailyNotes.over(store));
	}

	private writerOver(store: NoteStore, journal: Journal, dailyNotes: DailyNotes): Writer {
		const { taskFiles, settingsFor } = this;
		const api = { ...this.api, store };
		const todos = new Todos({ store, journal, settingsFor });
		const jobs = new BulkJobs({
			store,
			dailyNotes,
			readDate,
			exclusions: api.exclusions,
			isUnderWay: (status) => isUnderWay(status, this.tasks),
			linkTo: ({ path }, from) => this.store.fileNames.linkTo(path, from, this.config.linkStyle),
		});
		return { api, todos, jobs, requests: operations({ vault: api, todos, journal, taskFiles, settingsFor }) };
	}

	private readonly settingsFor = (path: string, areTaskListsOn?: boolean): NoteSettings => ({
		indentUnit: indentUnitFor(this.config.usesTabs),
		ticking: {
			cascades: this.settings.current.cascadeCompletion,
			doneDates: this.settings.current.doneDates,
			tasks: this.tasks ? { settings: this.tasks, today: localDay() } : undefined,
		},
		hasTaskFilePath: this.taskFiles.includes(path, areTaskListsOn),
	});

	private async refresh(): Promise<void> {
		this.warnings.clear();
		this.store.refresh();
		this.config.refresh();
		await this.settings.load();
		this.dailyNotes.refresh();
		this.tasks = this.config.tasks;
		this.isIgnored = this.config.ignoreTest();
		const dialect = dialectOf(this.settings.current, this.tasks, this.cardDates.under(this.config.kanbanDates));
		// Another object would make every note be parsed again.
		if (!dialect.equals(this.dialect)) this.dialect = dialect;
	}

	/** With Obsidian closed, nothing else would make the inbox or a day's note. */
	private makerOf(path: string): MakeNote | null {
		if (path === this.store.spellingOf(this.taskFiles.inboxPath)) return (store) => store.create(path);
		const day = this.dailyNotes.onDisk.dayAt(path);
		return day === null ? null : (store) => this.dailyNotes.over(store).noteOf(day);
	}
}
