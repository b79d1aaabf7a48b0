import { ItemView, type App } from 'obsidian';
import { isInSight } from '../../obsidian/open-notes';
import type { InputQueue } from '../../ui/input/queue';
import type { Tree } from '../tree/tree';
import type { RowActions } from './row-actions';

/** An opener takes the user from a panel's rows to what they stand for. */
export interface RowOpener {
	/** The menu of a row has this name for what Enter does. */
	readonly openLabel: string;
	/** A click on a row does this. It returns once the focus is where it is to stay. */
	reveal(row: RowActions | null): Promise<void>;
	/** Escape does this when nothing is left to cancel. `row` is null while there is no note. */
	leave(row: RowActions | null): void;
	/** Says whether a row's text is edited where Enter opens it, and not in place. */
	editsOpened?(row: RowActions): boolean;
}

/** Opens rows in the editor. */
export class EditorOpener implements RowOpener {
	readonly openLabel = 'Open in editor';

	constructor(
		private readonly app: App,
		private readonly tree: Pick<Tree, 'el' | 'forest' | 'focus'>,
		private readonly input: Pick<InputQueue, 'leaveRows'>,
		private readonly isTyping: () => boolean,
	) {}

	/** Shows the row's line in the editor, but keeps the focus on the row, which still looks selected. */
	async reveal(row: RowActions | null): Promise<void> {
		const { app, tree } = this;
		const { workspace } = app;
		const own = workspace.getActiveViewOfType(ItemView);
		// The note would take the panel's place, and the next key would edit its text.
		if (row && this.isInMainTab && !isInSight(app, row.file)) return row.placeCursor();
		await row?.open({ focus: false });
		if (!tree.el.isShown()) return row?.open();
		if (own?.containerEl.contains(tree.el)) workspace.setActiveLeaf(own.leaf);
		if (!this.isTyping()) tree.focus();
	}

	leave(row: RowActions | null): void {
		const { workspace } = this.app;
		const leaf = this.tree.forest.spansNotes || !row ? workspace.getMostRecentLeaf() : null;
		this.input.leaveRows(() => (leaf ? workspace.setActiveLeaf(leaf, { focus: true }) : row?.show()));
	}

	private get isInMainTab(): boolean {
		let isFound = false;
		this.app.workspace.iterateRootLeaves(({ view }) => {
			if (view.containerEl.contains(this.tree.el)) isFound = true;
		});
		return isFound;
	}
}
