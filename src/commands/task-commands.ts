import {
	MarkdownView,
	Notice,
	TFolder,
	type Command,
	type Menu,
	type TAbstractFile,
	type TFile,
	type WorkspaceLeaf,
} from 'obsidian';
import { orThrow } from '../core/edit/refusal-messages';
import { topOfList } from '../core/kinds/task-file';
import { messageOf } from '../core/util/error-message';
import { TASK_VIEW_TYPE, showAs } from '../obsidian/task-redirect';
import { UNTIL_DISMISSED } from '../ui/notices';
import type { Services } from '../vault/services';
import { archiveJob, carryJob, type ArchiveTarget } from '../vault/tasks/bulk-jobs';
import { BulkModal } from '../views/dialogs/bulk-modal';
import { ChoicePicker } from '../views/dialogs/choice-picker';
import { NotePicker } from '../views/dialogs/note-picker';
import { TextPrompt } from '../views/dialogs/text-prompt';
import { askForNewList } from '../views/tasks/list-switcher';
import { TASK_ICON } from '../views/tasks/task-view';

export function taskCommands(services: Services): Command[] {
	const { app } = services;
	const archiveActive = (checking: boolean) => {
		const file = app.workspace.getActiveFile();
		if (file && !checking) archive(services, file.path);
		return file?.extension === 'md';
	};
	const pickFolder = () => {
		const folders = app.vault
			.getAllFolders()
			.map(({ path }) => ({ label: path, choose: () => archive(services, path) }));
		services.open(new ChoicePicker(app, 'Archive from which folder?', folders));
	};
	return [
		{ id: 'open-inbox', name: 'Open inbox', icon: TASK_ICON, callback: () => openInbox(services) },
		{ id: 'capture', name: 'Add a task to the inbox', icon: 'circle-plus', callback: () => capture(services) },
		{
			id: 'new-list',
			name: 'New list',
			icon: 'list-plus',
			callback: () => askForNewList(services, (file) => openList(services, file)),
		},
		{ id: 'archive-note', name: 'Archive completed todos of this note', icon: 'archive', checkCallback: archiveActive },
		{ id: 'archive-folder', name: 'Archive completed todos of a folder', icon: 'folder-archive', callback: pickFolder },
		{
			id: 'archive-vault',
			name: 'Archive completed todos of the vault',
			icon: 'vault',
			callback: () => archive(services, ''),
		},
		{
			id: 'carry-over',
			name: 'Carry open todos to today',
			icon: 'calendar-arrow-down',
			callback: () => services.open(new BulkModal(services, carryJob(services))),
		},
	];
}

export function addToFileMenu(services: Services, menu: Menu, file: TAbstractFile, leaf?: WorkspaceLeaf): void {
	const shown = leaf?.view instanceof MarkdownView ? leaf.view.file : null;
	if (leaf && shown && shown === file && services.taskFiles.list().includes(shown))
		menu.addItem((item) =>
			item
				.setTitle('Open as task list')
				.setIcon(TASK_ICON)
				.setSection('pane')
				.onClick(() => showAs(leaf, TASK_VIEW_TYPE, shown)),
		);
	if (file instanceof TFolder && !file.isRoot())
		menu.addItem((item) =>
			item
				.setTitle('Archive completed todos…')
				.setIcon('archive')
				.onClick(() => archive(services, file.path)),
		);
}

async function openList({ app: { workspace } }: Services, file: TFile): Promise<void> {
	const open = workspace.getLeavesOfType(TASK_VIEW_TYPE).find((leaf) => leaf.getViewState().state?.file === file.path);
	if (!open) return workspace.getLeaf(false).openFile(file, { active: true });
	await workspace.revealLeaf(open);
	workspace.setActiveLeaf(open, { focus: true });
}

async function openInbox(services: Services): Promise<void> {
	try {
		await openList(services, await services.taskFiles.inbox());
	} catch (error) {
		new Notice(`Could not open the inbox. ${messageOf(error)}`);
	}
}

function capture(services: Services): void {
	const { newNotes, taskFiles, todos } = services;
	const add = async (inbox: TFile, text: string) => {
		orThrow(await todos.add({ note: inbox, findTarget: topOfList }, { text }));
		new Notice(`Added to ${inbox.basename}.`);
	};
	const submit = async (text: string) => {
		if (!text.trim()) return;
		const inbox = await taskFiles.inbox();
		if (!newNotes.turnOfTemplates(inbox)) return add(inbox, text);
		// A new inbox waits for its template. The prompt does not, or it would swallow what is typed next.
		add(inbox, text).catch((error: unknown) => {
			new Notice(`This was not added. ${messageOf(error)}\n${text}`, UNTIL_DISMISSED);
		});
	};
	services.open(
		new TextPrompt(services.app, { title: 'Add to inbox', placeholder: 'Add a task', action: 'Add', submit }),
	);
}

function archive(services: Services, within: string): void {
	const { app } = services;
	const start = (target: ArchiveTarget) => services.open(new BulkModal(services, archiveJob(services, within, target)));
	services.open(
		new ChoicePicker(app, 'Archive to where?', [
			{ label: "Today's daily note", choose: () => start('daily') },
			{ label: 'Another note…', choose: () => services.open(new NotePicker(app, null, start)) },
		]),
	);
}
