import { getFrontMatterInfo, parseYaml, stringifyYaml } from 'obsidian-test-mocks/obsidian';
import { normalizePath } from './files.js';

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

	/** Private in Obsidian too. */
	createNewMarkdownFile(folder, name = 'Untitled', text = '') {
		const { vault } = this.app;
		return vault.create(vault.getAvailablePath(normalizePath(`${folder.path}/${name}`), 'md'), text);
	}

	generateMarkdownLink(file, sourcePath, subpath = '', alias = '') {
		const { metadataCache, vault } = this.app;
		const isWikilink = !vault.getConfig('useMarkdownLinks');
		const target = metadataCache.fileToLinktext(file, sourcePath, isWikilink) + subpath;
		if (isWikilink) return `[[${target}${alias && `|${alias}`}]]`;
		return `[${alias || file.basename}](${target.replaceAll(' ', '%20')})`;
	}

	async processFrontMatter(file, change) {
		await this.app.vault.process(file, (text) => {
			const { frontmatter, contentStart } = getFrontMatterInfo(text);
			const properties = parseYaml(frontmatter) ?? {};
			change(properties);
			const head = Object.keys(properties).length ? `---\n${stringifyYaml(properties)}---\n` : '';
			return head + text.slice(contentStart);
		});
	}

	/** Unlike Obsidian's, this updates no links. */
	renameFile(file, newPath) {
		return this.app.vault.rename(file, newPath);
	}

	trashFile(file) {
		return this.app.vault.trash(file);
	}
}
