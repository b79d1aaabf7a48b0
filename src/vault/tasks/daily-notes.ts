import { daysBetween } from '../../core/dates/days';
import type { Target } from '../../core/edit/slot';
import type { Outline } from '../../core/outline/outline';
import { readHeadingName, type HeadingName } from '../../core/tasks/headings';
import { endOfTodoList } from '../../core/tasks/todo-list';
import { cleanPath, nameOfNote, withPlainSpaces } from '../../core/text/paths';
import type { SettingsStore } from '../../settings/store';
import { underHeadings, type Destination, type MoveDestination, type Placement } from '../destination';
import { exists, skipWarning, type Note, type NoteStore } from '../note-store';
import { SerialQueue } from '../serial-queue';
import { DailyPaths, asDay, type DailyPathsSetUp } from './daily-paths';
import { filledTemplate } from './daily-template';
import type { Day } from './day';
import { hasWords } from './day-names';

export interface DailyNotesSetUp extends DailyPathsSetUp {
	store: NoteStore;
	settings: SettingsStore;
	/** Returns the `folder`, `format` and `template` of the plugin that makes daily notes. Periodic Notes' have `isPeriodic`. */
	pluginOptions(this: void): Record<string, unknown>;
	/** Returns a day's note if that plugin recognises it by more than its path. */
	pluginNote(this: void, day: Day): Note | null;
	/** Returns the text of the note that a link path leads to, or an empty string. */
	readTemplate(this: void, linkPath: string): Promise<string>;
}

const DEFAULT_FORMAT = 'YYYY-MM-DD';

/** Finds and creates daily notes as Daily notes and Periodic Notes would. */
export class DailyNotes {
	private readonly queue = new SerialQueue<this>();
	private readonly paths: DailyPaths;

	constructor(private readonly setUp: DailyNotesSetUp) {
		this.paths = new DailyPaths(setUp, () => this.options);
	}

	get today(): string {
		return asDay(this.setUp.readDate());
	}

	get folder(): string {
		return this.options.folder;
	}

	/** Completed tasks go under these headings. */
	get logHeadings(): HeadingName[] {
		return readHeadingName(this.setUp.settings.current.dailyHeading);
	}

	/** Returns the end of any note's list of todos, which is never the one for completed tasks. */
	endOfTodos(outline: Outline): Target {
		return endOfTodoList(outline, this.logHeadings[0]?.text);
	}

	/** Returns the path that a day's note has, or will have. */
	pathOf(day = this.today): string {
		const date = this.setUp.readDate(day);
		return this.find(date)?.path ?? this.paths.pathFor(date);
	}

	/** Returns the day whose note has, or will have, just this path. */
	dayAt(path: string): string | null {
		const date = this.dayReader()(path);
		return date && withPlainSpaces(this.pathOf(asDay(date))) === withPlainSpaces(path) ? asDay(date) : null;
	}

	/** If a path is a day's usual one in some language, but that day's note has another, this returns the other. */
	twinOf(path: string): string | null {
		const { format } = this.options;
		const day = this.paths.dayInPlace(path);
		const own = day && this.dayAt(path) === null ? this.pathOf(asDay(day)) : null;
		// Without words, only the digits can be another language's.
		return own && (hasWords(format) || nameOfNote(own) !== nameOfNote(path)) ? own : null;
	}

	/**
	 * Returns a function that gives the day of the note at a path, without a search of the vault for each. A note outside
	 * the usual place has its day only while none is there. The function keeps its answers.
	 */
	dayLookup(todaysPath = this.pathOf()): (path: string) => string | null {
		const { today } = this;
		const dayOf = this.dayReader();
		const known = new Map<string, string | null>([[todaysPath, today]]);
		const find = (path: string) => {
			const date = dayOf(path);
			if (!date || asDay(date) === today) return null;
			const usual = this.paths.pathFor(date);
			return (this.setUp.store.find(usual)?.path ?? path) === path ? asDay(date) : null;
		};
		return (path) => {
			if (!known.has(path)) known.set(path, find(path));
			return known.get(path) ?? null;
		};
	}

	/** Returns a function that gives the day that a path is a daily note of, or null. */
	dayReader(): (path: string) => Day | null {
		return this.paths.dayReader();
	}

	/** Says whether a note at this path could be today's. */
	isNamedForToday(path: string): boolean {
		return this.paths.namesakeTest(this.setUp.readDate())(nameOfNote(path));
	}

	/** Returns the language that the daily notes are named in, if their names tell. */
	usualLanguage(): string | undefined {
		return this.paths.languageOf(this.setUp.store.list().map(({ path }) => path));
	}

	/** Lists one note for each day that has any, oldest first. `isNearer` decides between notes of the same day. */
	private all(): { day: Day; note: Note }[] {
		const dayOf = this.dayReader();
		const byPath = new Map<string, { day: Day; note: Note }>();
		for (const note of this.setUp.store.list()) {
			const day = dayOf(note.path);
			if (!day) continue;
			const usual = this.paths.pathFor(day);
			const rival = byPath.get(usual)?.note.path;
			if (rival === undefined || isNearer(note.path, rival, usual)) byPath.set(usual, { day, note });
		}
		return [...byPath.values()].sort((a, b) => a.day.valueOf() - b.day.valueOf());
	}

	/** Returns a day's note. A missing one is made from the template, as the daily notes' own command would do. */
	noteOf(day = this.today): Promise<Note> {
		return this.queue.run(this, async () => {
			const date = this.setUp.readDate(day);
			const path = this.paths.pathFor(date);
			const existing = this.find(date);
			if (existing) return existing;
			const dayOf = this.dayReader();
			const unlisted = this.setUp.store.unlisted?.().find((each) => dayOf(each.path)?.isSame(date, 'day'));
			if (unlisted) throw new Error(`That day's note cannot be read. ${skipWarning(unlisted)}`);
			const template = await this.templateFor(day);
			// Another plugin may have made it meanwhile.
			return this.setUp.store.find(path) ?? this.setUp.store.create(path, template);
		});
	}

	/** Returns a place in a day's note. A missing note is made only once something can go there. */
	destination(day: string, placement: Placement): MoveDestination {
		const path = this.pathOf(day);
		const note = this.setUp.store.find(path);
		return note ? { note, ...placement } : { newPath: path, create: () => this.noteOf(day), ...placement };
	}

	/** Returns the place in today's note where completed tasks go. */
	async todaysLog(): Promise<Destination> {
		return underHeadings(await this.noteOf(), this.logHeadings);
	}

	/** Maps the notes of the days before today to their days, oldest first. */
	earlier(): Map<Note, string> {
		const [{ today }, todaysPath] = [this, this.pathOf()];
		const days = this.all().map(({ day, note }) => [note, asDay(day)] as const);
		return new Map(days.filter(([note, day]) => day < today && note.path !== todaysPath));
	}

	/** Returns the path of the user's daily template, if there is one. */
	get templatePath(): string | null {
		const { template } = this.options;
		return template ? this.setUp.store.resolve(template, '') : null;
	}

	private find(day: Day): Note | null {
		const { store, pluginNote } = this.setUp;
		const { dailyFolder, dailyFormat } = this.setUp.settings.current;
		const usual = this.paths.pathFor(day);
		const known = store.find(usual) ?? (dailyFolder || dailyFormat ? null : pluginNote(day));
		if (known && exists(store, known)) return known;
		const dayOf = this.dayReader();
		const isNamesake = this.paths.namesakeTest(day);
		const elsewhere = store.list().filter((note) => isNamesake(note.basename) && dayOf(note.path)?.isSame(day, 'day'));
		return elsewhere.reduce<Note | null>(
			(best, note) => (!best || isNearer(note.path, best.path, usual) ? note : best),
			null,
		);
	}

	private get options(): Record<'folder' | 'format' | 'template', string> {
		const { dailyFolder, dailyFormat, dailyTemplate } = this.setUp.settings.current;
		const theirs = this.setUp.pluginOptions();
		const pick = (own: string, other: unknown) => own.trim() || (typeof other === 'string' ? other.trim() : '');
		return {
			folder: cleanPath(pick(dailyFolder, theirs.folder)),
			format: pick(dailyFormat, theirs.format).split('/').filter(Boolean).join('/') || DEFAULT_FORMAT,
			template: cleanPath(pick(dailyTemplate, theirs.template)),
		};
	}

	/** Returns the template with its dates and title filled in, or an empty string if it cannot be found. */
	private async templateFor(day: string): Promise<string> {
		const { readDate, readTemplate, pluginOptions, settings } = this.setUp;
		const { template, format } = this.options;
		const text = template && (await readTemplate(template));
		const date = () => this.paths.inNewLanguage(readDate().add(daysBetween(this.today, day), 'd'));
		const other = pluginOptions().isPeriodic === true ? 'periodic-notes' : 'daily-notes';
		const owner = settings.current.dailyTemplate.trim() ? 'todo-outliner' : other;
		return filledTemplate(text, { date, format, owner });
	}
}

/** Says whether a path beats its rival for the same day. The usual path wins, and otherwise the shorter one. */
function isNearer(path: string, rival: string, usual: string): boolean {
	return rival !== usual && (path === usual || (path.length - rival.length || path.localeCompare(rival)) < 0);
}
