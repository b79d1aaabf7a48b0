import type { SettingsStore } from '../../settings/store';
import type { MenuEntry } from '../../ui/menus';
import { OFFER_MS, noticeWithButton, reportUnsavedSetting } from '../../ui/notices';

/** The vault's root, whose path is empty, cannot be excluded. */
export function excludeFolderEntry(settings: SettingsStore, folder: string): MenuEntry | false {
	return (
		folder !== '' && { name: 'Exclude this folder', icon: 'folder-minus', run: () => excludeFolder(settings, folder) }
	);
}

/** Leaves a folder out of the views of the whole vault, and offers to take that back. */
function excludeFolder(settings: SettingsStore, folder: string): void {
	const change = (lines: (old: string[]) => string[]) =>
		settings
			.set('excludedFolders', lines(settings.current.excludedFolders.split('\n').filter(Boolean)).join('\n'))
			.catch(reportUnsavedSetting);
	void change((old) => [...old, folder]);
	const undo = () => void change((old) => old.filter((line) => line !== folder));
	noticeWithButton(`${folder} is now among the excluded folders in the settings.`, 'Undo', undo, OFFER_MS);
}
