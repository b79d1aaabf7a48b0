import type { App } from 'obsidian';
import { cleanPath, isWithin } from '../core/text/paths';
import type { SettingsStore } from '../settings/store';
import type { Note } from '../vault/note-store';
import type { DailyNotes } from '../vault/tasks/daily-notes';
import { isOutsideVault, isUserIgnored, templateFolders } from './private-api';

const USUAL_TEMPLATE_FOLDERS = ['Templates', 'templates', '_templates'];

/** Knows which notes do not count among the vault's todos. */
export class Exclusions {
	constructor(
		private readonly app: App,
		private readonly settings: SettingsStore,
		private readonly dailyNotes: DailyNotes,
	) {}

	/** Returns the folders and notes that the views and the vault's archiving leave out, templates included. */
	hiddenPaths(): string[] {
		const templates = this.settings.current.excludeTemplates
			? [...USUAL_TEMPLATE_FOLDERS, ...templateFolders(this.app), this.dailyNotes.templatePath ?? '']
			: [];
		return [...this.chosenPaths(), ...templates.map(cleanPath).filter(Boolean)];
	}

	/** Says whether a note is in one of the paths, among Obsidian's excluded files, or no note of the vault. */
	excludes(note: Note, paths = this.chosenPaths()): boolean {
		const { path } = note;
		return (
			!path.endsWith('.md') ||
			isOutsideVault(note) ||
			paths.some((folder) => isWithin(path, folder)) ||
			isUserIgnored(this.app, path)
		);
	}

	private chosenPaths(): string[] {
		return this.settings.current.excludedFolders.split('\n').map(cleanPath).filter(Boolean);
	}
}
