import { setIcon } from 'obsidian';
import { setVariable } from '../element-geometry';
import { setTextIfChanged } from '../set-text';
import type { Pointer } from './pointer-drag';
import type { Aim } from './surfaces';

const ICONS = { move: 'corner-down-right', copy: 'copy-plus', none: 'ban' };
const BODY_CLASSES = {
	move: 'todo-outliner-drag-move',
	copy: 'todo-outliner-drag-copy',
	none: 'todo-outliner-drag-none',
};
const DRAGGING_CLASS = 'todo-outliner-dragging';

/** Follows the pointer during a drag, and says what is dragged and what a drop would do. */
export class DragLabel {
	private readonly el: HTMLElement;
	private readonly name: HTMLElement;
	private readonly icon: HTMLElement;
	private readonly action: HTMLElement;
	private effect: keyof typeof ICONS | undefined;

	constructor(doc: Document) {
		this.el = doc.body.createDiv('todo-outliner-ghost');
		this.name = this.el.createDiv({ cls: 'todo-outliner-ghost-name', attr: { dir: 'auto' } });
		const line = this.el.createDiv('todo-outliner-ghost-action');
		this.icon = line.createSpan();
		this.action = line.createSpan({ attr: { role: 'status' } });
		doc.body.addClass(DRAGGING_CLASS);
		this.showEffect('move');
	}

	show({ clientX, clientY, isTouch, hasMoved }: Pointer, name: string, aim: Aim, isCopy: boolean): void {
		const { el } = this;
		setVariable(el, 'left', clientX);
		setVariable(el, 'top', clientY);
		el.toggleClass('is-touch', isTouch);
		// A finger that has only rested may be about to open a menu.
		el.toggleClass('is-held', !hasMoved);
		setTextIfChanged(this.name, name);
		setTextIfChanged(this.action, aim.says);
		if (!aim.drop) this.showEffect('none');
		else this.showEffect(isCopy ? 'copy' : 'move');
	}

	remove(): void {
		this.el.doc.body.removeClass(DRAGGING_CLASS, ...Object.values(BODY_CLASSES));
		this.el.remove();
	}

	/** The body has captured the pointer, and so gives it its look. */
	private showEffect(effect: keyof typeof ICONS): void {
		if (effect === this.effect) return;
		this.effect = effect;
		setIcon(this.icon, ICONS[effect]);
		this.el.setAttr('data-effect', effect);
		for (const [name, cls] of Object.entries(BODY_CLASSES)) this.el.doc.body.toggleClass(cls, name === effect);
	}
}
