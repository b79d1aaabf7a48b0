import type { Menu, TFile } from 'obsidian';
import { isOutsideVault } from '../../obsidian/private-api';
import { menuOf, type Section } from '../../ui/menus';
import { CHOICES, isMap, type OptionKey, type ViewOptions } from './options';

interface OptionsMenuParts {
	options: ViewOptions;
	offered: readonly OptionKey[];
	/** The source of the rows adds these. */
	ownEntries: Section;
	/** The keys act on this note. */
	file: TFile | null;
	set(this: void, changes: Partial<ViewOptions>): void;
	export(this: void): void;
	/** A view that is in a tab already has neither of these. */
	tabs?: { openView(this: void): void; openMap(this: void): void };
}

export function optionsMenu({ options, offered, ownEntries, file, set, tabs, ...view }: OptionsMenuParts): Menu {
	const isOutside = file !== null && isOutsideVault(file);
	const oneOf = (key: 'status' | 'layout'): Section =>
		Object.entries(CHOICES[key]).map(
			([value, name]) =>
				offered.includes(key) && { name, isChecked: options[key] === value, run: () => set({ [key]: value }) },
		);
	/** An option with two values is one entry, which is named after the second. */
	const toggle = (key: 'content' | 'order' | 'grouping') => {
		const [off, on] = Object.keys(CHOICES[key]);
		const isChecked = options[key] === on;
		const name = Object.values(CHOICES[key]).at(-1) ?? '';
		return offered.includes(key) && { name, isChecked, run: () => set({ [key]: isChecked ? off : on }) };
	};
	const isPinned = options.pinned !== '';
	const canPin = offered.includes('pinned') && (isPinned || (file !== null && !isOutside));
	const pin = { name: 'Pin to this note', isChecked: isPinned, run: () => set({ pinned: isPinned ? '' : file?.path }) };
	const canMap = offered.includes('layout') && !isOutside;
	return menuOf(
		[{ name: 'Show' }, ...oneOf('status')],
		[{ name: 'Layout' }, ...oneOf('layout')],
		[{ name: 'Options' }, toggle('content'), toggle('order'), !isMap(options) && toggle('grouping'), canPin && pin],
		ownEntries,
		[
			tabs && { name: 'Open in a new tab', icon: 'file-plus', run: tabs.openView },
			tabs && canMap && { name: 'Open map in a new tab', icon: 'network', run: tabs.openMap },
			{ name: 'Export…', icon: 'download', run: view.export },
		],
	);
}
