import { Component, type App } from 'obsidian';
import { nameOfNote } from '../core/text/paths';
import type { SettingsStore } from '../settings/store';
import type { DailyNotes } from '../vault/tasks/daily-notes';

/** Knows which day each daily note is for, and tells when that may have changed. */
export class NoteDays extends Component {
	private lookUp: ((path: string) => string | null) | undefined;
	private todaysPath: string | undefined;

	constructor(
		private readonly needs: { app: App; settings: SettingsStore; dailyNotes: DailyNotes },
		private readonly onChange: (mayDiffer: (path: string) => boolean) => void,
	) {
		super();
	}

	override onload(): void {
		const { app, settings, dailyNotes } = this.needs;
		this.registerEvent(app.vault.on('create', ({ path }) => this.followFile(path)));
		this.registerEvent(app.vault.on('delete', ({ path }) => this.followFile(path)));
		this.registerEvent(
			app.vault.on('rename', ({ path }, oldPath) => [path, oldPath].forEach((each) => this.followFile(each))),
		);
		// No event tells of a change to the settings of Daily notes.
		this.registerEvent(
			app.workspace.on('file-open', (file) => file && dailyNotes.dayReader()(file.path) && this.refresh()),
		);
		this.register(settings.onChange(() => this.refresh()));
		this.refresh();
	}

	dayOf(path: string): string | null {
		this.lookUp ??= this.needs.dailyNotes.dayLookup(this.todaysPath);
		return this.lookUp(path);
	}

	/** A new day, folder or format gives today's note another path, and may give any note another day. */
	refresh(): void {
		const old = this.todaysPath;
		this.todaysPath = this.needs.dailyNotes.pathOf();
		if (old === undefined || old === this.todaysPath) return;
		this.lookUp = undefined;
		this.onChange(() => true);
	}

	/** A note that comes or goes may take a day from one of the same name, or leave it to that. */
	private followFile(changedPath: string): void {
		const name = nameOfNote(changedPath);
		// To find today's note may take a search of the vault, so only a note that could be it causes one.
		if (name === nameOfNote(this.todaysPath ?? '') || this.needs.dailyNotes.isNamedForToday(changedPath))
			return this.refresh();
		if (this.dayOf(changedPath) === null) return;
		this.lookUp = undefined;
		this.onChange((path) => path !== changedPath && nameOfNote(path) === name);
	}
}
