import { setIcon } from 'obsidian';

/** Adds a button that shows only an icon. Its name is its tooltip, and what a screen reader says. */
export function iconButton(parent: HTMLElement, icon: string, name: string, onClick: () => unknown): HTMLElement {
	const button = parent.createEl('button', { cls: 'clickable-icon', attr: { 'aria-label': name } });
	setIcon(button, icon);
	button.addEventListener('click', () => void onClick());
	return button;
}
