import { Component, type App } from 'obsidian';
import { localDay } from '../core/dates/days';
import { CardDates } from '../core/inline/card-dates';
import { USUAL_DIALECT } from '../core/outline/dialect';
import { isUnderWay, readTasksData, type TasksData } from '../core/tasks/tasks-data';
import type { TasksPlugin } from '../core/tasks/tasks-plugin';
import { Emitter } from '../core/util/emitter';
import { dialectOf } from '../settings/dialect';
import type { SettingsStore } from '../settings/store';
import { readDate } from './dates';
import { kanbanDateSettings, onTasksUpdate, tasksOf, type Tasks } from './private-api';

/** Knows the vault's dialect, from the settings and those of Tasks and Kanban, and gives access to Tasks. */
export class StatusSource extends Component {
	/** This object is replaced only when a meaning changes, since a new one makes every note be parsed again. */
	current = USUAL_DIALECT;
	private data: TasksData | null = null;
	private readonly cardDates = new CardDates(readDate);
	private reading: Promise<void> | null = null;
	private readonly changed = new Emitter();
	readonly onChange = this.changed.on;

	constructor(
		private readonly app: App,
		private readonly settings: SettingsStore,
	) {
		super();
	}

	/** Reads the other plugins' settings on each change of tab, since no event tells that they changed or that one was disabled. */
	override onload(): void {
		const { workspace } = this.app;
		const refresh = () => void this.refresh();
		this.register(this.settings.onChange(() => this.update()));
		this.registerEvent(workspace.on('active-leaf-change', refresh));
		this.registerEvent(onTasksUpdate(this.app, refresh));
		workspace.onLayoutReady(refresh);
		this.update();
	}

	/** Returns the user's names for the statuses that Tasks knows. */
	get names(): ReadonlyMap<string, string> {
		return this.data?.names ?? new Map();
	}

	isUnderWay(status: string): boolean {
		return isUnderWay(status, this.data);
	}

	/** Tasks takes a line for a task only if it has this text. It is empty if any will do, or Tasks is not there. */
	get globalFilter(): string {
		return this.data?.globalFilter ?? '';
	}

	/** Says whether a tick writes the done date, by either plugin's setting. */
	get writesDoneDates(): boolean {
		return this.settings.current.doneDates || (this.data?.datesDone ?? false);
	}

	/** Says whether Tasks offers dates and rules of its own while this line is typed. By default it does. */
	tasksSuggestsOn(line: string): boolean {
		if (!tasksOf(this.app)) return false;
		return !this.data || (this.data.suggests && line.includes(this.data.globalFilter));
	}

	/** Reads Tasks' settings again. A failed read leaves them as they were. */
	async refresh(): Promise<void> {
		const tasks = tasksOf(this.app);
		if (!tasks) return this.adopt(null);
		await (this.reading ??= tasks
			.loadData()
			.then(
				(stored) => this.adopt(readTasksData(stored)),
				() => {},
			)
			.finally(() => (this.reading = null)));
	}

	/** Returns undefined while Tasks is disabled. Its answers are cached, so that a trial and the real edit agree. */
	tasksFor(path: string): TasksPlugin | undefined {
		const tasks = tasksOf(this.app);
		if (!tasks) return undefined;
		const answers = new Map<string, string[] | null>();
		const toggle = (line: string) => {
			if (!answers.has(line)) answers.set(line, toggleThrough(tasks, line, path));
			return answers.get(line) ?? null;
		};
		return { toggle, settings: this.data, today: localDay() };
	}

	private adopt(data: TasksData | null): void {
		this.data = data;
		this.update();
	}

	private update(): void {
		const dialect = dialectOf(this.settings.current, this.data, this.cardDates.under(kanbanDateSettings(this.app)));
		if (dialect.equals(this.current)) return;
		this.current = dialect;
		this.changed.emit();
	}
}

function toggleThrough(tasks: Tasks, line: string, path: string): string[] | null {
	try {
		const text = tasks.toggle(line, path);
		return typeof text === 'string' ? text.split('\n').filter(Boolean) : null;
	} catch (error) {
		console.error('Todo Outliner could not tick through Tasks, and ticks by itself.', error);
		return null;
	}
}
