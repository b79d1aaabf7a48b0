import { Component, type Plugin } from 'obsidian';
import type { SavedView } from '../settings/saved-views';
import type { SettingsStore } from '../settings/store';

const commandIdOf = (viewId: string) => `view-${viewId}`;

/** Keeps a command for each saved view. Its id is the view's, so a hotkey outlasts a rename. */
export class SavedViewCommands extends Component {
	/** These are the names that the commands have now, by the ids of their views. */
	private readonly names = new Map<string, string>();

	constructor(
		private readonly plugin: Pick<Plugin, 'addCommand' | 'removeCommand'>,
		private readonly settings: SettingsStore,
		private readonly show: (view: SavedView) => unknown,
	) {
		super();
	}

	override onload(): void {
		this.register(this.settings.onChange(() => this.update()));
		this.update();
	}

	private update(): void {
		const { plugin, names } = this;
		for (const [id, name] of names) {
			if (this.viewWith(id)?.name === name) continue;
			plugin.removeCommand(commandIdOf(id));
			names.delete(id);
		}
		for (const { id, name } of this.settings.current.savedViews) {
			if (names.has(id)) continue;
			const callback = () => {
				const view = this.viewWith(id);
				if (view) this.show(view);
			};
			plugin.addCommand({ id: commandIdOf(id), name: `Show the view “${name}”`, icon: 'bookmark', callback });
			names.set(id, name);
		}
	}

	private viewWith(id: string): SavedView | undefined {
		return this.settings.current.savedViews.find((view) => view.id === id);
	}
}
