// The two halves of a reset in an app that keeps its vault, settings and layout across a reload. Both run in the page.

/** Leaves only the test's settings in the configuration folder, and reloads. */
export async function leave({ token, config, isPhone }) {
	const { adapter, configDir } = app.vault;
	if ((await helper.stored(`${configDir}/throw-away.json`)) !== JSON.stringify(token))
		throw new Error('This is not the vault that was made for this run. Nothing was changed.');
	helper.isReady = false;
	// The app saves its settings and layout late, which would bring them back.
	const write = adapter.write.bind(adapter);
	adapter.write = () => new Promise(() => {});
	try {
		for (const path of (await adapter.list(configDir)).files)
			if (path.endsWith('.json') && !/core-plugins|throw-away/.test(path)) await adapter.remove(path);
	} finally {
		// Even after a failure the app must come back with its helper, or no later test could run.
		await write(`${configDir}/community-plugins.json`, '["test-helper"]');
		await write(`${configDir}/app.json`, JSON.stringify(config));
		// With work left to do on quitting, the app's handler would close the window instead.
		window.onbeforeunload = null;
		setTimeout(() => (app.isMobile === isPhone ? location.reload() : app.emulateMobile(isPhone)));
	}
}

/** Empties the vault, now that nothing writes to it any more, and switches plugins on as a user would. */
export async function arrive(pluginIds) {
	const { vault, workspace } = app;
	const { adapter, configDir } = vault;
	helper.watchDisk();
	for (const entry of [...vault.getRoot().children]) await vault.delete(entry, true);
	for (const folder of (await adapter.list(`${configDir}/plugins`)).folders)
		if (await adapter.exists(`${folder}/data.json`)) await adapter.remove(`${folder}/data.json`);
	for (const key of Object.keys(localStorage)) if (key.startsWith(`${app.appId}-`)) localStorage.removeItem(key);
	// The app's own panes have buttons and text that a test would take for the plugin's. Probes ask the bare app.
	const panes = [];
	workspace.iterateAllLeaves((leaf) => void panes.push(leaf));
	for (const leaf of pluginIds.length ? panes : []) if (leaf.getRoot() !== workspace.rootSplit) leaf.detach();
	await window.whenIdle();
	helper.notices.length = 0;
	for (const id of pluginIds) await app.plugins.enablePluginAndSave(id);
	await helper.viewsOpened();
}
