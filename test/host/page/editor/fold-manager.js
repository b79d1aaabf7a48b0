/** `app.foldManager`, private in Obsidian. It keeps what plugins give it, and editors do not consult it. */
export class FoldManager {
	#folds = new WeakMap();

	load(file) {
		return this.#folds.get(file) ?? null;
	}

	save(file, folds) {
		this.#folds.set(file, folds);
	}
}
