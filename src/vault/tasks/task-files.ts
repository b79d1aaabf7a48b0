import { Notice, type App, type TFile } from 'obsidian';
import { FOREIGN_PROPERTIES, foreignKind } from '../../core/kinds/recognise';
import { hasTextOutsideTasks } from '../../core/tasks/other-text';
import { cleanPath, notePath, renamedPath, withoutExtension } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import type { NewNotes } from '../../obsidian/new-notes';
import type { Notes } from '../../obsidian/notes';
import { DEFAULT_SETTINGS } from '../../settings/settings';
import type { SettingsStore } from '../../settings/store';
import { isNoteName } from '../note-names';
import { SerialQueue } from '../serial-queue';

const SWITCHED_ON_MS = 10_000;

/** Null for an empty pattern, and the reason for one that is invalid. */
export function readPattern(source: string): RegExp | string | null {
	try {
		return source.trim() ? new RegExp(source.trim()) : null;
	} catch (error) {
		return messageOf(error);
	}
}

/** The notes that open as task lists. */
export class TaskFiles {
	private compiled: { source: string; pattern: ReturnType<typeof readPattern> } = { source: '', pattern: null };
	private readonly queue = new SerialQueue<this>();

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly newNotes: NewNotes,
		private readonly settings: SettingsStore,
	) {}

	get inboxPath(): string {
		return notePath(cleanPath(this.settings.current.inboxPath) || DEFAULT_SETTINGS.inboxPath);
	}

	/** Whether using the inbox leaves task lists on. It does unless the user has turned them off. */
	get areOnForInbox(): boolean {
		return this.settings.current.taskLists || !this.settings.hasChosen('taskLists');
	}

	/** Whether a note at a path is a task file, unless it is another plugin's. The inbox is one wherever it is. */
	includes(path: string, areOn = this.settings.current.taskLists): boolean {
		if (!areOn) return false;
		const source = this.settings.current.taskFilePattern;
		if (source !== this.compiled.source) this.compiled = { source, pattern: readPattern(source) };
		const { pattern } = this.compiled;
		return pattern instanceof RegExp && path.endsWith('.md') && (pattern.test(path) || path === this.inboxPath);
	}

	/** A list would show nothing of a note with prose and no todo, so that opens in the editor unless it is the inbox. */
	async opensAsList(file: TFile): Promise<boolean> {
		const outline = this.includes(file.path) ? await this.notes.read(file).catch(() => null) : null;
		if (!outline?.ok || foreignKind(outline)) return false;
		return outline.lines.todos > 0 || file.path === this.inboxPath || !hasTextOutsideTasks(outline);
	}

	/** Its path from the tasks folder, which tells it from a namesake. */
	nameOf(path: string): string {
		return cleanPath(withoutExtension(renamedPath(path, cleanPath(this.settings.current.tasksFolder), '') ?? path));
	}

	/** By name, with the inbox first. */
	list(): TFile[] {
		const { inboxPath } = this;
		const files = this.app.vault.getMarkdownFiles().filter((file) => this.includes(file.path) && !this.isForeign(file));
		return files.sort(
			(a, b) => Number(b.path === inboxPath) - Number(a.path === inboxPath) || a.basename.localeCompare(b.basename),
		);
	}

	/** Creates it if there is none. Its first use turns task lists on. */
	inbox(): Promise<TFile> {
		return this.queue.run(this, async () => {
			const file = this.app.vault.getFileByPath(this.inboxPath) ?? (await this.newNotes.create(this.inboxPath));
			if (this.areOnForInbox) await this.switchOn();
			return file;
		});
	}

	/** Turns task lists on. Rejects with a message for the user if the name cannot be used. */
	async create(name: string): Promise<TFile> {
		if (!name.trim()) throw new Error('Type a name for the list.');
		if (!isNoteName(name.trim()))
			throw new Error('A name cannot start with a dot, or contain any of \\ / : * ? " < > | # ^ [ ]');
		const path = notePath(`${this.settings.current.tasksFolder}/${name.trim()}`);
		if (this.app.vault.getFiles().some((file) => file.path.toLowerCase() === path.toLowerCase()))
			throw new Error('There is a list with that name already.');
		if (!this.includes(path, true))
			throw new Error(
				`${path} would not match the pattern for task files. Change the pattern or the folder in the settings.`,
			);
		const file = await this.newNotes.create(path);
		await this.switchOn();
		return file;
	}

	private isForeign(file: TFile): boolean {
		const frontmatter = this.app.metadataCache.getFileCache(file)?.frontmatter ?? {};
		return FOREIGN_PROPERTIES.some((property) => property in frontmatter);
	}

	private async switchOn(): Promise<void> {
		if (this.settings.current.taskLists) return;
		const saving = this.settings.set('taskLists', true);
		const folder = cleanPath(this.settings.current.tasksFolder);
		if (this.includes(this.inboxPath))
			new Notice(
				`Task lists are now on: notes in ${folder || 'the vault'} open as lists. Turn them off in the settings of Todo Outliner.`,
				SWITCHED_ON_MS,
			);
		await saving.catch((error: unknown) => new Notice(`The setting could not be saved. ${messageOf(error)}`));
	}
}
