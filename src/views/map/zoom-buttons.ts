import { setIcon } from 'obsidian';
import { ZOOM_STEP, type PanZoom } from './pan-zoom';

/** Puts the buttons beside the scroller, which may hold nothing but rows. */
export function zoomButtons(scroller: HTMLElement, view: PanZoom, fit: () => unknown): HTMLElement {
	const el = createDiv({ cls: 'todo-outliner-map-buttons', attr: { role: 'group', 'aria-label': 'Zoom' } });
	const add = (label: string, icon: string, run: () => unknown) => {
		const button = el.createEl('button', { cls: 'clickable-icon', attr: { 'aria-label': label } });
		setIcon(button, icon);
		button.addEventListener('click', run);
	};
	// The keys stay with the map.
	el.addEventListener('mousedown', (event) => event.preventDefault());
	add('Zoom out', 'zoom-out', () => view.zoomBy(1 / ZOOM_STEP));
	add('Zoom in', 'zoom-in', () => view.zoomBy(ZOOM_STEP));
	add('Fit to view', 'maximize', fit);
	scroller.after(el);
	return el;
}
