/** Obsidian's own drags, which are HTML5 ones. */
export class DragManager {
	/** What is being dragged: a `file`, a `folder` or a `leaf`, by its `type`. */
	draggable = null;
	#sourceEl = null;
	#hoverEl = null;
	/** An event that a target has answered still bubbles on. */
	#decided = null;

	constructor(app) {
		this.app = app;
	}

	/** Outside the app, a file arrives as its address. */
	dragFile({ dataTransfer }, file) {
		const [vault, path] = [this.app.vault.getName(), file.path.replace(/\.md$/, '')].map(encodeURIComponent);
		dataTransfer.setData('text/plain', `obsidian://open?vault=${vault}&file=${path}`);
		return { type: 'file', file };
	}

	dragFolder({ dataTransfer }, folder) {
		dataTransfer.setData('text/plain', folder.name);
		return { type: 'folder', file: folder };
	}

	onDragStart({ target }, draggable) {
		this.draggable = draggable;
		this.#sourceEl = target;
		target.addClass('is-being-dragged');
		document.body.addClass('is-grabbing');
		target.addEventListener('dragend', () => this.#end(), { once: true });
	}

	/** `describe` gets the `dragstart` event, and returns the draggable. */
	addSource(el, describe) {
		el.draggable = true;
		el.addEventListener('dragstart', (event) => this.onDragStart(event, describe(event)));
	}

	/** `plan` gets the draggable and the event, and returns what a drop would do, if anything. The innermost target decides. */
	addTarget(el, plan) {
		const onEvent = (event) => {
			if (!this.draggable || event === this.#decided) return;
			this.#decided = event;
			const drop = plan(this.draggable, event);
			this.#hover(drop && event.type !== 'drop' ? el : null);
			if (!drop) return;
			event.preventDefault();
			if (event.type === 'drop') drop();
		};
		for (const type of ['dragenter', 'dragover', 'drop']) el.addEventListener(type, onEvent);
		el.addEventListener('dragleave', ({ relatedTarget }) => {
			if (el === this.#hoverEl && !el.contains(relatedTarget)) this.#hover(null);
		});
	}

	#hover(el) {
		this.#hoverEl?.removeClass('is-being-dragged-over');
		this.#hoverEl = el;
		el?.addClass('is-being-dragged-over');
	}

	#end() {
		this.#hover(null);
		this.#sourceEl.removeClass('is-being-dragged');
		document.body.removeClass('is-grabbing');
		this.draggable = null;
	}
}
