import { isWithin } from '../../core/text/paths';
import { asRecord } from '../../core/util/as-record';
import { renamedOptions, type SavedView } from '../../settings/saved-views';
import { onlyOptions, readOptions, type ViewOptions } from './options';
import type { Scope, Scopes } from './scope';

/** This is all that decides which rows a view has. Options that the scope does not offer have their defaults. */
export interface ViewSetUp {
	scope: Scope;
	options: ViewOptions;
	query: string;
}

const asText = ({ scope, options, query }: ViewSetUp) => JSON.stringify([scope.id, options, query.trim()]);

/**
 * Holds what one sidebar or tab shows, which Obsidian saves with the workspace. Each scope keeps its own filter. A
 * saved view lies on top of all that, so that leaving it finds the scopes as they were.
 */
export class ViewState {
	private scope: Scope;
	/** An option that a scope does not offer keeps its value for the scopes that do. */
	private options: ViewOptions;
	private readonly filters = new Map<string, string>();
	/** `setUp` starts as the view was saved, and takes the changes that the user has made since. */
	private saved: { view: SavedView; setUp: ViewSetUp } | null = null;

	constructor(
		private readonly scopes: Scopes,
		savedViews: readonly SavedView[],
		state: unknown = null,
	) {
		const stored = asRecord(state);
		this.scope = scopes.find(({ id }) => id === stored.scope) ?? scopes[0];
		this.options = readOptions(stored);
		for (const [id, query] of Object.entries(asRecord(stored.filters)))
			if (typeof query === 'string') this.filters.set(id, query);
		const view = savedViews.find(({ id }) => id === stored.savedView);
		if (view) this.showSaved(view);
	}

	get shown(): ViewSetUp {
		const { scope, options, filters } = this;
		return (
			this.saved?.setUp ?? { scope, options: onlyOptions(options, scope.options), query: filters.get(scope.id) ?? '' }
		);
	}

	get savedView(): SavedView | null {
		return this.saved?.view ?? null;
	}

	/** Says whether a saved view is shown with another filter or other options than it was saved with. */
	get isEdited(): boolean {
		const asSaved = this.saved && this.setUpOf(this.saved.view);
		return asSaved !== null && asText(asSaved) !== asText(this.shown);
	}

	get stored(): Record<string, unknown> {
		const filters = Object.fromEntries([...this.filters].filter(([, query]) => query));
		return { scope: this.scope.id, ...this.options, filters, savedView: this.saved?.view.id ?? '' };
	}

	/** This is the state for another tab that is to show the same, and to go on doing so if a saved view is removed. */
	get storedAsShown(): Record<string, unknown> {
		const { scope, options, query } = this.shown;
		const savedView = this.isEdited ? '' : (this.saved?.view.id ?? '');
		return { scope: scope.id, ...options, filters: query ? { [scope.id]: query } : {}, savedView };
	}

	showScope(scope: Scope): void {
		this.scope = scope;
		this.saved = null;
	}

	/** Returns false for a view of a scope that this version does not have. */
	showSaved(view: SavedView): boolean {
		const setUp = this.setUpOf(view);
		if (setUp) this.saved = { view, setUp };
		return setUp !== null;
	}

	/** The filter now belongs to the saved view, so the scope that it was typed in shows everything again. */
	showJustSaved(view: SavedView): void {
		if (!this.saved) this.filters.delete(this.scope.id);
		this.showSaved(view);
	}

	setOptions(changes: Partial<ViewOptions>): void {
		if (this.saved) this.saved.setUp = { ...this.saved.setUp, options: { ...this.saved.setUp.options, ...changes } };
		else this.options = { ...this.options, ...changes };
	}

	setQuery(query: string): void {
		if (this.saved) this.saved.setUp = { ...this.saved.setUp, query };
		else this.filters.set(this.scope.id, query);
	}

	/** The saved view that is shown may have been renamed, changed or removed, here or on another device. */
	followSavedViews(views: readonly SavedView[]): void {
		if (!this.saved) return;
		const { id } = this.saved.view;
		const view = views.find((each) => each.id === id);
		if (view && this.isEdited) this.saved.view = view;
		else if (!view || !this.showSaved(view)) this.saved = null;
	}

	followRename(oldPath: string, newPath: string): void {
		this.options = { ...this.options, ...renamedOptions(this.options, oldPath, newPath) };
		if (this.saved && this.isEdited) this.setOptions(renamedOptions(this.shown.options, oldPath, newPath));
	}

	followDeletion(path: string): void {
		for (const key of ['pinned', 'folder'] as const)
			if (isWithin(this.options[key], path)) this.options = { ...this.options, [key]: '' };
	}

	private setUpOf({ scope: id, options, query }: SavedView): ViewSetUp | null {
		const scope = this.scopes.find((each) => each.id === id);
		return scope ? { scope, options: onlyOptions(readOptions(options), scope.options), query } : null;
	}
}
