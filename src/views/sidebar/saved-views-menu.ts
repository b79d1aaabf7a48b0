import type { Menu } from 'obsidian';
import type { SavedView } from '../../settings/saved-views';
import { menuOf } from '../../ui/menus';
import type { SavedViewDialogs } from './saved-view-dialogs';
import type { ViewState } from './view-state';

interface SavedViewsMenuParts {
	views: readonly SavedView[];
	state: Pick<ViewState, 'savedView' | 'isEdited'>;
	dialogs: SavedViewDialogs;
	show(this: void, view: SavedView): void;
	save(this: void): void;
	saveChanges(this: void, view: SavedView): void;
}

export function savedViewsMenu({ views, state, dialogs, show, save, saveChanges }: SavedViewsMenuParts): Menu {
	const { savedView: shown, isEdited } = state;
	return menuOf(
		views.map((view) => ({ name: view.name, isChecked: view.id === shown?.id, run: () => show(view) })),
		shown
			? [
					isEdited && { name: 'Save changes', icon: 'save', run: () => saveChanges(shown) },
					{ name: 'Save under another name…', icon: 'bookmark-plus', run: save },
					{ name: 'Rename…', icon: 'pencil', run: () => dialogs.askToRename(shown) },
					{ name: 'Remove', icon: 'trash-2', isWarning: true, run: () => dialogs.remove(shown) },
				]
			: [{ name: 'Save this view…', icon: 'bookmark-plus', run: save }],
	);
}
