import { Menu, type App, type TFile } from 'obsidian';
import { isOutsideVault } from '../../obsidian/private-api';
import type { Panel } from '../panel/panel';
import { MindMap } from '../tree/mind-map';
import { ZOOM_STEP } from '../tree/tree-keys';
import { openMapTab } from './open';
import { CHOICES, OFFERED, type ViewOptions } from './options';

export interface MenuEntry {
	name: string;
	icon: string;
	run(): unknown;
}

export function optionsMenu(
	options: ViewOptions,
	file: TFile | null,
	set: (changes: Partial<ViewOptions>) => void,
	extras: MenuEntry[],
): Menu {
	const menu = new Menu();
	for (const key of OFFERED[options.scope]) {
		for (const [value, label] of Object.entries<string>(CHOICES[key])) {
			const isCurrent = options[key] === value;
			menu.addItem((item) =>
				item
					.setTitle(label)
					.setChecked(isCurrent)
					.onClick(() => set({ [key]: value })),
			);
		}
		menu.addSeparator();
	}
	const pin = options.pinned
		? [{ name: 'Unpin', icon: 'pin-off', run: () => set({ pinned: '' }) }]
		: file && !isOutsideVault(file)
			? [{ name: 'Pin to this note', icon: 'pin', run: () => set({ pinned: file.path }) }]
			: [];
	for (const entry of [...(options.scope === 'note' ? pin : []), ...extras])
		menu.addItem((item) =>
			item
				.setTitle(entry.name)
				.setIcon(entry.icon)
				.onClick(() => entry.run()),
		);
	return menu;
}

export function extraEntries(app: App, panel: Panel, options: ViewOptions, isInSidebar: boolean): MenuEntry[] {
	const { surface } = panel.tree;
	const { actions } = panel;
	const entries: MenuEntry[] = [];
	if (surface instanceof MindMap) {
		entries.push({ name: 'Zoom in', icon: 'zoom-in', run: () => surface.view.zoomBy(ZOOM_STEP) });
		entries.push({ name: 'Zoom out', icon: 'zoom-out', run: () => surface.view.zoomBy(1 / ZOOM_STEP) });
	}
	const pinned = actions?.lead.file.path ?? '';
	if (isInSidebar && options.scope !== 'due' && !(actions && isOutsideVault(actions.lead.file)))
		entries.push({
			name: 'Open map in a new tab',
			icon: 'network',
			run: () => openMapTab(app, { ...options, pinned }),
		});
	return entries;
}
