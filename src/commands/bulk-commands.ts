import { TFolder, type Command, type Menu, type TAbstractFile } from 'obsidian';
import { refuse } from '../core/edit/refusal';
import { isOutsideVault } from '../obsidian/private-api';
import { addToMenu } from '../ui/menus';
import { explain } from '../ui/notices';
import type { UndoControls } from '../ui/undo-controls';
import type { ArchiveTarget, BulkJob, BulkJobs } from '../vault/tasks/bulk-jobs';
import type { Todos } from '../vault/todos';
import { BulkModal } from '../views/bulk/bulk-modal';
import type { Dialogs } from '../views/dialogs/dialogs';
import { NotePicker } from '../views/filing/note-picker';

/** Offers the bulk jobs in the palette, and in the menu of a folder. */
export class BulkCommands {
	constructor(
		private readonly dialogs: Dialogs,
		private readonly jobs: BulkJobs,
		private readonly todos: Todos,
		private readonly undo: UndoControls,
	) {}

	list(): Command[] {
		const { vault, workspace } = this.dialogs.app;
		const archiveActive = (checking: boolean) => {
			const file = workspace.getActiveFile();
			if (file && !checking) {
				if (isOutsideVault(file)) explain(refuse('outside'));
				else this.archive(file.path);
			}
			return file?.extension === 'md';
		};
		const pickFolder = () => {
			const folders = vault.getAllFolders().map(({ path }) => ({ label: path, choose: () => this.archive(path) }));
			this.dialogs.choose('Archive from which folder?', folders);
		};
		return [
			{
				id: 'archive-note',
				name: 'Archive completed todos of this note',
				icon: 'archive',
				checkCallback: archiveActive,
			},
			{
				id: 'archive-folder',
				name: 'Archive completed todos of a folder',
				icon: 'folder-archive',
				callback: pickFolder,
			},
			{
				id: 'archive-vault',
				name: 'Archive completed todos of the vault',
				icon: 'vault',
				callback: () => this.archive(''),
			},
			{
				id: 'carry-over',
				name: 'Carry open todos to today',
				icon: 'calendar-arrow-down',
				callback: () => this.carryOver(),
			},
		];
	}

	carryOver(): void {
		this.start(this.jobs.carryOver());
	}

	addToFileMenu(menu: Menu, file: TAbstractFile): void {
		if (!(file instanceof TFolder) || file.isRoot()) return;
		addToMenu(menu, { name: 'Archive completed todos…', icon: 'archive', run: () => this.archive(file.path) });
	}

	private archive(within: string): void {
		const { dialogs } = this;
		const start = (target: ArchiveTarget) => this.start(this.jobs.archive(within, target));
		dialogs.choose('Archive to where?', [
			{ label: "Today's daily note", choose: () => start('daily') },
			{ label: 'Another note…', choose: () => dialogs.open(new NotePicker(dialogs.app, null, start)) },
		]);
	}

	private start(job: BulkJob): void {
		this.dialogs.open(new BulkModal(this.dialogs.app, job, this.todos, this.undo));
	}
}
