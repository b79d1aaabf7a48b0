/** How one sidebar shows todos. It is the view's state, which Obsidian keeps with the workspace on the device. */
export interface ViewOptions {
	scope: 'note' | 'vault';
	content: 'todos' | 'outline';
	layout: 'tree' | 'flat' | 'map';
	status: 'all' | 'open' | 'next';
	/** The path of the note to stay on, or empty to follow the active one. */
	pinned: string;
}

type Choices = { [Key in Exclude<keyof ViewOptions, 'pinned'>]: Record<ViewOptions[Key], string> };

/** With their labels. The first of each is the default. */
export const CHOICES: Choices = {
	scope: { note: 'This note', vault: 'Whole vault' },
	status: { all: 'Open and done', open: 'Open only', next: 'Next steps' },
	content: { todos: 'Todos', outline: 'Full outline' },
	layout: { tree: 'Tree', flat: 'Flat list', map: 'Mind map' },
};

export function readOptions(state: unknown): ViewOptions {
	const stored = { ...(state as Record<string, unknown> | null) };
	const chosen = Object.entries(CHOICES).map(([key, labels]) => {
		const values = Object.keys(labels);
		return [key, values.find((value) => value === stored[key]) ?? values[0]];
	});
	return {
		...(Object.fromEntries(chosen) as ViewOptions),
		pinned: typeof stored.pinned === 'string' ? stored.pinned : '',
	};
}
