import { createElement, icons } from 'lucide';

const [, FRAME] = icons.X;
const custom = new Map([['right-triangle', ['svg', FRAME, [['path', { d: 'M3 8L12 17L21 8' }]]]]]);

/** Obsidian documents the icons of Lucide 0.446. These are some of its own, each with the nearest shape there. */
const STAND_INS = { 'sheets-in-box': 'archive', checkmark: 'check', cross: 'x' };

export function addIcon(id, content) {
	custom.set(id, content);
}

export function getIcon(id) {
	const name = id.replace(/^lucide-/, '');
	const shape =
		custom.get(id) ?? icons[(STAND_INS[name] ?? name).replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())];
	if (!shape) return null;
	const svg = createElement(typeof shape === 'string' ? ['svg', FRAME] : shape);
	if (typeof shape === 'string') Object.assign(svg, { innerHTML: shape }).setAttribute('viewBox', '0 0 100 100');
	svg.classList.add('svg-icon', custom.has(id) ? id : `lucide-${name}`);
	return svg;
}

/** Obsidian draws nothing for an unknown icon. The host reports it, so that a test sees the slip. */
export function setIcon(parent, id) {
	const icon = getIcon(id);
	parent.replaceChildren(icon ?? '');
	if (!icon) console.error(`Unknown icon: ${id}`);
}

export function setTooltip(el, tooltip) {
	el.setAttr('aria-label', tooltip);
}

export function iconButton(parent, icon, title, onClick, cls = '') {
	const el = parent.createDiv({ cls: `clickable-icon ${cls}`, attr: { 'aria-label': title, role: 'button', title } });
	setIcon(el, icon);
	el.addEventListener('click', onClick);
	return el;
}
