// These functions connect the parts of the plugin that do not know Obsidian to its vault.
import { Notice, type App } from 'obsidian';
import type { CliVault } from '../api/cli-parameters';
import { FOREIGN_PROPERTIES } from '../core/kinds/recognise';
import { cleanPath } from '../core/text/paths';
import { reportUnsavedSetting } from '../ui/notices';
import type { SettingsStore } from '../settings/store';
import { Exclusions } from '../vault/exclusions';
import { indentUnitFor, type NoteSettings } from '../vault/note-rules';
import type { NoteStore } from '../vault/note-store';
import { BulkJobs } from '../vault/tasks/bulk-jobs';
import { DailyNotes } from '../vault/tasks/daily-notes';
import { TaskFiles } from '../vault/tasks/task-files';
import { dateLanguages, readDate } from './dates';
import type { NewNotes } from './new-notes';
import { asFile } from './obsidian-store';
import {
	dailyNoteOptions,
	isOutsideVault,
	isSettingOn,
	isUserIgnored,
	periodicNoteOf,
	templateFolders,
} from './private-api';
import type { StatusSource } from './status-source';

const SWITCHED_ON_MS = 10_000;

export const indentUnitOf = (app: App): string => indentUnitFor(isSettingOn(app, 'useTab'));

export function dailyNotesOf(app: App, store: NoteStore, settings: SettingsStore): DailyNotes {
	return new DailyNotes({
		store,
		settings,
		readDate,
		languages: dateLanguages,
		pluginOptions: () => dailyNoteOptions(app),
		pluginNote: (day) => periodicNoteOf(app, day),
		readTemplate: async (linkPath) => {
			const file = app.metadataCache.getFirstLinkpathDest(linkPath, '');
			return file ? app.vault.cachedRead(file) : '';
		},
	});
}

export function exclusionsOf(app: App, settings: SettingsStore, dailyNotes: DailyNotes): Exclusions {
	return new Exclusions({
		settings,
		dailyNotes,
		templateFolders: () => templateFolders(app),
		isIgnored: (note) => isOutsideVault(note) || isUserIgnored(app, note.path),
	});
}

export function bulkJobsOf(
	app: App,
	store: NoteStore,
	dailyNotes: DailyNotes,
	exclusions: Exclusions,
	statuses: StatusSource,
): BulkJobs {
	return new BulkJobs({
		store,
		dailyNotes,
		readDate,
		exclusions,
		isUnderWay: (status) => statuses.isUnderWay(status),
		linkTo: (note, from) => app.fileManager.generateMarkdownLink(asFile(note), from),
	});
}

export function taskFilesOf(app: App, store: NoteStore, settings: SettingsStore): TaskFiles {
	const taskFiles: TaskFiles = new TaskFiles({
		store,
		settings,
		isForeign: (note) => {
			const frontmatter = app.metadataCache.getFileCache(asFile(note))?.frontmatter ?? {};
			return FOREIGN_PROPERTIES.some((property) => property in frontmatter);
		},
		onSwitchedOn: (saving) => {
			const folder = cleanPath(settings.current.tasksFolder) || 'the vault';
			if (taskFiles.includes(taskFiles.inboxPath))
				new Notice(
					`Task lists are now on: notes in ${folder} open as lists. Turn them off in the settings of Todo Outliner.`,
					SWITCHED_ON_MS,
				);
			saving.catch(reportUnsavedSetting);
		},
	});
	return taskFiles;
}

export function noteSettingsOf(app: App, settings: SettingsStore, statuses: StatusSource, taskFiles: TaskFiles) {
	return (path: string, areTaskListsOn?: boolean): NoteSettings => ({
		indentUnit: indentUnitOf(app),
		ticking: {
			cascades: settings.current.cascadeCompletion,
			doneDates: settings.current.doneDates,
			tasks: statuses.tasksFor(path),
		},
		hasTaskFilePath: taskFiles.includes(path, areTaskListsOn),
	});
}

export function apiVaultOf(
	app: App,
	store: NoteStore,
	exclusions: Exclusions,
	statuses: StatusSource,
	newNotes: NewNotes,
	taskFiles: TaskFiles,
	dailyNotes: DailyNotes,
): CliVault {
	return {
		store,
		dailyNotes,
		readDate,
		configFolder: app.vault.configDir,
		hasFolder: (path) => app.vault.getFolderByPath(path) !== null,
		exclusions,
		spell: (flag) => `${flag}=`,
		dialect: () => statuses.current,
		isTaskPath: (path) => taskFiles.includes(path),
		activeNote: () => {
			const file = app.workspace.getActiveFile();
			return file?.extension === 'md' ? file : null;
		},
		createFile: (path, text) => newNotes.createWith(path, text),
	};
}
