export class FileManager {
	constructor(app) {
		this.app = app;
	}

	getNewFileParent(sourcePath) {
		const { vault } = this.app;
		const location = vault.getConfig('newFileLocation');
		const current = location === 'current' ? vault.getFileByPath(sourcePath)?.parent : null;
		const chosen = location === 'folder' ? vault.getFolderByPath(vault.getConfig('newFileFolderPath')) : null;
		return current ?? chosen ?? vault.getRoot();
	}

	/** Unlike Obsidian's, this updates no links. */
	renameFile(file, newPath) {
		return this.app.vault.rename(file, newPath);
	}

	trashFile(file) {
		return this.app.vault.trash(file);
	}
}
