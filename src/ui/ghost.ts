import { setVariable } from './element-geometry';

/** Shows a label that follows the pointer during a drag. */
export class Ghost {
	private readonly el: HTMLElement;

	constructor(doc: Document, text: string) {
		this.el = doc.body.createDiv({ cls: 'todo-outliner-ghost', text });
	}

	follow({ clientX, clientY, pointerType }: PointerEvent): void {
		setVariable(this.el, 'left', clientX);
		setVariable(this.el, 'top', clientY);
		this.el.toggleClass('is-touch', pointerType === 'touch');
	}

	remove(): void {
		this.el.remove();
	}
}
