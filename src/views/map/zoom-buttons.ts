import { iconButton } from '../../ui/icon-button';
import { ZOOM_STEP, type PanZoom } from './pan-zoom';

/** Puts the buttons beside the scroller, which may hold nothing but rows. */
export function zoomButtons(scroller: HTMLElement, view: PanZoom, fit: () => unknown): HTMLElement {
	const el = createDiv({ cls: 'todo-outliner-map-buttons', attr: { role: 'group', 'aria-label': 'Zoom' } });
	// The keys stay with the map.
	el.addEventListener('mousedown', (event) => event.preventDefault());
	iconButton(el, 'zoom-out', 'Zoom out', () => view.zoomBy(1 / ZOOM_STEP));
	iconButton(el, 'zoom-in', 'Zoom in', () => view.zoomBy(ZOOM_STEP));
	iconButton(el, 'maximize', 'Fit to view', fit);
	scroller.after(el);
	return el;
}
