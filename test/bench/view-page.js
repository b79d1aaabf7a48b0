// A page with the large vault, and the ways to show this plugin's views in it.
import { Meter } from './meter.js';

export const PLUGIN = 'todo-outliner';

/** Each view is shown by a command. */
export const VIEWS = {
	Due: 'show-due',
	Vault: 'show-vault',
	Folders: 'view-folders',
	Tags: 'show-tags',
	Done: 'show-done',
};

const SAVED_VIEWS = [{ id: 'folders', name: 'Folders', scope: 'vault', query: '', options: { grouping: 'folders' } }];

/** The plugin with this id is off, and stays so while the host fills its metadata cache. */
export async function openLargeVault(host, files, id) {
	const meter = await Meter.open(host);
	meter.page.setDefaultTimeout(180_000);
	if (id === PLUGIN) await meter.configure({ settings: { savedViews: SAVED_VIEWS } });
	await switchOff(meter, id);
	await meter.run((json) => {
		app.vault.mount('Large', JSON.parse(json));
		app.vault.announceFiles();
	}, JSON.stringify(files));
	await meter.indexed();
	await meter.heapMegabytes();
	return meter;
}

export function switchOff(meter, id) {
	return meter.run((id) => app.plugins.disablePluginAndSave(id), id);
}

/**
 * Resolves to the milliseconds until a frame has been drawn with the `first` todo, and with `all` of them. With
 * `switchesOn`, the time starts before the plugin is loaded.
 */
export function showView(meter, name, { switchesOn = false } = {}) {
	const show = async ([id, command, switchesOn]) => {
		const forest = () => app.workspace.getLeavesOfType(`${id}-sidebar`)[0]?.view.panel?.forest;
		const until = async (isOver) => {
			do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
			while (!isOver());
			return performance.now() - start;
		};
		const hasTodo = () => forest() !== before && document.querySelector('[role=treeitem] input');
		const isComplete = () => hasTodo() && !document.querySelector('.todo-outliner-indexing').isShown();
		const before = forest();
		const start = performance.now();
		if (switchesOn) await app.plugins.enablePlugin(id);
		if (!app.commands.executeCommandById(`${id}:${command}`)) throw new Error(`There is no command ${command}.`);
		const [first, all] = await Promise.all([until(hasTodo), until(isComplete)]);
		const rows = forest().count;
		await sleep(200);
		if (forest().count !== rows) throw new Error('Rows came after the view seemed complete.');
		return { first, all, rows };
	};
	return meter.run(show, [PLUGIN, VIEWS[name], switchesOn]);
}

/** Resolves to the lines of all the todos that the view lists, whether or not their rows are in the page. */
export function listedLines(meter) {
	return meter.run((id) => {
		const { forest } = app.workspace.getLeavesOfType(`${id}-sidebar`)[0].view.panel;
		const nodes = [...forest.idsFrom(0)].filter(({ type }) => type === 'node');
		return nodes.map(({ branch, line }) => branch.model.outline.lineText(line));
	}, PLUGIN);
}
