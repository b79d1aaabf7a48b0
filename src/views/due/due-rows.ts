import type { App, TFile } from 'obsidian';
import { localDay } from '../../core/dates/days';
import type { Outline } from '../../core/outline/outline';
import { DayGroups, LATER, OVERDUE } from '../../core/rows/due/day-groups';
import { DueForest } from '../../core/rows/due/due-forest';
import { DueModel } from '../../core/rows/due/due-model';
import type { Branch } from '../../core/rows/forest';
import type { RowRule } from '../../core/rows/row-rule';
import { nameOfNote } from '../../core/text/paths';
import type { Transition } from '../../core/tracking/transition';
import { nearDayName, readDate, shortDate } from '../../obsidian/dates';
import type { VaultIndex } from '../../obsidian/vault-index';
import type { SettingsStore } from '../../settings/store';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { RowListener } from '../panel/row-source';
import { IndexedRows } from '../sidebar/indexed-rows';

export interface DueRowsNeeds {
	app: App;
	index: VaultIndex;
	settings: SettingsStore;
	dailyNotes: DailyNotes;
}

function groupsOf(today: string): DayGroups {
	return new DayGroups(today, (key) => {
		if (key === OVERDUE || key === LATER) return { name: key === LATER ? 'Later' : 'Overdue', date: '' };
		return { name: nearDayName(key, today) ?? readDate(key).format('dddd'), date: shortDate(key, key) };
	});
}

/** Holds the open todos of the vault that have a day, and those of today's note. */
export class DueRows extends IndexedRows {
	readonly forest = new DueForest<TFile>(groupsOf(localDay()));
	readonly title = 'Due';
	private todaysPath = '';

	constructor(
		private readonly needs: DueRowsNeeds,
		listener: RowListener,
	) {
		super(needs.index, listener);
	}

	override onload(): void {
		const { app, settings, dailyNotes } = this.needs;
		// To find today's note may take a search of the vault, so only a note that could be it causes one.
		const onFile = (...paths: string[]) =>
			paths.some((path) => nameOfNote(path) === nameOfNote(this.todaysPath)) && this.findTodaysNote();
		this.registerEvent(app.vault.on('create', ({ path }) => onFile(path)));
		this.registerEvent(app.vault.on('delete', ({ path }) => onFile(path)));
		this.registerEvent(app.vault.on('rename', ({ path }, oldPath) => onFile(path, oldPath)));
		// No event tells of a change to the settings of Daily notes.
		this.registerEvent(
			app.workspace.on('file-open', (file) => file && dailyNotes.dayReader()(file.path) && this.findTodaysNote()),
		);
		this.register(settings.onChange(() => this.findTodaysNote()));
		this.beforeRule(this.listener.rule());
		this.findTodaysNote();
		super.onload();
	}

	beforeRule({ readsText }: RowRule): void {
		const isNewDay = this.forest.groups.today !== localDay();
		this.forest.setGroups(isNewDay ? groupsOf(localDay()) : this.forest.groups, readsText);
		if (isNewDay) this.findTodaysNote();
	}

	giveRule({ note, model }: Branch<TFile>, rule: RowRule): void {
		model.setRule(rule.forNote({ words: note.basename, path: note.path }));
	}

	protected createBranch(note: TFile, outline: Outline, told?: Transition): Branch<TFile> {
		const context = { groups: () => this.forest.groups, isTodaysNote: () => note.path === this.todaysPath };
		const model = new DueModel(outline, this.listener.rule(), context);
		model.arrived = told?.edit?.arrived ?? [];
		return { note, model };
	}

	protected followed(): boolean {
		return false;
	}

	private findTodaysNote(): void {
		const old = this.todaysPath;
		this.todaysPath = this.needs.dailyNotes.pathOf();
		if (this.todaysPath === old) return;
		for (const branch of this.forest.branches)
			if ([old, this.todaysPath].includes(branch.note.path)) this.giveRule(branch, this.listener.rule());
		this.listener.changed();
	}
}
