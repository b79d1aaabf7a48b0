import { constants } from 'node:fs';
import { join } from 'node:path';
import { cardDateSettings, KANBAN_ID, NATURAL_DATES_ID } from '../../core/inline/card-dates';
import type { LinkStyle } from '../../core/move/file-names';
import { TASKS_ID, readTasksData, type TasksData } from '../../core/tasks/tasks-data';
import { withPlainSpaces } from '../../core/text/paths';
import { asRecord } from '../../core/util/as-record';
import { messageOf } from '../../core/util/error-message';
import { readPattern } from '../../vault/tasks/task-files';
import { codeOf, diskError } from '../disk/errors.mjs';
import { readContents } from '../disk/file-reader.mjs';
import { PatientReader } from '../disk/held-files.mjs';

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Reads the settings that Obsidian and its plugins keep in a vault. It never writes them. */
export class VaultConfig {
	private readonly values = new Map<string, unknown>();
	private reader = new PatientReader();

	constructor(
		private readonly root: string,
		private readonly folder: string,
		private readonly warn: (message: string) => void,
	) {}

	/** Lets each file be read again. */
	refresh(): void {
		this.values.clear();
		this.reader = new PatientReader();
	}

	get own(): unknown {
		return this.read('plugins/todo-outliner/data.json');
	}

	get usesTabs(): boolean {
		return this.app.useTab !== false;
	}

	get linkStyle(): LinkStyle {
		const { newLinkFormat: format, useMarkdownLinks } = this.app;
		return {
			format: format === 'relative' || format === 'absolute' ? format : 'shortest',
			isMarkdown: useMarkdownLinks === true,
		};
	}

	/** Returns a test for Obsidian's excluded files. Each filter is the start of a path, or a pattern between slashes. */
	ignoreTest(): (path: string) => boolean {
		const filters = asList(this.app.userIgnoreFilters).flatMap(
			(each) => (typeof each === 'string' && each.trim()) || [],
		);
		const tests = filters.map((filter) => {
			if (!/^\/.+\/$/.test(filter)) return (path: string) => path.toLowerCase().startsWith(filter.toLowerCase());
			const pattern = readPattern(filter.slice(1, -1));
			const anyCase = pattern instanceof RegExp ? new RegExp(pattern, 'i') : null;
			return (path: string) => anyCase?.test(path) ?? false;
		});
		return (path) => tests.some((test) => test(path) || test(withPlainSpaces(path)));
	}

	/** It is null unless the Tasks plugin is enabled. */
	get tasks(): TasksData | null {
		const stored = this.plugin(TASKS_ID);
		return stored && readTasksData(stored);
	}

	get hasTemplater(): boolean {
		return this.plugin('templater-obsidian') !== null;
	}

	get templateFolders(): string[] {
		const folders = [asRecord(this.read('templates.json')).folder, this.plugin('templater-obsidian')?.templates_folder];
		return folders.filter((folder) => typeof folder === 'string');
	}

	/** Returns `folder`, `format` and `template` from Periodic Notes if it makes daily notes, else from Daily notes. */
	get dailyNotes(): Record<string, unknown> {
		const { daily, calendarSets, activeCalendarSet } = this.plugin('periodic-notes') ?? {};
		const sets = asList(calendarSets).map(asRecord);
		const day = asRecord((sets.find(({ id }) => id === activeCalendarSet) ?? sets[0])?.day);
		const periodic = sets.length ? { ...day, enabled: day.enabled, template: day.templatePath } : asRecord(daily);
		return periodic.enabled ? { ...periodic, isPeriodic: true } : asRecord(this.read('daily-notes.json'));
	}

	get kanbanDates(): Record<string, unknown> {
		return cardDateSettings({
			kanban: this.plugin(KANBAN_ID),
			dailyNotes: this.corePlugin('daily-notes'),
			naturalDates: this.plugin(NATURAL_DATES_ID),
			templates: this.corePlugin('templates'),
		});
	}

	/** Returns null for a core plugin that is turned off. Older vaults list the ones that are on. */
	private corePlugin(id: string): Record<string, unknown> | null {
		const enabled = this.read('core-plugins.json');
		const isOff = Array.isArray(enabled) ? !enabled.includes(id) : asRecord(enabled)[id] === false;
		return isOff ? null : asRecord(this.read(`${id}.json`));
	}

	private get app(): Record<string, unknown> {
		return asRecord(this.read('app.json'));
	}

	private plugin(id: string): Record<string, unknown> | null {
		return asList(this.read('community-plugins.json')).includes(id)
			? asRecord(this.read(`plugins/${id}/data.json`))
			: null;
	}

	private read(name: string): unknown {
		if (!this.values.has(name)) this.values.set(name, this.parse(`${this.folder}/${name}`));
		return this.values.get(name);
	}

	/** As in Obsidian, a file that is missing or damaged stands for the defaults. */
	private parse(path: string): unknown {
		try {
			// People link one folder of settings into several vaults, so links are followed here.
			const { text } = this.reader.read(() => readContents(join(this.root, path), constants.O_RDONLY));
			return JSON.parse(text?.trim() || 'null');
		} catch (error) {
			const problem =
				error instanceof SyntaxError ? `${path} is not valid JSON` : diskError(`${path} could not be read`, error);
			// The defaults in place of settings that are sound would, for one, take daily notes for ordinary ones.
			if (codeOf(error) === 'EBUSY') throw problem;
			if (codeOf(error) !== 'ENOENT') this.warn(`${messageOf(problem)} The default settings are used in its place.`);
			return null;
		}
	}
}
