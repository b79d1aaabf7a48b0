import type { Plugin } from 'obsidian';
import { cleanPath, renamedPath } from '../core/paths';
import { DEFAULT_SETTINGS, PATH_SETTINGS, readSettings, type Settings } from './settings';

const FORMAT_VERSION = 1;

/** The settings in `data.json`. Keys that this version does not know are saved back untouched. */
export class SettingsStore {
	current: Readonly<Settings> = DEFAULT_SETTINGS;
	private stored: Record<string, unknown> = {};
	private readonly listeners = new Set<() => void>();

	constructor(private readonly storage: Pick<Plugin, 'loadData' | 'saveData'>) {}

	/** Returns the way to stop. */
	onChange(listener: () => void): () => void {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	}

	async load(): Promise<void> {
		const data: unknown = await this.storage.loadData().catch(() => null);
		this.adopt(typeof data === 'object' && !Array.isArray(data) ? { ...data } : {});
	}

	async set(key: string, value: unknown): Promise<void> {
		const { version } = this.stored;
		this.adopt({ ...this.stored, version: typeof version === 'number' ? version : FORMAT_VERSION, [key]: value });
		await this.storage.saveData(this.stored);
	}

	async followRename(oldPath: string, newPath: string): Promise<void> {
		for (const key of PATH_SETTINGS) {
			const followed = this.current[key]
				.split('\n')
				.map((line) => renamedPath(cleanPath(line), oldPath, newPath) ?? line);
			if (followed.join('\n') !== this.current[key]) await this.set(key, followed.join('\n'));
		}
	}

	private adopt(stored: Record<string, unknown>): void {
		this.stored = stored;
		this.current = readSettings(stored);
		for (const listener of this.listeners) listener();
	}
}
