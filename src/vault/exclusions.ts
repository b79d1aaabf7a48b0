import { cleanPath, isNote, isWithin, withPlainSpaces } from '../core/text/paths';
import type { SettingsStore } from '../settings/store';
import type { Note } from './note-store';
import type { DailyNotes } from './tasks/daily-notes';

const USUAL_TEMPLATE_FOLDERS = ['Templates', 'templates', '_templates'];

export interface ExclusionsSetUp {
	settings: SettingsStore;
	dailyNotes: DailyNotes;
	/** Returns the folders in which other plugins look for templates. */
	templateFolders(this: void): string[];
	/** Says whether Obsidian leaves a note out: it is among its excluded files, or outside the vault. */
	isIgnored(this: void, note: Note): boolean;
}

/** Knows which notes do not count among the vault's todos. */
export class Exclusions {
	constructor(private readonly setUp: ExclusionsSetUp) {}

	/** Returns the folders and notes that the views and the vault's archiving leave out, templates included. */
	hiddenPaths(): string[] {
		const { settings, dailyNotes, templateFolders } = this.setUp;
		const templates = settings.current.excludeTemplates
			? [...USUAL_TEMPLATE_FOLDERS, ...templateFolders(), dailyNotes.templatePath ?? '']
			: [];
		return [...this.chosenPaths(), ...templates.map(cleanPath).filter(Boolean)];
	}

	/** Returns a test for whether a note is in one of the paths, or is one that Obsidian leaves out. */
	test(paths = this.chosenPaths()): (note: Note) => boolean {
		const folders = paths.map(withPlainSpaces);
		const isChosen = (path: string) => folders.some((folder) => isWithin(withPlainSpaces(path), folder));
		return (note) => !isNote(note.path) || isChosen(note.path) || this.setUp.isIgnored(note);
	}

	private chosenPaths(): string[] {
		return this.setUp.settings.current.excludedFolders.split('\n').map(cleanPath).filter(Boolean);
	}
}
