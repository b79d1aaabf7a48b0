// A page cannot `require` Obsidian or CodeMirror. This plugin hands that out as `window.helper`, with what else the
// tests need alike from the host and from the real app.
const { Plugin } = require('obsidian');

const ACCESSES = ['read', 'readBinary', 'write', 'writeBinary', 'process', 'rename', 'remove', 'mkdir', 'trashLocal'];

/** Returns a list that gains the text of each notice, and gains it again when it changes. */
function recordNotices() {
	const notices = [];
	const lastTexts = new WeakMap();
	const record = (notice) => {
		if (!notice || lastTexts.get(notice) === notice.textContent) return;
		lastTexts.set(notice, notice.textContent);
		notices.push(notice.textContent);
	};
	const inStack = new MutationObserver((changes) => {
		for (const { target, addedNodes } of changes)
			for (const node of [target, ...addedNodes]) record(node.closest?.('.notice'));
	});
	new MutationObserver(() => {
		const stack = document.querySelector('.notice-container');
		if (stack) inStack.observe(stack, { childList: true, subtree: true });
		stack?.querySelectorAll('.notice').forEach(record);
	}).observe(document.body, { childList: true });
	return notices;
}

class Helper {
	require = require;
	notices = recordNotices();
	/** This holds an entry for each disk access under way, once `watchDisk` has been called. */
	pending = new Set();
	isReady = false;

	/** A probe registers its extensions and commands through `plugin`. */
	constructor(plugin) {
		this.plugin = plugin;
		this.app = plugin.app;
	}

	watchDisk() {
		const { adapter } = this.app.vault;
		for (const name of ACCESSES.filter((name) => adapter[name])) {
			const access = adapter[name].bind(adapter);
			adapter[name] = (...given) => {
				const result = access(...given);
				const end = () => this.pending.delete(result);
				this.pending.add(result);
				result.then(end, end);
				return result;
			};
		}
	}

	/** Resolves to a file's text as it is on the disk, with its byte-order mark, or to null if there is none. */
	stored(path) {
		const decode = (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
		return this.app.vault.adapter.readBinary(path).then(decode, () => null);
	}

	async storedFiles(paths) {
		return Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await this.stored(path)])));
	}

	async createNote(path, text) {
		const { vault } = this.app;
		const folder = path.split('/').slice(0, -1).join('/');
		if (folder && !vault.getFolderByPath(folder)) await vault.createFolder(folder);
		return vault.create(path, text);
	}

	async savePluginData(id, data) {
		const { adapter, configDir } = this.app.vault;
		await adapter.mkdir(`${configDir}/plugins/${id}`);
		await adapter.write(`${configDir}/plugins/${id}/data.json`, JSON.stringify(data));
	}

	/** Resolves once the views that are being opened are there, and have been announced. */
	async viewsOpened() {
		for (let isWorking = true; isWorking;) {
			await sleep(15);
			isWorking = false;
			this.app.workspace.iterateAllLeaves((leaf) => void (isWorking ||= leaf.working));
		}
	}

	/** Resolves to what Obsidian's command line prints. `true` stands for a switch. */
	async cli(command, params = {}) {
		const words = Object.entries(params).map(([name, value]) => (value === true ? name : `${name}=${value}`));
		try {
			return await window.handleCli([command, ...words]);
		} catch (error) {
			return `Error: ${error.message ?? error}`;
		}
	}
}

module.exports = class extends Plugin {
	onload() {
		const helper = (window.helper = new Helper(this));
		this.app.workspace.onLayoutReady(() => (helper.isReady = true));
	}
};
