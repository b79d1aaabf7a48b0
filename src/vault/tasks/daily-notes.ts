import type { App, TFile } from 'obsidian';
import { cleanPath, isWithin, notePath, withoutExtension } from '../../core/paths';
import type { SettingsStore } from '../../settings/store';
import { readDate, type Day } from '../dates';
import { createNote } from '../new-note';
import { dailyNoteOptions } from '../private-api';
import { Turns } from '../turns';

const DEFAULT_FORMAT = 'YYYY-MM-DD';
/** Templater, for one, looks at a new note after 300 ms. */
const TEMPLATE_DELAY_MS = 600;
const PLACEHOLDER = /\{\{ *(date|time|title|yesterday|tomorrow) *(?:([+-]\d+)([yqmwdhs]))? *(?::([^{}]*))?\}\}/gi;

/** Finds and creates daily notes as Obsidian's own plugins would. */
export class DailyNotes {
	private readonly turns = new Turns<this>();

	constructor(
		private readonly app: App,
		private readonly settings: SettingsStore,
	) {}

	get todaysPath(): string {
		const { folder, format } = this.options;
		return notePath(`${folder}/${readDate().format(format)}`);
	}

	/** The day that a note is the daily note of, or null. */
	dayOf({ path }: TFile): Day | null {
		const { folder, format } = this.options;
		const day = isWithin(path, folder)
			? readDate(withoutExtension(cleanPath(path.slice(folder.length))), format, true)
			: null;
		return day?.isValid() ? day : null;
	}

	/** Creates it from its template if there is none, and then gives template plugins their turn. */
	today(): Promise<TFile> {
		return this.turns.take(this, async () => {
			const path = this.todaysPath;
			const existing = this.app.vault.getFileByPath(path);
			if (existing) return existing;
			const file = await createNote(this.app, path, await this.templateFor(path));
			await sleep(TEMPLATE_DELAY_MS);
			return file;
		});
	}

	private get options(): Record<'folder' | 'format' | 'template', string> {
		const { dailyFolder, dailyFormat, dailyTemplate } = this.settings.current;
		const theirs = dailyNoteOptions(this.app);
		const pick = (own: string, other: unknown) => own.trim() || (typeof other === 'string' ? other.trim() : '');
		return {
			folder: cleanPath(pick(dailyFolder, theirs.folder)),
			format: pick(dailyFormat, theirs.format) || DEFAULT_FORMAT,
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
