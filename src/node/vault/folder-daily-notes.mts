import { RequestError } from '../../api/requests';
import type { SettingsStore } from '../../settings/store';
import type { NoteStore } from '../../vault/note-store';
import { DailyNotes } from '../../vault/tasks/daily-notes';
import type { Access } from '../disk/access.mjs';
import type { FolderStore } from '../disk/folder-store.mjs';
import { languages, readDate } from './languages.mjs';
import type { VaultConfig } from './vault-config.mjs';

interface FolderDailyNotesSetUp {
	store: FolderStore;
	settings: SettingsStore;
	config: VaultConfig;
	access: Access;
	/** New notes are in this language. Without one, they follow the latest daily notes. */
	locale: string | undefined;
}

/** Sets daily notes up from a vault's files, where Obsidian would ask its plugins. */
export class FolderDailyNotes {
	readonly onDisk: DailyNotes;
	/** It is null until a request needs it, since finding it out reads the name of every note. */
	private language: { code: string | undefined } | null = null;

	constructor(private readonly setUp: FolderDailyNotesSetUp) {
		this.onDisk = this.over(setUp.store);
	}

	/** Each request starts so. */
	refresh(): void {
		const { locale } = this.setUp;
		this.language = locale === undefined ? null : { code: locale };
	}

	over(store: NoteStore): DailyNotes {
		const { settings, config } = this.setUp;
		return new DailyNotes({
			store,
			settings,
			readDate,
			languages,
			newLanguage: () => (this.language ??= { code: this.onDisk.usualLanguage() }).code,
			pluginOptions: () => config.dailyNotes,
			pluginNote: () => null,
			readTemplate: (linkPath) => Promise.resolve(this.templateAt(this.setUp.store.resolve(linkPath, ''))),
		});
	}

	/** A daily note that lacks its template, or has it half filled in, would stay so for the day. */
	private templateAt(path: string | null): string {
		const { access, store, config } = this.setUp;
		const advice = "Open that day's note in Obsidian first.";
		if (path !== null && !access.mayRead(path))
			throw new RequestError('not-allowed', `The daily template is in a folder that may not be read. ${advice}`);
		const text = (path !== null && store.textOf(path)) || '';
		if (text.includes('<%') && config.hasTemplater)
			throw new RequestError('not-applicable', `The daily template needs Templater. ${advice}`);
		return text;
	}
}
