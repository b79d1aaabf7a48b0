import type { EditorView } from '@codemirror/view';
import { lineAt } from '../../core/text/changed-lines';
import { environmentOf } from '../state/environment';

/** A bullet is a small target, so a press this many pixels beside it counts too. */
const BULLET_SLACK = 3;

/** A grip is where a node can be picked up. A click on a `control`, a checkbox or a fold arrow, is left to Obsidian. */
export interface Grip {
	line: number;
	kind: 'marker' | 'control';
}

/** Returns the grip under a press. A finger cannot hover to show a heading's handle, so it takes the `#` marks. */
export function gripUnder(view: EditorView, press: PointerEvent): Grip | null {
	const { internals, settings } = environmentOf(view.state);
	const { bullet, checkbox, foldArrow, headingMarks, embed } = internals;
	const controls = `${checkbox}, ${foldArrow}`;
	const el = (press.target as Element).closest(
		[bullet, controls, ...(press.pointerType === 'touch' ? [headingMarks] : [])].join(),
	);
	const lineEl = el?.closest('.cm-line');
	// An embed or a rendered callout holds checkboxes that are not this line's.
	if (!el || lineEl?.parentElement !== view.contentDOM || el.closest(embed)) return null;
	// A parent's fold arrow takes the clicks on its bullet, unless those are to zoom.
	const isCoveredBullet =
		settings.zoomOnBulletClick && el.matches(foldArrow) && isOnText(lineEl.querySelector(bullet), press);
	const kind = el.closest(controls) && !isCoveredBullet ? 'control' : 'marker';
	return { line: lineAt(view.state.doc, view.posAtDOM(el)), kind };
}

/** Measures the text and not its element, whose padding is where the arrow is drawn. */
function isOnText(el: Element | null, { clientX }: PointerEvent): boolean {
	if (!el) return false;
	const range = el.doc.createRange();
	range.selectNodeContents(el);
	const { left, right } = range.getBoundingClientRect();
	return clientX >= left - BULLET_SLACK && clientX <= right + BULLET_SLACK;
}
