import { readSavedViews, type SavedView } from './saved-views';

export interface Settings {
	/** When this is off, the editor is as it is without the plugin, whatever the settings for its features say. */
	editorFeatures: boolean;
	tabKeys: boolean;
	moveKeys: boolean;
	moveKeyMod: boolean;
	moveKeyShift: boolean;
	moveKeyAlt: boolean;
	foldKeys: boolean;
	smartEnter: boolean;
	pasteLists: boolean;
	vimOpenLine: boolean;
	keepCursorInContent: 'never' | 'bullet' | 'checkbox';
	selectByStructure: boolean;
	dragInEditor: boolean;
	zoomOnBulletClick: boolean;
	foldOnGuideClick: boolean;
	indentHeadings: boolean;
	/** A heading is indented by this many em for each level. */
	headingIndent: number;
	showProgress: boolean;
	showEmptyHeadings: boolean;
	followCursor: boolean;
	syncFolds: boolean;
	cascadeCompletion: boolean;
	doneDates: boolean;
	/** Days, rules and priorities are read from the end of a new todo, and suggested in the editor. */
	readDates: boolean;
	/** This setting and the next hold one character for each status. */
	closedStatuses: string;
	nonTodoStatuses: string;
	/** The value names one folder on each line. */
	excludedFolders: string;
	excludeTemplates: boolean;
	taskLists: boolean;
	taskFilePattern: string;
	tasksFolder: string;
	inboxPath: string;
	/** This setting and the next two override the daily notes' own settings, unless they are empty. */
	dailyFolder: string;
	dailyFormat: string;
	dailyTemplate: string;
	dailyHeading: string;
	savedViews: readonly SavedView[];
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
	editorFeatures: true,
	tabKeys: true,
	moveKeys: true,
	moveKeyMod: true,
	moveKeyShift: true,
	moveKeyAlt: false,
	foldKeys: true,
	smartEnter: true,
	pasteLists: true,
	vimOpenLine: true,
	keepCursorInContent: 'never',
	selectByStructure: false,
	dragInEditor: true,
	zoomOnBulletClick: false,
	foldOnGuideClick: true,
	indentHeadings: false,
	headingIndent: 0.5,
	showProgress: false,
	showEmptyHeadings: false,
	followCursor: true,
	syncFolds: false,
	cascadeCompletion: false,
	doneDates: false,
	readDates: true,
	closedStatuses: '',
	nonTodoStatuses: '',
	excludedFolders: '',
	excludeTemplates: true,
	taskLists: false,
	taskFilePattern: '^Tasks\\/.*\\.md$',
	tasksFolder: 'Tasks',
	inboxPath: 'Tasks/Inbox.md',
	dailyFolder: '',
	dailyFormat: '',
	dailyTemplate: '',
	dailyHeading: '',
	savedViews: [],
};

/** The fold keys are off by default on macOS, where the same keys go to the start and the end of a note. */
export const defaultsFor = ({ isMacOS }: { isMacOS: boolean }): Settings => ({
	...DEFAULT_SETTINGS,
	foldKeys: !isMacOS,
});

export const MAX_HEADING_INDENT = 3;

/** These checks cover the settings for which a value of the right type can still be invalid. */
const CHECKS: { [Key in keyof Settings]?: (value: Settings[Key]) => boolean } = {
	keepCursorInContent: (value) => ['never', 'bullet', 'checkbox'].includes(value),
	headingIndent: (value) => value >= 0 && value <= MAX_HEADING_INDENT,
};

/** Reads stored settings. A value that is missing, out of range or of the wrong type gets its default. */
export function readSettings(stored: Readonly<Record<string, unknown>>, defaults: Readonly<Settings>): Settings {
	const entries = Object.entries(defaults).map(([key, fallback]) => {
		const check = CHECKS[key as keyof Settings] as ((value: unknown) => boolean) | undefined;
		const value = stored[key];
		return [key, typeof value === typeof fallback && (check?.(value) ?? true) ? value : fallback];
	});
	return { ...(Object.fromEntries(entries) as Settings), savedViews: readSavedViews(stored.savedViews) };
}

/** These settings hold paths in the vault, one on each line. They follow renames. */
export const PATH_SETTINGS = ['excludedFolders', 'tasksFolder', 'inboxPath', 'dailyFolder', 'dailyTemplate'] as const;

export const TYPED_SETTINGS = [...PATH_SETTINGS, 'taskFilePattern', 'dailyFormat', 'dailyHeading'] as const;
