import type { Aim, Carrying, DropSurface, EnterSurface } from './surfaces';

const TARGET_CLASS = 'todo-outliner-drop-target';

/** Outlines the element that a drop or a rest would act on. */
export class Highlight {
	private el: HTMLElement | undefined;

	/** Returns the aim that it is given. */
	show(el: HTMLElement | undefined, aim: Aim): Aim {
		const marked = aim.drop || aim.onRest ? el : undefined;
		if (marked !== this.el) this.clear();
		marked?.addClass(TARGET_CLASS);
		this.el = marked;
		return aim;
	}

	clear(): void {
		this.el?.removeClass(TARGET_CLASS);
		this.el = undefined;
	}
}

/** Makes a surface of an element that has one aim all over, such as a tab or a button. */
export function wholeSurface(el: HTMLElement, aimOf: (drag: Carrying) => Aim): EnterSurface {
	return (drag): DropSurface => {
		const highlight = new Highlight();
		return { aim: () => highlight.show(el, aimOf(drag)), leave: () => highlight.clear() };
	};
}
