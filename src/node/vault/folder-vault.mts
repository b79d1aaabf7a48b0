import { setTimeout as sleep } from 'node:timers/promises';
import moment from 'moment';
import type { MakeNote } from '../../api/api-vault';
import type { CliVault } from '../../api/cli-parameters';
import { operations, type Requests } from '../../api/operations';
import { RequestError } from '../../api/requests';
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
import type { NoteStore } from '../../vault/note-store';
import { SerialQueue } from '../../vault/serial-queue';
import { BulkJobs } from '../../vault/tasks/bulk-jobs';
import { DailyNotes } from '../../vault/tasks/daily-notes';
import type { ReadDate } from '../../vault/tasks/day';
import { TaskFiles } from '../../vault/tasks/task-files';
import { Todos } from '../../vault/todos';
import type { Access } from '../disk/access.mjs';
import { FolderStore } from '../disk/folder-store.mjs';
import { VaultLock } from '../disk/vault-lock.mjs';
import { VaultConfig } from './vault-config.mjs';

/** A running Obsidian must notice a new note, and Templater then waits 300 ms before it runs whatever the note holds. */
const TEMPLATER_MS = 1500;

const readDate = moment as ReadDate;

/** The vault tells the user of its work through this. */
export interface Reporter {
	warn(this: void, message: string): void;
	progress(this: void, text: string): void;
}

export type Landmarks = Record<'today' | 'dailyNote' | 'inbox', string>;

export interface FolderVaultOptions {
	root: string;
	configFolder: string;
	access: Access;
	reporter: Reporter;
	/** A server keeps what it has read. */
	isKeeping?: boolean;
}

/** Makes the plugin's own parts over a folder of files. Each use of them must lie within `request`. */
export class FolderVault {
	readonly api: CliVault;
	readonly requests: Requests;
	readonly journal: Journal;
	readonly access: Access;
	private readonly config: VaultConfig;
	private readonly settings: SettingsStore;
	private readonly lock: VaultLock;
	private readonly store: FolderStore;
	private readonly taskFiles: TaskFiles;
	private readonly dailyNotes: DailyNotes;
	private readonly queue = new SerialQueue<this>();
	private readonly cardDates = new CardDates(readDate);
	private dialect = USUAL_DIALECT;
	private tasks: TasksData | null = null;
	private isIgnored: (path: string) => boolean = () => false;

	constructor({ root, configFolder, access, reporter: { warn, progress }, isKeeping = false }: FolderVaultOptions) {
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
		this.dailyNotes = this.dailyNotesOver(store);
		this.journal = new Journal(store);
		this.api = {
			store,
			configFolder,
			dialect,
			dailyNotes: this.dailyNotes,
			readDate,
			exclusions: new Exclusions({
				settings,
				dailyNotes: this.dailyNotes,
				templateFolders: () => config.templateFolders,
				isIgnored: ({ path }) => this.isIgnored(path),
			}),
			hasFolder: (path) => store.hasFolder(path),
			onProgress: (done, total) => progress(`Read ${done} of ${total} notes`),
			makerOf: (path) => this.makerOf(path),
			notesNamed: (name) => store.fileNames.candidates(name, '').filter((path) => access.mayRead(path)),
			isTaskPath: (path) => this.taskFiles.includes(path),
			spell: (flag) => `--${flag}`,
			createFile: (path, text) => store.createWith(path, text),
		};
		const { journal, taskFiles, settingsFor } = this;
		const todos = new Todos({ store, journal, settingsFor });
		this.requests = operations({ vault: this.api, todos, journal, taskFiles, settingsFor });
	}

	/** An assistant needs these to find its way. Neither note need exist. */
	get landmarks(): Landmarks {
		return { today: localDay(), dailyNote: this.dailyNotes.pathOf(), inbox: this.taskFiles.inboxPath };
	}

	/** Runs one request at a time, on the files and settings as they are now. One that writes has the vault to itself. */
	request<T>(writes: boolean, work: () => Promise<T>): Promise<T> {
		const run = async () => {
			await this.refresh();
			return work();
		};
		return this.queue.run(this, () => (writes && !this.access.isReadOnly ? this.lock.hold(run) : run()));
	}

	/** A dry run writes to a store like this. */
	inMemory(): NoteStore {
		return new MemoryStore(this.dialect, this.store);
	}

	/** Nothing can undo a command, so its journal keeps only what it must. */
	bulk(isDry: boolean): { jobs: BulkJobs; todos: Todos } {
		const store = isDry ? this.inMemory() : this.store;
		const jobs = new BulkJobs({
			store,
			dailyNotes: this.dailyNotesOver(store),
			readDate,
			exclusions: this.api.exclusions,
			isUnderWay: (status) => isUnderWay(status, this.tasks),
			linkTo: ({ path }, from) => this.store.fileNames.linkTo(path, from, this.config.linkStyle),
		});
		return { jobs, todos: new Todos({ store, journal: new Journal(store, 0), settingsFor: this.settingsFor }) };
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
		this.store.refresh();
		this.config.refresh();
		await this.settings.load();
		this.tasks = this.config.tasks;
		this.isIgnored = this.config.ignoreTest();
		const dialect = dialectOf(this.settings.current, this.tasks, this.cardDates.under(this.config.kanbanDates));
		// Another object would make every note be parsed again.
		if (!dialect.equals(this.dialect)) this.dialect = dialect;
	}

	/** With Obsidian closed, nothing else would make the inbox or a day's note. */
	private makerOf(path: string): MakeNote | null {
		if (path === this.taskFiles.inboxPath) return (store) => store.create(path);
		const day = this.dailyNotes.dayAt(path);
		return day === null ? null : (store) => this.dailyNotesOver(store).noteOf(day);
	}

	private dailyNotesOver(store: NoteStore): DailyNotes {
		return new DailyNotes({
			store,
			settings: this.settings,
			readDate,
			pluginOptions: () => this.config.dailyNotes,
			pluginNote: () => null,
			readTemplate: (linkPath) => Promise.resolve(this.templateAt(this.store.resolve(linkPath, ''))),
		});
	}

	/** A daily note that lacks its template, or has it half filled in, would stay so for the day. */
	private templateAt(path: string | null): string {
		const advice = "Open that day's note in Obsidian first.";
		if (path !== null && !this.access.mayRead(path))
			throw new RequestError('not-allowed', `The daily template is in a folder that may not be read. ${advice}`);
		const text = (path !== null && this.store.textOf(path)) || '';
		if (text.includes('<%') && this.config.hasTemplater)
			throw new RequestError('not-applicable', `The daily template needs Templater. ${advice}`);
		return text;
	}
}
