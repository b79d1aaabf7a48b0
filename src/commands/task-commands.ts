import {
	MarkdownView,
	Notice,
	Platform,
	type App,
	type Command,
	type Menu,
	type TAbstractFile,
	type TFile,
	type WorkspaceLeaf,
} from 'obsidian';
import { orThrow, reasonOf } from '../core/edit/refusal-messages';
import { topOfList } from '../core/tasks/todo-list';
import type { NewNotes } from '../obsidian/new-notes';
import { asFile } from '../obsidian/obsidian-store';
import { pathIn } from '../obsidian/private-api';
import { showAs, TASK_VIEW_TYPE } from '../obsidian/task-redirect';
import { addToMenu } from '../ui/menus';
import { UNTIL_DISMISSED, reportAs } from '../ui/notices';
import type { TaskFiles } from '../vault/tasks/task-files';
import type { Todos } from '../vault/todos';
import { addTyped } from '../vault/typed-todos';
import type { Dialogs } from '../views/dialogs/dialogs';
import { askForNewList } from '../views/tasks/list-switcher';
import { TASK_ICON } from '../views/tasks/task-view';

export interface TaskCommandNeeds {
	app: App;
	dialogs: Dialogs;
	newNotes: NewNotes;
	taskFiles: TaskFiles;
	todos: Todos;
}

export function taskCommands(needs: TaskCommandNeeds): Command[] {
	const { app, dialogs, taskFiles } = needs;
	return [
		{ id: 'open-inbox', name: 'Open inbox', icon: TASK_ICON, callback: () => openInbox(app, taskFiles) },
		{ id: 'capture', name: 'Add a task to the inbox', icon: 'circle-plus', callback: () => capture(needs) },
		{
			id: 'new-list',
			name: 'New list',
			icon: 'list-plus',
			callback: () => askForNewList(dialogs, taskFiles, (file) => openList(app, file)),
		},
	];
}

export function addListToFileMenu(taskFiles: TaskFiles, menu: Menu, file: TAbstractFile, leaf?: WorkspaceLeaf): void {
	const shown = leaf?.view instanceof MarkdownView ? leaf.view.file : null;
	if (!leaf || !shown || shown !== file || !taskFiles.list().includes(shown)) return;
	const run = () => showAs(leaf, TASK_VIEW_TYPE, shown);
	addToMenu(menu, { name: 'Open as task list', icon: TASK_ICON, section: 'pane', run });
}

async function openList({ workspace }: App, file: TFile): Promise<void> {
	const open = workspace.getLeavesOfType(TASK_VIEW_TYPE).find((leaf) => pathIn(leaf) === file.path);
	// On a phone the drawer would cover the list.
	if (Platform.isPhone) workspace.rightSplit.collapse();
	if (!open) return workspace.getLeaf(false).openFile(file, { active: true });
	await workspace.revealLeaf(open);
	workspace.setActiveLeaf(open, { focus: true });
}

export function openInbox(app: App, taskFiles: TaskFiles): Promise<void> {
	const open = async () => openList(app, asFile(await taskFiles.inbox()));
	return open().catch(reportAs('Could not open the inbox.'));
}

export function capture({ dialogs, newNotes, taskFiles, todos }: TaskCommandNeeds): void {
	const add = async (inbox: TFile, text: string) => {
		const { before, after, arrived } = orThrow(await addTyped(todos, { note: inbox, findTarget: topOfList }, text));
		const count = after.lines.todos - before.lines.todos;
		const added = `Added ${count > 1 ? `${count} tasks ` : ''}to ${inbox.basename}.`;
		const isAllShown = arrived.every((node) => after.holdsTodos(node));
		new Notice(isAllShown ? added : `${added} Lines without a checkbox are no tasks, and have no rows there.`);
	};
	const submit = async (text: string) => {
		if (!text.trim()) return;
		const inbox = asFile(await taskFiles.inbox());
		if (!newNotes.turnOfTemplates(inbox)) return add(inbox, text);
		// A new inbox waits for its template. The prompt does not, or it would swallow what is typed next.
		add(inbox, text).catch((error: unknown) => {
			new Notice(`This was not added. ${reasonOf(error)}\n${text}`, UNTIL_DISMISSED);
		});
	};
	dialogs.ask({
		title: 'Add to inbox',
		placeholder: 'Add a task',
		action: 'Add',
		notePath: taskFiles.inboxPath,
		submit,
	});
}
