// This file works out where a draft's field starts and ends, from left to right.
import { TEXT_CLASS, TICK_CLASS } from '../rows/row-element';

export interface Span {
	left: number;
	right: number;
}

/** A field is this wide at least, if its view is. */
const MIN_WIDTH = 150;

const textOf = (row: HTMLElement) => row.find(`.${TEXT_CLASS}`);
const pixelsOf = (el: HTMLElement, property: string) => parseFloat(el.getCssPropertyValue(property)) || 0;

export function spanOfText(row: HTMLElement): Span {
	return textOf(row).getBoundingClientRect();
}

/** Returns the span that the text of a todo at `depth` would have, judging by a row near it. `host` holds the field. */
export function spanOfNewTodo(row: HTMLElement, host: HTMLElement, depth: number): Span {
	const step = pixelsOf(row, '--todo-outliner-step');
	let inset = (depth + 1 - Number(row.ariaLevel)) * step;
	// The todos of a day or a tag do not step in from it.
	if (row.dataset.kind === 'group') inset -= step;
	if (!row.querySelector(`.${TICK_CLASS}`)) {
		const checkbox = row.parentElement?.querySelector<HTMLElement>(`.${TICK_CLASS}`)?.offsetWidth ?? step;
		inset += checkbox - pixelsOf(textOf(row), 'margin-inline-start');
	}
	const text = spanOfText(row);
	const { left, right } = host.getBoundingClientRect();
	const padding = pixelsOf(host, 'padding-inline-end');
	if (row.getCssPropertyValue('direction') === 'rtl') return { left: left + padding, right: text.right - inset };
	return { left: text.left + inset, right: right - padding };
}

/** Keeps a span within some bounds. It gets narrower before it shifts, since its start shows the depth. */
export function fitted(span: Span, bounds: Span): Span {
	const left = Math.max(bounds.left, Math.min(span.left, bounds.right - MIN_WIDTH));
	return { left, right: Math.min(bounds.right, Math.max(span.right, left + MIN_WIDTH)) };
}
