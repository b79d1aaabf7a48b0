import type { WorkspaceLeaf } from 'obsidian';
import { nameOfFile, nameOfNote } from '../../core/text/paths';
import { refreshTitle } from '../../obsidian/private-api';
import { MAP_TYPE, TAB_TYPE } from './open';
import { SidebarView, type SidebarNeeds } from './sidebar';

/** Shows what the sidebar can in a main tab, under the name of its view. */
export class TabView extends SidebarView {
	private shownName = '';

	constructor(leaf: WorkspaceLeaf, needs: SidebarNeeds) {
		super(leaf, needs);
		this.contentEl.addClass('todo-outliner-tab');
	}

	override getViewType(): string {
		return TAB_TYPE;
	}

	override getDisplayText(): string {
		// Obsidian may ask while its own constructor is still running.
		if (!this.state) return 'Todos';
		const { savedView, shown } = this.state;
		const { pinned, folder } = shown.options;
		const place = nameOfNote(pinned) || nameOfFile(folder);
		return savedView?.name ?? (place ? `Todos in ${place}` : shown.scope.label);
	}

	override getIcon(): string {
		return this.state?.shown.scope.icon ?? super.getIcon();
	}

	protected override showState(): Promise<void> {
		if (this.shownName !== this.getDisplayText()) refreshTitle(this);
		this.shownName = this.getDisplayText();
		return super.showState();
	}
}

/** Saved workspaces know the tab of a mind map by this type and name. */
export class MapView extends SidebarView {
	override getViewType(): string {
		return MAP_TYPE;
	}

	override getDisplayText(): string {
		return 'Todo map';
	}
}
