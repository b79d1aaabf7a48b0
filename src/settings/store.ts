import { cleanPath, renamedPath, renamedPattern } from '../core/text/paths';
import { Emitter } from '../core/util/emitter';
import { FORMAT_VERSION, migrate } from './migration';
import { viewsAfterRename } from './saved-views';
import { DEFAULT_SETTINGS, PATH_SETTINGS, readSettings, type Settings } from './settings';

/** Holds the settings of `data.json`. Keys that this version does not know are saved back untouched. */
export class SettingsStore {
	current: Readonly<Settings>;
	private stored: Record<string, unknown> = {};
	private readonly changed = new Emitter();
	readonly onChange = this.changed.on;

	constructor(
		private readonly storage: { loadData(): Promise<unknown>; saveData(data: unknown): Promise<void> },
		private readonly defaults = DEFAULT_SETTINGS,
	) {
		this.current = defaults;
	}

	async load(): Promise<void> {
		const data: unknown = await this.storage.loadData().catch(() => null);
		this.adopt(typeof data === 'object' && !Array.isArray(data) ? migrate({ ...data }) : {});
	}

	/** Says whether a setting is stored, and so is not merely at its default. */
	hasChosen(key: keyof Settings): boolean {
		return typeof this.stored[key] === typeof this.defaults[key];
	}

	/**
	 * Keeps task lists on when the workspace restores one. If they were never turned on, the list is from version 1,
	 * which had them on, and wrote no file until a setting was changed.
	 */
	async keepRestoredTaskLists(): Promise<void> {
		if (this.hasChosen('taskLists')) return;
		const changes = 'version' in this.stored ? { taskLists: true } : migrate({ ...this.stored, version: 1 });
		// A failed save is harmless: the restored list causes another try at the next start.
		await this.save(changes).catch(() => {});
	}

	set(key: string, value: unknown): Promise<void> {
		return this.save({ [key]: value });
	}

	/** Updates the paths in the settings. A note may be named without `.md`, and a folder may start the pattern. */
	async followRename(oldPath: string, newPath: string): Promise<void> {
		const follow = (line: string) =>
			renamedPath(cleanPath(line), oldPath, newPath) ?? (`${cleanPath(line)}.md` === oldPath ? newPath : line);
		const { current } = this;
		const followed = PATH_SETTINGS.map((key) => [key, current[key].split('\n').map(follow).join('\n')] as const);
		const pattern = ['taskFilePattern', renamedPattern(current.taskFilePattern, oldPath, newPath)] as const;
		const changed = [...followed, pattern].filter(([key, value]) => value !== current[key]);
		const savedViews = viewsAfterRename(current.savedViews, oldPath, newPath);
		if (changed.length || savedViews)
			await this.save({ ...Object.fromEntries(changed), ...(savedViews && { savedViews }) });
	}

	async save(changes: Record<string, unknown>): Promise<void> {
		const { version } = this.stored;
		this.adopt({ ...this.stored, version: typeof version === 'number' ? version : FORMAT_VERSION, ...changes });
		await this.storage.saveData(this.stored);
	}

	private adopt(stored: Record<string, unknown>): void {
		this.stored = stored;
		this.current = readSettings(stored, this.defaults);
		this.changed.emit();
	}
}
