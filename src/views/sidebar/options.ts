import { asRecord } from '../../core/util/as-record';

/** These options are one sidebar's view state, which Obsidian saves with the workspace. */
export interface ViewOptions {
	scope: 'note' | 'vault' | 'due';
	content: 'todos' | 'outline';
	layout: 'tree' | 'flat' | 'map';
	status: 'all' | 'open' | 'next';
	order: 'name' | 'changed';
	/** The sidebar stays on the note at this path. If it is empty, the sidebar follows the active note. */
	pinned: string;
}

export type Scope = ViewOptions['scope'];
type Choices = { [Key in Exclude<keyof ViewOptions, 'pinned'>]: Record<ViewOptions[Key], string> };

/** This table gives each option's values with their labels. The first value is the default. */
export const CHOICES: Choices = {
	scope: { note: 'Note', vault: 'Vault', due: 'Due' },
	status: { all: 'Open and done', open: 'Open only', next: 'Next steps' },
	content: { todos: 'Todos', outline: 'Full outline' },
	layout: { tree: 'Tree', flat: 'Flat list', map: 'Mind map' },
	order: { name: 'By name', changed: 'By last change' },
};

export const isMap = ({ scope, layout }: ViewOptions): boolean => layout === 'map' && scope !== 'due';

export function readOptions(state: unknown): ViewOptions {
	const stored = asRecord(state);
	const valid = Object.entries(CHOICES).map(([key, labels]) => {
		const values = Object.keys(labels);
		return [key, values.find((value) => value === stored[key]) ?? values[0]];
	});
	return {
		...(Object.fromEntries(valid) as ViewOptions),
		pinned: typeof stored.pinned === 'string' ? stored.pinned : '',
	};
}
