import { createElement, icons } from 'lucide';

const custom = new Map([['right-triangle', [['path', { d: 'M3 8L12 17L21 8' }]]]]);

/** Icons that Obsidian has, of its own or from an older Lucide, each with the nearest shape in this one. */
const STAND_INS = { trello: 'square-kanban', 'sheets-in-box': 'archive', checkmark: 'check', cross: 'x' };

export function addIcon(id, content) {
	custom.set(id, content);
}

export function getIcon(id) {
	const name = id.replace(/^lucide-/, '');
	const shape =
		custom.get(id) ?? icons[(STAND_INS[name] ?? name).replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())];
	if (!shape) return null;
	const svg = createElement(typeof shape === 'string' ? [] : shape);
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
