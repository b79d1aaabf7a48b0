import { Notice } from './ui/notice.js';

/** `app.internalPlugins`, private in Obsidian: the core plugins whose options or searches others use. */
export class InternalPlugins {
	plugins = {
		'daily-notes': { enabled: true, instance: { options: {} } },
		'global-search': { enabled: true, instance: { openGlobalSearch: (query) => new Notice(`Search: ${query}`) } },
		templates: { enabled: false, instance: { options: {} } },
	};

	getPluginById(id) {
		return this.plugins[id] ?? null;
	}

	getEnabledPluginById(id) {
		return this.plugins[id]?.enabled ? this.plugins[id].instance : null;
	}
}
