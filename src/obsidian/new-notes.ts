import type { App, TFile } from 'obsidian';
import { belowTemplate } from '../core/text/note-text';
import { folderOf } from '../core/text/paths';
import { templaterOf } from './private-api';

/** Templater looks at a new note after 300 ms, and gives no sign until then. */
const LOOK_MS = 600;
/** A template may ask the user. It may also call this plugin, which must not wait for it for ever. */
const MAX_WAIT_MS = 60_000;
const POLL_MS = 50;

/**
 * Creates notes, and gives template plugins their turn at a new one before anything is written to it. They would
 * take a note with text in it for a template: run the text, and leave out the folder's own template.
 */
export class NewNotes {
	onCreate: ((note: TFile) => void) | undefined;
	private readonly turns = new WeakMap<TFile, Promise<void>>();

	constructor(private readonly app: App) {}

	/** Creates a file and its folders. `template` must be the user's template, never a todo's text, as it may be run. */
	async create(path: string, template = ''): Promise<TFile> {
		const { vault } = this.app;
		if (path.split('/').some((segment) => segment.startsWith('.')))
			throw new Error(`${path} is hidden or outside the vault.`);
		const folder = folderOf(path);
		if (folder && !vault.getFolderByPath(folder)) await vault.createFolder(folder);
		const file = await vault.create(path, template);
		if (file.extension !== 'md') return file;
		const turn = this.waitForTemplates(file).finally(() => this.turns.delete(file));
		this.turns.set(file, turn);
		this.onCreate?.(file);
		return file;
	}

	/** Creates a file, and writes the text below whatever a template puts there. */
	async createWith(path: string, text: string): Promise<TFile> {
		const file = await this.create(path);
		await this.turnOfTemplates(file);
		await this.app.vault.process(file, (template) => belowTemplate(template, text));
		return file;
	}

	/** Returns a promise that a write must await while templates may be running, whoever created the note. */
	turnOfTemplates(file: TFile): Promise<void> | undefined {
		const left = file.stat.ctime + LOOK_MS - Date.now();
		return this.turns.get(file) ?? (left > 0 && left <= LOOK_MS && templaterOf(this.app) ? sleep(left) : undefined);
	}

	isInTemplater(path: string): boolean {
		return templaterOf(this.app)?.isAt(path) ?? false;
	}

	/** Waits until Templater is done. It knows a note by its first path, even if the template renames it. */
	private async waitForTemplates(file: TFile): Promise<void> {
		const { path } = file;
		const deadline = Date.now() + MAX_WAIT_MS;
		await sleep(LOOK_MS);
		// Templater reads the note before it marks it as pending. This read queues behind that one.
		if (templaterOf(this.app)) await this.app.vault.read(file).catch(() => null);
		while (this.isInTemplater(path) && Date.now() < deadline) await sleep(POLL_MS);
	}
}
