import type { App, TFile } from 'obsidian';
import { addTodo } from '../../core/operations/add-item';
import type { Outcome } from '../../core/edit/edit';
import { cleanPath, notePath, renamedPath, withoutExtension } from '../../core/paths';
import { withLooseNotes } from '../../core/tasks/loose-notes';
import { topOfList } from '../../core/tasks/task-text';
import { messageOf } from '../../editor/notices';
import { DEFAULT_SETTINGS } from '../../settings/settings';
import type { SettingsStore } from '../../settings/store';
import { createNote, isNoteName } from '../new-note';
import type { Notes } from '../notes';
import { indentUnitOf } from '../private-api';
import { Turns } from '../turns';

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
	private readonly turns = new Turns<this>();

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly settings: SettingsStore,
	) {}

	get inboxPath(): string {
		return notePath(cleanPath(this.settings.current.inboxPath) || DEFAULT_SETTINGS.inboxPath);
	}

	/** The inbox is one wherever it is, unless task files are off. */
	includes(path: string): boolean {
		const source = this.settings.current.taskFilePattern;
		if (source !== this.compiled.source) this.compiled = { source, pattern: readPattern(source) };
		const { pattern } = this.compiled;
		return pattern instanceof RegExp && path.endsWith('.md') && (pattern.test(path) || path === this.inboxPath);
	}

	/** Its path from the tasks folder, which tells it from a namesake. */
	nameOf(path: string): string {
		return cleanPath(withoutExtension(renamedPath(path, cleanPath(this.settings.current.tasksFolder), '') ?? path));
	}

	/** By name, with the inbox first. */
	list(): TFile[] {
		const { inboxPath } = this;
		const files = this.app.vault.getMarkdownFiles().filter(({ path }) => this.includes(path));
		return files.sort(
			(a, b) => Number(b.path === inboxPath) - Number(a.path === inboxPath) || a.basename.localeCompare(b.basename),
		);
	}

	/** Creates it if there is none. */
	inbox(): Promise<TFile> {
		return this.turns.take(
			this,
			async () => this.app.vault.getFileByPath(this.inboxPath) ?? createNote(this.app, this.inboxPath, ''),
		);
	}

	/** Rejects with a message for the user if the name cannot be used. */
	async create(name: string): Promise<TFile> {
		if (!name.trim()) throw new Error('Type a name for the list.');
		if (!isNoteName(name.trim()))
			throw new Error('A name cannot start with a dot, or contain any of \\ / : * ? " < > | # ^ [ ]');
		const path = notePath(`${this.settings.current.tasksFolder}/${name.trim()}`);
		if (this.app.vault.getFiles().some((file) => file.path.toLowerCase() === path.toLowerCase()))
			throw new Error('There is a list with that name already.');
		if (!this.includes(path))
			throw new Error(
				`${path} would not match the pattern for task files. Change the pattern or the folder in the settings.`,
			);
		return createNote(this.app, path, '');
	}

	addAtTop(file: TFile, text: string): Promise<Outcome> {
		return this.notes.edit(file, (outline) =>
			withLooseNotes(outline, (absorbed) => addTodo(absorbed, topOfList(absorbed), text, indentUnitOf(this.app))),
		);
	}
}
