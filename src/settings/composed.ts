// The settings tab has one control for each of these, which stands for several stored keys.
import { cleanPath, folderPattern, renamedPath } from '../core/text/paths';
import { DEFAULT_SETTINGS, type Settings } from './settings';

const MODIFIERS = { Mod: 'moveKeyMod', Alt: 'moveKeyAlt', Shift: 'moveKeyShift' } as const;

/** Returns the modifiers of the move keys in CodeMirror's notation, such as `Mod-Shift`. It is empty if they are off. */
export function moveModifiers(settings: Settings): string {
	const held = Object.entries(MODIFIERS).flatMap(([name, key]) => (settings[key] ? name : []));
	return settings.moveKeys ? held.join('-') : '';
}

export function withMoveModifiers(modifiers: string): Partial<Settings> {
	const held = Object.entries(MODIFIERS).map(([name, key]) => [key, modifiers.includes(name)] as const);
	return modifiers ? { moveKeys: true, ...Object.fromEntries(held) } : { moveKeys: false };
}

/** An empty folder stands for the usual one, since it would else make a task file of every note. */
const folderOrUsual = (folder: string) => cleanPath(folder) || DEFAULT_SETTINGS.tasksFolder;

/** Tells whether the task files are just the notes in the folder for task lists. */
export function followsFolder({ taskFilePattern, tasksFolder }: Settings): boolean {
	return taskFilePattern === folderPattern(folderOrUsual(tasksFolder));
}

/** The pattern follows the folder unless it is the user's own, and so does an inbox that has yet to be made. */
export function withTasksFolder(settings: Settings, typed: string, hasInbox: boolean): Partial<Settings> {
	const folder = folderOrUsual(typed);
	const inboxPath = hasInbox ? null : renamedPath(settings.inboxPath, folderOrUsual(settings.tasksFolder), folder);
	return {
		tasksFolder: folder,
		...(followsFolder(settings) && { taskFilePattern: folderPattern(folder) }),
		...(inboxPath !== null && { inboxPath }),
	};
}
