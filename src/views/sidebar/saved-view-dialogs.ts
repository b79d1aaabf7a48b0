import { randomId } from '../../core/util/random-id';
import { viewNamed, withView, type SavedView } from '../../settings/saved-views';
import type { SettingsStore } from '../../settings/store';
import { OFFER_MS, noticeWithButton, reportAs, reportUnsavedSetting } from '../../ui/notices';
import type { Dialogs } from '../dialogs/dialogs';
import type { ViewSetUp } from './view-state';

const MAX_NAME_LENGTH = 100;

/** Two devices may each save a view before they sync, so an id is not counted up. */
const newViewId = () => randomId(8);

function contentOf({ scope, options, query }: ViewSetUp): Omit<SavedView, 'id' | 'name'> {
	return {
		scope: scope.id,
		query,
		options: Object.fromEntries(scope.options.map((key) => [key, options[key]])),
	};
}

/** Saves, renames and removes the views in the settings, and asks for their names. */
export class SavedViewDialogs {
	constructor(
		private readonly settings: SettingsStore,
		private readonly dialogs: Pick<Dialogs, 'ask'>,
	) {}

	/** If `shown` is a saved view and the user keeps its name, that view is changed and no other is made. */
	askToSave(setUp: ViewSetUp, shown: SavedView | null, onSaved: (view: SavedView) => void): void {
		this.dialogs.ask({
			title: 'Save this view',
			placeholder: 'Name of the view',
			text: shown?.name,
			action: 'Save',
			submit: async (typed) => {
				const name = this.checkedName(typed, shown);
				const view = { ...(viewNamed(this.views, name) ?? { id: newViewId() }), name, ...contentOf(setUp) };
				await this.store(withView(this.views, view));
				onSaved(view);
			},
		});
	}

	saveChanges(view: SavedView, setUp: ViewSetUp): void {
		this.store(withView(this.views, { ...view, ...contentOf(setUp) })).catch(reportUnsavedSetting);
	}

	askToRename({ id, name: oldName }: SavedView): void {
		this.dialogs.ask({
			title: 'Rename this view',
			placeholder: 'Name of the view',
			text: oldName,
			action: 'Rename',
			submit: async (typed) => {
				const view = this.views.find((each) => each.id === id);
				if (!view) throw new Error('That view has been removed meanwhile.');
				await this.store(withView(this.views, { ...view, name: this.checkedName(typed, view) }));
			},
		});
	}

	/** An undo brings the view back with its id, and so with its hotkey. */
	remove(view: SavedView): void {
		const undo = () => void this.store(withView(this.views, view)).catch(reportUnsavedSetting);
		this.store(this.views.filter(({ id }) => id !== view.id)).then(
			() => noticeWithButton(`Removed the view “${view.name}”.`, 'Undo', undo, OFFER_MS),
			reportAs('The view could not be removed.'),
		);
	}

	private get views(): readonly SavedView[] {
		return this.settings.current.savedViews;
	}

	/** Settings apply before they are written. A change that was not written is taken back, so that it can be tried again. */
	private async store(views: readonly SavedView[]): Promise<void> {
		const old = this.views;
		try {
			await this.settings.set('savedViews', views);
		} catch (error) {
			await this.settings.set('savedViews', old).catch(() => {});
			throw error;
		}
	}

	/** Only the view `own` may have the name already. */
	private checkedName(typed: string, own: SavedView | null): string {
		const name = typed.trim();
		if (!name) throw new Error('Give the view a name.');
		if (name.length > MAX_NAME_LENGTH) throw new Error(`A name can have ${MAX_NAME_LENGTH} characters at most.`);
		const namesake = viewNamed(this.views, name);
		if (namesake && namesake.id !== own?.id) throw new Error('Another view has that name.');
		return name;
	}
}
