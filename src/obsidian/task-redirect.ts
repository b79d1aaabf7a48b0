import { Component, type App, type TFile, type WorkspaceLeaf } from 'obsidian';
import type { SettingsStore } from '../settings/store';
import type { TaskFiles } from '../vault/tasks/task-files';
import { isOutsideVault, keepOpenOnUnload, pathIn, retypeHistory, wrapOpenFile } from './private-api';

export const TASK_VIEW_TYPE = 'todo-outliner-tasks';

export function showAs(leaf: WorkspaceLeaf, type: string, file: TFile): Promise<void> {
	return leaf.setViewState({ type, state: { file: file.path }, active: true });
}

/**
 * Opens task files in the task view. History and the saved workspace name their views, and so are left as the user had them.
 */
export class TaskRedirect extends Component {
	constructor(
		private readonly app: App,
		private readonly taskFiles: TaskFiles,
		private readonly settings: SettingsStore,
	) {
		super();
	}

	override onload(): void {
		const { app, taskFiles, settings } = this;
		/** This map holds each tab's latest request. Choosing a view needs a read, which a later request may overtake. */
		const wanted = new WeakMap<WorkspaceLeaf, TFile>();
		this.register(
			wrapOpenFile(
				(openFile) =>
					function (this: WorkspaceLeaf, file, options) {
						wanted.set(this, file);
						const showsSource = this.getViewState().type === 'markdown' && pathIn(this) === file.path;
						if (showsSource || isOutsideVault(file) || !taskFiles.includes(file.path))
							return openFile.call(this, file, options);
						const active = options?.active ?? this === app.workspace.getMostRecentLeaf();
						return taskFiles.opensAsList(file).then((isList) => {
							if (wanted.get(this) !== file) return;
							if (!isList) return openFile.call(this, file, options);
							return this.setViewState({ type: TASK_VIEW_TYPE, state: { file: file.path }, active }, options?.eState);
						});
					},
			),
		);
		this.register(
			settings.onChange(() => settings.hasChosen('taskLists') && !settings.current.taskLists && this.closeLists()),
		);
		app.workspace.onLayoutReady(() => {
			if (app.workspace.getLeavesOfType(TASK_VIEW_TYPE).length) void settings.keepRestoredTaskLists();
		});
	}

	override onunload(): void {
		this.closeLists();
	}

	/** Switches every open task list to the Markdown editor. */
	private closeLists(): void {
		const { workspace } = this.app;
		workspace.iterateAllLeaves((leaf) => retypeHistory(leaf, TASK_VIEW_TYPE, 'markdown'));
		for (const leaf of workspace.getLeavesOfType(TASK_VIEW_TYPE)) {
			const state = { file: pathIn(leaf) };
			keepOpenOnUnload(leaf);
			void leaf.setViewState({ type: 'markdown', state });
		}
	}
}
