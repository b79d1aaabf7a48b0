// The Todos service over notes in memory, with no browser.
import { Journal } from '../../src/vault/journal/journal';
import { Todos } from '../../src/vault/todos';
import { lineOf } from './core.js';
import { WatchedStore } from './watched-store.js';

export const NO_EXCLUSIONS = { hiddenPaths: () => [], test: () => () => false };

/** `texts` are by path, and those in `Tasks/` are task files. */
export function vaultOf(texts, ticking = {}, { maxSize, onDelivery } = {}) {
	const store = new WatchedStore(texts);
	const journal = new Journal(store, maxSize);
	const settingsFor = (path) => ({ indentUnit: '\t', ticking, hasTaskFilePath: path.startsWith('Tasks/') });
	const text = (path) => store.text(path);
	return {
		todos: new Todos({ store, journal, settingsFor, onDelivery }),
		store,
		journal,
		text,
		/** The node on the first line that holds a word, or on a line. */
		async source(path, word = 'X') {
			const outline = await store.read(store.find(path));
			return {
				note: store.find(path),
				seen: { outline, nodes: [typeof word === 'string' ? lineOf(outline, word) : word] },
			};
		},
		/** `where` is a place and, if it needs one, a word on the line of its item or heading. */
		at(path, where) {
			const [place, word] = where.split(' ');
			const key = /before|after|child/.test(place) ? 'item' : 'heading';
			return {
				note: store.find(path),
				findTarget: (outline) =>
					place === 'note-end' ? { place } : { place, [key]: word ? lineOf(outline, word) : null },
			};
		},
		/** The note's text after a write, or the reason for its refusal. */
		async after(path, write) {
			const outcome = await write;
			return outcome.ok ? text(path) : outcome.reason;
		},
	};
}

/** Does one thing to the node X of a note: 'remove', 'add PLACE', 'place PLACE' or a structure operation. */
export async function change(path, text, what, view) {
	const vault = vaultOf({ [path]: text });
	const { todos } = vault;
	const [verb, ...where] = typeof what === 'string' ? what.split(' ') : [];
	if (verb === 'add') return vault.after(path, todos.add(vault.at(path, where.join(' ')), { text: 'new' }));
	const source = await vault.source(path);
	if (verb === 'place') return vault.after(path, todos.place(source, vault.at(path, where.join(' '))));
	return vault.after(path, verb === 'remove' ? todos.remove(source) : todos.run(source, what, view));
}
