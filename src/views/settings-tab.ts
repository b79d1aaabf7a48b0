import {
	Platform,
	PluginSettingTab,
	type Plugin,
	type SettingDefinition,
	type SettingDefinitionItem,
	type SettingGroupItem,
} from 'obsidian';
import { notePath } from '../core/text/paths';
import { PEERS, peerBehaviours } from '../obsidian/peers';
import { isSettingOn, onConfigChange } from '../obsidian/private-api';
import { followsFolder, moveModifiers, withMoveModifiers, withTasksFolder } from '../settings/composed';
import { DEFAULT_SETTINGS, MAX_HEADING_INDENT, type Settings } from '../settings/settings';
import type { SettingsStore } from '../settings/store';
import { reportUnsavedSetting } from '../ui/notices';
import { readPattern } from '../vault/tasks/task-files';

/** No setting has the key `moveShortcut`: its control stands for four. */
type Key = keyof Settings | 'moveShortcut';

const MOVE_SHORTCUTS = ['Mod-Shift', 'Alt', 'Alt-Shift', 'Mod-Alt', 'Mod-Alt-Shift', 'Mod', 'Shift'];

/** A click on a guide needs these settings of Obsidian's, which are given with the names that it shows. */
const GUIDE_NEEDS = [
	['showIndentGuide', 'Show indentation guides'],
	['foldIndent', 'Fold indent'],
] as const;

export class SettingsTab extends PluginSettingTab {
	private readonly hasEditorFeatures = () => this.store.current.editorFeatures;

	constructor(
		plugin: Plugin,
		private readonly store: SettingsStore,
	) {
		super(plugin.app, plugin);
		plugin.registerEvent(
			onConfigChange(plugin.app, (key) => GUIDE_NEEDS.some(([each]) => each === key) && this.update()),
		);
	}

	override getSettingDefinitions(): SettingDefinitionItem<Key>[] {
		return [
			...PEERS.map((peer) => ({
				name: `${peer.name} is enabled`,
				desc: peer.explanation,
				visible: () => peerBehaviours(this.app, peer).length > 0,
			})),
			{ type: 'group', heading: 'Sidebar', items: this.sidebar() },
			{ type: 'group', heading: 'Keys', items: this.keys() },
			{ type: 'group', heading: 'Editor', items: this.editor() },
			{ type: 'group', heading: 'Task lists', items: this.taskLists() },
			{ type: 'group', heading: 'Daily note', items: this.dailyNote() },
			{ type: 'group', heading: 'Statuses', items: this.statuses() },
		];
	}

	override getControlValue(key: Key): unknown {
		const { current } = this.store;
		return key === 'moveShortcut' ? moveModifiers(current) : current[key];
	}

	override async setControlValue(key: Key, value: unknown): Promise<void> {
		await this.store.save(this.changesFor(key, value)).catch(reportUnsavedSetting);
	}

	private changesFor(key: Key, value: unknown): Record<string, unknown> {
		const { current } = this.store;
		if (key === 'moveShortcut') return withMoveModifiers(String(value));
		if (key !== 'tasksFolder') return { [key]: value };
		return withTasksFolder(current, String(value), this.app.vault.getFileByPath(notePath(current.inboxPath)) !== null);
	}

	private keys(): SettingDefinition<Key>[] {
		const alt = Platform.isMacOS ? 'Option' : 'Alt';
		const clash = Platform.isMacOS ? ' They then no longer go to the start and the end of the note there.' : '';
		const nameOf = (modifiers: string) => `${modifiers.replace('Mod', modName()).replace('Alt', alt)}-Up and Down`;
		const options = { ...Object.fromEntries(MOVE_SHORTCUTS.map((each) => [each, nameOf(each)])), '': 'None' };
		return [
			{
				name: 'Keys to move items',
				desc: 'They move an item or a section up and down, in the editor and in the sidebar.',
				control: { type: 'dropdown', key: 'moveShortcut', options },
			},
			toggle(
				'foldKeys',
				'Fold with the arrow keys',
				`${modName()}-Up folds an item or heading, and ${modName()}-Down unfolds it.${clash}`,
			),
		];
	}

	private editor(): SettingDefinition<Key>[] {
		const features = [...this.editorKeys(modName()), ...this.pointer(), ...this.looks()];
		return [
			toggle(
				'editorFeatures',
				'Editor features',
				'Keys, commands, pasting, dragging, zoom and the other features below. Turn this off to have only the sidebar.',
			),
			...features.map((setting) => ({ visible: this.hasEditorFeatures, ...setting })),
		];
	}

	private editorKeys(mod: string): SettingDefinition<Key>[] {
		return [
			toggle('tabKeys', 'Indent with Tab', 'Tab and Shift-Tab nest items and change the level of headings.'),
			toggle(
				'smartEnter',
				'Outliner-style Enter',
				'Enter splits an item, starts its first child, or outdents it if it is empty.',
			),
			toggle(
				'pasteLists',
				'Fit pasted lists',
				'A list that is pasted into an item takes its depth, indentation and bullet.',
			),
			toggle('vimOpenLine', 'Continue lists in Vim mode', 'o and O open a new item.'),
			{
				name: 'Keep the cursor in the text',
				desc: 'Left then skips the bullet, and Backspace and Delete join whole items.',
				control: {
					type: 'dropdown',
					key: 'keepCursorInContent',
					options: { never: 'Never', bullet: 'Out of bullets', checkbox: 'Out of bullets and checkboxes' },
				},
			},
			toggle(
				'selectByStructure',
				'Select by structure',
				`${mod}-A grows from an item's text to its list, its section and the note.`,
			),
		];
	}

	private pointer(): SettingDefinition<Key>[] {
		const [, missing] = GUIDE_NEEDS.find(([key]) => !isSettingOn(this.app, key)) ?? [];
		return [
			toggle(
				'dragInEditor',
				'Drag in the editor',
				'Drag an item by its bullet, and a section by the handle beside its heading.',
			),
			toggle(
				'zoomOnBulletClick',
				'Click a bullet to zoom',
				'Shows that item alone. The handle of a heading does the same.',
			),
			toggle(
				'foldOnGuideClick',
				'Click an indentation guide to fold',
				missing
					? `This does nothing while “${missing}” is off in Obsidian's editor settings.`
					: 'A click on the vertical line beside nested items folds their parent.',
			),
		];
	}

	private looks(): SettingDefinition<Key>[] {
		return [
			toggle('indentHeadings', 'Indent headings by level', 'In the editor and in reading view.'),
			{
				name: 'Indent for each level',
				desc: 'From 0 to 3 times the font size.',
				visible: () => this.hasEditorFeatures() && this.store.current.indentHeadings,
				control: { type: 'slider', key: 'headingIndent', min: 0, max: MAX_HEADING_INDENT, step: 0.1 },
			},
			toggle(
				'showProgress',
				'Show progress in the editor',
				'Shows a count such as 2/5 beside parents and headings, without writing it into the note.',
			),
		];
	}

	private sidebar(): SettingDefinition<Key>[] {
		return [
			toggle(
				'showEmptyHeadings',
				'Show headings without todos',
				'So that todos can be dropped or moved under any heading.',
			),
			toggle('followCursor', 'Follow the cursor', 'Highlights the todo that the cursor is in, and scrolls to it.'),
			toggle('syncFolds', 'Share folds with the editor', 'Collapsing a row folds it in the editor, and the reverse.'),
			toggle(
				'cascadeCompletion',
				'Complete parents and children together',
				'Ticking a parent ticks its children, and ticking the last child ticks its parent.',
			),
			toggle('doneDates', 'Write done dates', "Ticking a todo adds today's date to it, and unticking removes that."),
			toggle(
				'readDates',
				'Read dates as you type',
				'Ending a new todo with “tomorrow”, “every week” or “!high” sets its date, repeat or priority.',
			),
			{
				name: 'Excluded folders',
				desc: "Left out of the Vault, Due, Tags and Done views, as are Obsidian's excluded files. One on each line.",
				control: { type: 'textarea', key: 'excludedFolders', placeholder: 'Archive' },
			},
			toggle(
				'excludeTemplates',
				'Exclude templates',
				'Leaves out the folders of Templates and Templater, a top-level folder named Templates, and the daily template.',
			),
		];
	}

	private statuses(): SettingDefinition<Key>[] {
		const tasks = 'With the Tasks plugin enabled, its status types count too.';
		return [
			{
				name: 'Closed statuses',
				desc: `Characters in a checkbox that close a todo, as x, X and - do. ${tasks}`,
				control: { type: 'text', key: 'closedStatuses', placeholder: '> <' },
			},
			{
				name: 'Statuses that are not todos',
				desc: `An item with one of these characters in its checkbox is not listed or counted. ${tasks}`,
				control: { type: 'text', key: 'nonTodoStatuses', placeholder: 'i " *' },
			},
		];
	}

	private taskLists(): SettingGroupItem<Key>[] {
		const validate = (pattern: string) => {
			const read = readPattern(pattern);
			if (typeof read !== 'string') return undefined;
			// Obsidian does not save what fails here. An invalid pattern can still come from an edited `data.json`.
			const stored = this.store.current.taskFilePattern;
			const result =
				pattern === stored
					? 'no note counts as a task file'
					: `it was not saved. The pattern is still ${stored ? `“${stored}”` : 'empty'}`;
			return `This is not a regular expression, so ${result}. ${read}`;
		};
		return [
			toggle(
				'taskLists',
				'Task lists',
				'The notes in the folder below open as lists, where the text under a task moves with it. The first use of the inbox turns this on.',
			),
			{
				name: 'Folder for task lists',
				desc: 'Its notes open as task lists, and new lists go there.',
				control: { type: 'folder', key: 'tasksFolder', placeholder: DEFAULT_SETTINGS.tasksFolder },
			},
			{
				name: 'A pattern of your own is in use',
				desc: 'It says which notes open as task lists, whatever the folder. It is under “Other notes as task lists”.',
				visible: () => !followsFolder(this.store.current),
			},
			{
				name: 'Inbox',
				desc: 'Created when it is first needed.',
				control: { type: 'file', key: 'inboxPath', placeholder: DEFAULT_SETTINGS.inboxPath },
			},
			{
				type: 'page',
				name: 'Other notes as task lists',
				desc: 'For lists that are not all in one folder.',
				items: [
					{
						name: 'Task files',
						desc: 'Notes whose path matches this regular expression open as task lists.',
						control: { type: 'text', key: 'taskFilePattern', validate },
					},
				],
			},
		];
	}

	private dailyNote(): SettingDefinition<Key>[] {
		const desc = 'Leave it empty to use the setting from Daily notes or Periodic Notes.';
		return [
			{
				name: 'Heading for completed tasks',
				desc: 'Added if the note lacks it. Leave it empty for the end of the note.',
				control: { type: 'text', key: 'dailyHeading', placeholder: '## Done' },
			},
			{ name: 'Folder', desc, control: { type: 'folder', key: 'dailyFolder' } },
			{ name: 'Date format', desc, control: { type: 'text', key: 'dailyFormat', placeholder: 'YYYY-MM-DD' } },
			{ name: 'Template', desc, control: { type: 'file', key: 'dailyTemplate' } },
		];
	}
}

const modName = () => (Platform.isMacOS ? 'Command' : 'Ctrl');

function toggle(key: Key, name: string, desc?: string): SettingDefinition<Key> {
	return { name, desc, control: { type: 'toggle', key } };
}
