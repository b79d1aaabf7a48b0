// Obsidian's vault, settings and layout outlast a reload. The host's do so only where it stands in for the real app.
import { debounce } from './base.js';

const DISK_KEY = 'disk';
const SAVE_DELAY_MS = 1000;

/** Returns the files that the page had before its last reload, or null on the first load. */
export function keptFiles() {
	return JSON.parse(sessionStorage.getItem(DISK_KEY));
}

export function keepState({ vault, workspace, plugins }) {
	const saveLater = (name, read) =>
		debounce(() => vault.adapter.write(`${vault.configDir}/${name}.json`, JSON.stringify(read())), SAVE_DELAY_MS);
	vault.on(
		'config-changed',
		saveLater('app', () => vault.config),
	);
	workspace.on(
		'layout-change',
		saveLater('workspace', () => workspace.getLayout()),
	);
	plugins.requestSaveConfig = saveLater('community-plugins', () => [...plugins.enabledPlugins]);
	window.addEventListener('pagehide', () => {
		const toFile = ([path, content]) =>
			typeof content === 'string' ? { path, text: content } : { path, bytes: [...content] };
		sessionStorage.setItem(DISK_KEY, JSON.stringify([...vault.adapter.disk].map(toFile)));
	});
}
