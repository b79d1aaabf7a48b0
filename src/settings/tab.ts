import { PluginSettingTab, type Plugin, type SettingDefinitionItem } from 'obsidian';
import type { Settings } from './settings';
import type { SettingsStore } from './store';

export class SettingsTab extends PluginSettingTab {
	constructor(
		plugin: Plugin,
		private readonly store: SettingsStore,
	) {
		super(plugin.app, plugin);
	}

	override getSettingDefinitions(): SettingDefinitionItem<keyof Settings>[] {
		return [
			{
				name: 'Show headings without todos',
				desc: 'List every heading in the sidebar, so that todos can be dropped or moved under any of them.',
				control: { type: 'toggle', key: 'showEmptyHeadings' },
			},
		];
	}

	override getControlValue(key: string): unknown {
		return this.store.current[key as keyof Settings];
	}

	override setControlValue(key: string, value: unknown): Promise<void> {
		return this.store.set(key, value);
	}
}
