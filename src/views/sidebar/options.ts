import { asRecord } from '../../core/util/as-record';

/** These options say how a scope shows its todos. */
export interface ViewOptions {
	content: 'todos' | 'outline';
	layout: 'tree' | 'flat' | 'map';
	status: 'all' | 'open' | 'next';
	order: 'name' | 'changed';
	grouping: 'notes' | 'folders';
	/** The view shows only the notes in this folder. The vault's root is the empty path. */
	folder: string;
	/** The view stays on the note at this path. If it is empty, the view follows the active note. */
	pinned: string;
}

export type OptionKey = keyof ViewOptions;
type Choices = { [Key in Exclude<OptionKey, 'pinned' | 'folder'>]: Record<ViewOptions[Key], string> };

/** This table gives each option's values with their labels. The first value is the default. */
export const CHOICES: Choices = {
	status: { all: 'Open and done', open: 'Open only', next: 'Next steps' },
	content: { todos: 'Todos', outline: 'Full outline' },
	layout: { tree: 'Tree', flat: 'Flat list', map: 'Mind map' },
	order: { name: 'By name', changed: 'By last change' },
	grouping: { notes: 'Notes only', folders: 'Show folders' },
};

export const isMap = ({ layout }: ViewOptions): boolean => layout === 'map';

/** The other options only filter the rows that are there. */
export function needsOtherRows(a: ViewOptions, b: ViewOptions): boolean {
	return isMap(a) !== isMap(b) || a.order !== b.order || a.grouping !== b.grouping || a.folder !== b.folder;
}

export function readOptions(state: unknown): ViewOptions {
	const stored = asRecord(state);
	const valid = Object.entries(CHOICES).map(([key, labels]) => {
		const values = Object.keys(labels);
		return [key, values.find((value) => value === stored[key]) ?? values[0]];
	});
	return {
		...(Object.fromEntries(valid) as ViewOptions),
		folder: typeof stored.folder === 'string' ? stored.folder : '',
		pinned: typeof stored.pinned === 'string' ? stored.pinned : '',
	};
}

/** Returns the options with all but some at their defaults. */
export function onlyOptions(options: ViewOptions, keys: readonly OptionKey[]): ViewOptions {
	return readOptions(Object.fromEntries(keys.map((key) => [key, options[key]])));
}
