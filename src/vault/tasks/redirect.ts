import { around } from 'monkey-around';
import { Component, WorkspaceLeaf, type App, type TFile } from 'obsidian';
import { retypeHistory } from '../private-api';
import type { TaskFiles } from './task-files';

export const TASK_VIEW_TYPE = 'todo-outliner-tasks';

const pathIn = (leaf: WorkspaceLeaf) => leaf.getViewState().state?.file;

export function showAs(leaf: WorkspaceLeaf, type: string, file: TFile): Promise<void> {
	return leaf.setViewState({ type, state: { file: file.path }, active: true });
}

/**
 * Opens task files in the task view. Obsidian has no way to pick a view by file, so this wraps `openFile`.
 * History and the saved workspace name their views, and so are left as the user had them.
 */
export class TaskRedirect extends Component {
	constructor(
		private readonly app: App,
		private readonly taskFiles: TaskFiles,
	) {
		super();
	}

	override onload(): void {
		const { taskFiles } = this;
		this.register(
			around(WorkspaceLeaf.prototype, {
				openFile: (openFile) =>
					function (this: WorkspaceLeaf, file, options) {
						const showsSource = this.getViewState().type === 'markdown' && pathIn(this) === file.path;
						if (showsSource || !taskFiles.includes(file.path)) return openFile.call(this, file, options);
						const active = options?.active ?? this === this.view.app.workspace.getMostRecentLeaf();
						return this.setViewState({ type: TASK_VIEW_TYPE, state: { file: file.path }, active }, options?.eState);
					},
			}),
		);
	}

	/** Gives every task list back to the editor. */
	override onunload(): void {
		const { workspace } = this.app;
		workspace.iterateAllLeaves((leaf) => retypeHistory(leaf, TASK_VIEW_TYPE, 'markdown'));
		for (const leaf of workspace.getLeavesOfType(TASK_VIEW_TYPE)) {
			const state = { file: pathIn(leaf) };
			// Obsidian is about to close the tabs of this type, sooner than the editor can take them over.
			leaf.view.getViewType = () => 'empty';
			void leaf.setViewState({ type: 'markdown', state });
		}
	}
}
