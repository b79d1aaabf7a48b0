import type { SettingsStore } from '../../settings/store';
import { OFFER_MS, noticeWithButton, reportUnsavedSetting } from '../../ui/notices';

/** Leaves a folder out of the Vault and Due views, and offers to take that back. */
export function excludeFolder(settings: SettingsStore, folder: string): void {
	const change = (lines: (old: string[]) => string[]) =>
		settings
			.set('excludedFolders', lines(settings.current.excludedFolders.split('\n').filter(Boolean)).join('\n'))
			.catch(reportUnsavedSetting);
	void change((old) => [...old, folder]);
	const undo = () => void change((old) => old.filter((line) => line !== folder));
	noticeWithButton(`${folder} is now among the excluded folders in the settings.`, 'Undo', undo, OFFER_MS);
}
