import { swallow } from '../../ui/swallow';

const DOUBLE_CLICK_MS = 500;
const SAME_SPOT = 10;

/**
 * A zoom brings other things under the pointer: a fold arrow, another bullet or the breadcrumb. This keeps the rest of
 * the click that zoomed, and the second half of a double click, away from them.
 */
export class ZoomClick {
	private last: { x: number; y: number; time: number } | null = null;

	constructor(editorEl: HTMLElement, signal: AbortSignal) {
		const options = { signal, capture: true };
		editorEl.addEventListener('pointerdown', (event) => this.onPress(event), options);
		// A click by a key has no detail.
		for (const type of ['mousedown', 'click', 'dblclick'] as const)
			editorEl.addEventListener(type, (event) => this.last && event.detail && swallow(event), options);
	}

	zoomedBy({ clientX: x, clientY: y }: PointerEvent): void {
		this.last = { x, y, time: Date.now() };
	}

	private onPress(event: PointerEvent): void {
		const { last } = this;
		const isSecond =
			last &&
			Date.now() - last.time < DOUBLE_CLICK_MS &&
			Math.hypot(event.clientX - last.x, event.clientY - last.y) < SAME_SPOT;
		if (isSecond) event.stopPropagation();
		else this.last = null;
	}
}
