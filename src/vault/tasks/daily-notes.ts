import type { App, TFile } from 'obsidian';
import { readHeadingName } from '../../core/tasks/headings';
import { cleanPath, isWithin, notePath, withoutExtension } from '../../core/text/paths';
import { readDate, type Day } from '../../obsidian/dates';
import type { NewNotes } from '../../obsidian/new-notes';
import { dailyNoteOptions, periodicNoteOf } from '../../obsidian/private-api';
import type { SettingsStore } from '../../settings/store';
import { underHeadings, type Destination } from '../destination';
import { SerialQueue } from '../serial-queue';

const DEFAULT_FORMAT = 'YYYY-MM-DD';
/** A format that gives this day back names a day by itself. */
const SAMPLE_DAY = '2001-02-13';
const PLACEHOLDER = /\{\{ *(date|time|title|yesterday|tomorrow) *(?:([+-]\d+)([yqmwdhs]))? *(?::([^{}]*))?\}\}/gi;

/** The format, and those of its endings after a slash that still name a day: a note may have been filed elsewhere. */
function endingsOf(format: string): { format: string; segments: number }[] {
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

	constructor(
		private readonly app: App,
		private readonly settings: SettingsStore,
		private readonly newNotes: NewNotes,
	) {}

	/** Where today's note is, or is to be. */
	get todaysPath(): string {
		const today = readDate();
		return this.find(today)?.path ?? this.pathFor(today);
	}

	/** Returns a function that gives the day that a path is a daily note of, or null. */
	dayReader(): (path: string) => Day | null {
		const { folder, format } = this.options;
		const endings = endingsOf(format);
		return (path) => {
			if (!isWithin(path.toLowerCase(), folder.toLowerCase())) return null;
			const parts = withoutExtension(cleanPath(path.slice(folder.length))).split('/');
			const days = endings.map((ending) => readDate(parts.slice(-ending.segments).join('/'), ending.format, true));
			return days.find((day) => day.isValid()) ?? null;
		};
	}

	/** The note of each day that has one, in the order of the days. Of several, the one in its usual place counts. */
	all(): { day: Day; file: TFile }[] {
		const dayOf = this.dayReader();
		const byPath = new Map<string, { day: Day; file: TFile }>();
		for (const file of this.app.vault.getMarkdownFiles()) {
			const day = dayOf(file.path);
			if (!day) continue;
			const usual = this.pathFor(day);
			const rival = byPath.get(usual)?.file.path;
			if (rival === undefined || isNearer(file.path, rival, usual)) byPath.set(usual, { day, file });
		}
		return [...byPath.values()].sort((a, b) => a.day.valueOf() - b.day.valueOf());
	}

	/** If there is none, it is made from the daily notes' template, as their own command would make it. */
	today(): Promise<TFile> {
		return this.queue.run(this, async () => {
			const today = readDate();
			const path = this.pathFor(today);
			const existing = this.find(today);
			if (existing) return existing;
			const template = await this.templateFor(path);
			// Another plugin may have made it meanwhile.
			return this.app.vault.getFileByPath(path) ?? this.newNotes.create(path, template);
		});
	}

	/** Where completed tasks go. */
	async todaysLog(): Promise<Destination> {
		return underHeadings(await this.today(), readHeadingName(this.settings.current.dailyHeading));
	}

	private pathFor(day: Day): string {
		const { folder, format } = this.options;
		return notePath(`${folder}/${day.format(format)}`);
	}

	private find(day: Day): TFile | null {
		const { vault } = this.app;
		const { dailyFolder, dailyFormat } = this.settings.current;
		const usual = this.pathFor(day);
		const known = vault.getFileByPath(usual) ?? (dailyFolder || dailyFormat ? null : periodicNoteOf(this.app, day));
		if (known && vault.getFileByPath(known.path) === known) return known;
		const dayOf = this.dayReader();
		const name = usual.slice(usual.lastIndexOf('/') + 1).toLowerCase();
		const filed = vault
			.getMarkdownFiles()
			.filter((file) => file.name.toLowerCase() === name && dayOf(file.path)?.isSame(day, 'day'));
		return filed.reduce<TFile | null>(
			(best, file) => (!best || isNearer(file.path, best.path, usual) ? file : best),
			null,
		);
	}

	private get options(): Record<'folder' | 'format' | 'template', string> {
		const { dailyFolder, dailyFormat, dailyTemplate } = this.settings.current;
		const theirs = dailyNoteOptions(this.app);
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
		const file = template && this.app.metadataCache.getFirstLinkpathDest(template, '');
		const title = withoutExtension(path.split('/').at(-1) ?? '');
		const text = file ? await this.app.vault.cachedRead(file) : '';
		return text.replace(PLACEHOLDER, (_, typed: string, amount?: string, unit?: string, own?: string) => {
			const name = typed.toLowerCase();
			const day = readDate()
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
