import type { Menu, TFile } from 'obsidian';
import { isOutsideVault } from '../../obsidian/private-api';
import { menuOf, type Section } from '../../ui/menus';
import { CHOICES, type OptionKey, type ViewOptions } from './options';

interface OptionsView {
	options: ViewOptions;
	offered: readonly OptionKey[];
	/** The keys act on this note. */
	file: TFile | null;
	set(this: void, changes: Partial<ViewOptions>): void;
	export(this: void): void;
	openMap?(this: void, pinned: string): unknown;
}

/** An option that a scope does not offer keeps its value for the scopes that do. */
export function optionsMenu({ options, offered, file, set, openMap, ...view }: OptionsView): Menu {
	const { content, order, pinned } = options;
	const isOutside = file !== null && isOutsideVault(file);
	const exporting = { name: 'Export…', icon: 'download', run: view.export };
	const oneOf = (key: 'status' | 'layout'): Section =>
		Object.entries<string>(offered.includes(key) ? CHOICES[key] : {}).map(([value, name]) => ({
			name,
			isChecked: options[key] === value,
			run: () => set({ [key]: value }),
		}));
	const toggle = (name: string, isChecked: boolean, on: Partial<ViewOptions>, off: Partial<ViewOptions>) => ({
		name,
		isChecked,
		run: () => set(isChecked ? off : on),
	});
	const canPin = offered.includes('pinned') && (pinned !== '' || (file !== null && !isOutside));
	return menuOf(
		[{ name: 'Show' }, ...oneOf('status')],
		[{ name: 'Layout' }, ...oneOf('layout')],
		[
			{ name: 'Options' },
			offered.includes('content') &&
				toggle(CHOICES.content.outline, content === 'outline', { content: 'outline' }, { content: 'todos' }),
			offered.includes('order') &&
				toggle(CHOICES.order.changed, order === 'changed', { order: 'changed' }, { order: 'name' }),
			canPin && toggle('Pin to this note', pinned !== '', { pinned: file?.path }, { pinned: '' }),
		],
		[
			openMap &&
				offered.includes('layout') &&
				!isOutside && { name: 'Open map in a new tab', icon: 'network', run: () => openMap(file?.path ?? '') },
			exporting,
		],
	);
}
