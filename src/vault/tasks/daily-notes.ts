import { readHeadingName } from '../../core/tasks/headings';
import { cleanPath, isWithin, notePath, withoutExtension } from '../../core/text/paths';
import type { SettingsStore } from '../../settings/store';
import { underHeadings, type Destination } from '../destination';
import { exists, type Note, type NoteStore } from '../note-store';
import { SerialQueue } from '../serial-queue';
import type { Day, ReadDate } from './day';

export interface DailyNotesSetUp {
	store: NoteStore;
	settings: SettingsStore;
	readDate: ReadDate;
	/** Gives the `folder`, `format` and `template` of the plugin that makes the user's daily notes. */
	pluginOptions(this: void): Record<string, unknown>;
	/** Gives a day's note where that plugin knows it by more than its path. */
	pluginNote(this: void, day: Day): Note | null;
	/** Gives the text of the note that a link path means, or nothing. */
	readTemplate(this: void, linkPath: string): Promise<string>;
}

const DEFAULT_FORMAT = 'YYYY-MM-DD';
/** A format that gives this day back names a day by itself. */
const SAMPLE_DAY = '2001-02-13';
const PLACEHOLDER = /\{\{ *(date|time|title|yesterday|tomorrow) *(?:([+-]\d+)([yqmwdhs]))? *(?::([^{}]*))?\}\}/gi;

/** Gives the format, and those of its endings after a slash that still name a day: a note may have been filed elsewhere. */
function endingsOf(format: string, readDate: ReadDate): { format: string; segments: number }[] {
	const sample = readDate(SAMPLE_DAY);
	return format.split('/').flatMap((_, index, parts) => {
		const ending = parts.slice(index).join('/');
		const name = sample.format(ending);
		const namesDay = readDate(name, ending, true).isSame(sample, 'day');
		return namesDay || !index ? { format: ending, segments: name.split('/').length } : [];
	});
}

/** Finds and creates daily notes as Daily notes and Periodic Notes would. */
export class DailyNotes {
	private readonly queue = new SerialQueue<this>();

	constructor(private readonly setUp: DailyNotesSetUp) {}

	/** Today's note is here, or is to be. */
	get todaysPath(): string {
		const today = this.setUp.readDate();
		return this.find(today)?.path ?? this.pathFor(today);
	}

	/** Returns a function that gives the day that a path is a daily note of, or null. */
	dayReader(): (path: string) => Day | null {
		const { readDate } = this.setUp;
		const { folder, format } = this.options;
		const endings = endingsOf(format, readDate);
		return (path) => {
			if (!isWithin(path.toLowerCase(), folder.toLowerCase())) return null;
			const parts = withoutExtension(cleanPath(path.slice(folder.length))).split('/');
			const days = endings.map((ending) => readDate(parts.slice(-ending.segments).join('/'), ending.format, true));
			return days.find((day) => day.isValid()) ?? null;
		};
	}

	/** Lists the note of each day that has one, in the order of the days. Of several, the one in its usual place counts. */
	private all(): { day: Day; note: Note }[] {
		const dayOf = this.dayReader();
		const byPath = new Map<string, { day: Day; note: Note }>();
		for (const note of this.setUp.store.list()) {
			const day = dayOf(note.path);
			if (!day) continue;
			const usual = this.pathFor(day);
			const rival = byPath.get(usual)?.note.path;
			if (rival === undefined || isNearer(note.path, rival, usual)) byPath.set(usual, { day, note });
		}
		return [...byPath.values()].sort((a, b) => a.day.valueOf() - b.day.valueOf());
	}

	/** If today has no note, it is made from the daily notes' template, as their own command would make it. */
	today(): Promise<Note> {
		return this.queue.run(this, async () => {
			const today = this.setUp.readDate();
			const path = this.pathFor(today);
			const existing = this.find(today);
			if (existing) return existing;
			const template = await this.templateFor(path);
			// Another plugin may have made it meanwhile.
			return this.setUp.store.find(path) ?? this.setUp.store.create(path, template);
		});
	}

	/** Completed tasks go here. */
	async todaysLog(): Promise<Destination> {
		return underHeadings(await this.today(), readHeadingName(this.setUp.settings.current.dailyHeading));
	}

	/** Lists the notes of the days before today, in their order. */
	earlier(): Note[] {
		const [today, { todaysPath }] = [this.setUp.readDate(), this];
		return this.all().flatMap(({ day, note }) => (day.isBefore(today, 'day') && note.path !== todaysPath ? note : []));
	}

	private pathFor(day: Day): string {
		const { folder, format } = this.options;
		return notePath(`${folder}/${day.format(format)}`);
	}

	private find(day: Day): Note | null {
		const { store, pluginNote } = this.setUp;
		const { dailyFolder, dailyFormat } = this.setUp.settings.current;
		const usual = this.pathFor(day);
		const known = store.find(usual) ?? (dailyFolder || dailyFormat ? null : pluginNote(day));
		if (known && exists(store, known)) return known;
		const dayOf = this.dayReader();
		const name = usual.slice(usual.lastIndexOf('/') + 1).toLowerCase();
		const filed = store
			.list()
			.filter((note) => `${note.basename}.md`.toLowerCase() === name && dayOf(note.path)?.isSame(day, 'day'));
		return filed.reduce<Note | null>(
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

	/** A template that cannot be found gives an empty note. */
	private async templateFor(path: string): Promise<string> {
		const { template, format } = this.options;
		const title = withoutExtension(path.split('/').at(-1) ?? '');
		const text = template && (await this.setUp.readTemplate(template));
		return text.replace(PLACEHOLDER, (_, typed: string, amount?: string, unit?: string, own?: string) => {
			const name = typed.toLowerCase();
			const day = this.setUp
				.readDate()
				.add({ yesterday: -1, tomorrow: 1 }[name] ?? 0, 'd')
				.add(Number(amount ?? 0), (unit ?? 'd') as 'd');
			return name === 'title'
				? title
				: day.format(own?.trim() || (name === 'time' ? 'HH:mm' : format.split('/').at(-1)));
		});
	}
}

/** The usual place is the nearest, and after it the shortest path. */
function isNearer(path: string, rival: string, usual: string): boolean {
	return rival !== usual && (path === usual || (path.length - rival.length || path.localeCompare(rival)) < 0);
}
