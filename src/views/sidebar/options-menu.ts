import type { Menu, TFile } from 'obsidian';
import { isOutsideVault } from '../../obsidian/private-api';
import { menuOf, type Section } from '../../ui/menus';
import { CHOICES, type ViewOptions } from './options';

interface OptionsView {
	options: ViewOptions;
	/** The keys act on this note. */
	file: TFile | null;
	set(this: void, changes: Partial<ViewOptions>): void;
	export(this: void): void;
	openMap?(this: void, pinned: string): unknown;
}

/** An option that a scope does not offer keeps its value for the scopes that do. */
export function optionsMenu({ options, file, set, openMap, ...view }: OptionsView): Menu {
	const { scope, content, order, pinned } = options;
	const isOutside = file !== null && isOutsideVault(file);
	const exporting = { name: 'Export…', icon: 'download', run: view.export };
	if (scope === 'due') return menuOf([exporting]);
	const oneOf = (key: 'status' | 'layout'): Section =>
		Object.entries(CHOICES[key]).map(([value, name]) => ({
			name,
			isChecked: options[key] === value,
			run: () => set({ [key]: value }),
		}));
	const toggle = (name: string, isChecked: boolean, on: Partial<ViewOptions>, off: Partial<ViewOptions>) => ({
		name,
		isChecked,
		run: () => set(isChecked ? off : on),
	});
	const canPin = scope === 'note' && (pinned !== '' || (file !== null && !isOutside));
	return menuOf(
		[{ name: 'Show' }, ...oneOf('status')],
		[{ name: 'Layout' }, ...oneOf('layout')],
		[
			{ name: 'Options' },
			toggle(CHOICES.content.outline, content === 'outline', { content: 'outline' }, { content: 'todos' }),
			scope === 'vault' && toggle(CHOICES.order.changed, order === 'changed', { order: 'changed' }, { order: 'name' }),
			canPin && toggle('Pin to this note', pinned !== '', { pinned: file?.path }, { pinned: '' }),
		],
		[
			openMap && !isOutside && { name: 'Open map in a new tab', icon: 'network', run: () => openMap(file?.path ?? '') },
			exporting,
		],
	);
}
