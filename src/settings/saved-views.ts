import { isSameName } from '../core/text/fold';
import { renamedPath } from '../core/text/paths';
import { asRecord } from '../core/util/as-record';

/** A saved view is a scope, a filter and that scope's options under a name. */
export interface SavedView {
	/** The view's command has this in its id, so it never changes. */
	id: string;
	name: string;
	scope: string;
	query: string;
	options: Readonly<Record<string, unknown>>;
}

/** These options hold a path in the vault. */
const PATH_OPTIONS = ['pinned', 'folder'];

const textOf = (value: unknown) => (typeof value === 'string' ? value : '');

/** Reads the stored views. Keys that this version does not know stay in them, and so are saved back. */
export function readSavedViews(stored: unknown): SavedView[] {
	const byId = new Map<string, SavedView>();
	for (const record of Array.isArray(stored) ? stored.map(asRecord) : []) {
		const id = textOf(record.id);
		const name = textOf(record.name);
		if (!id || !name || byId.has(id)) continue;
		const rest = { scope: textOf(record.scope), query: textOf(record.query), options: asRecord(record.options) };
		byId.set(id, { ...record, id, name, ...rest });
	}
	return [...byId.values()];
}

/** Returns the views with one added at the end, or put in the place of the one with its id. */
export function withView(views: readonly SavedView[], view: SavedView): SavedView[] {
	const isKnown = views.some(({ id }) => id === view.id);
	return isKnown ? views.map((each) => (each.id === view.id ? view : each)) : [...views, view];
}

export const viewNamed = (views: readonly SavedView[], name: string): SavedView | undefined =>
	views.find((view) => isSameName(view.name, name));

/** Returns the options that a rename of a note or a folder changes. */
export function renamedOptions(options: object, oldPath: string, newPath: string): Record<string, string> {
	const renamed = PATH_OPTIONS.flatMap((key) => {
		const path = renamedPath(textOf(asRecord(options)[key]), oldPath, newPath);
		return path === null ? [] : [[key, path] as const];
	});
	return Object.fromEntries(renamed);
}

/** Returns null if a rename changes none of the views. */
export function viewsAfterRename(views: readonly SavedView[], oldPath: string, newPath: string): SavedView[] | null {
	const changes = views.map(({ options }) => renamedOptions(options, oldPath, newPath));
	if (changes.every((each) => !Object.keys(each).length)) return null;
	return views.map((view, index) => ({ ...view, options: { ...view.options, ...changes[index] } }));
}
