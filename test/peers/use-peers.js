import { join } from 'node:path';
import { PROJECT_ROOT } from '../host/server.js';
import { useBrowser } from '../support/browser.js';

/** The host with real plugins, each a folder in `PEERS`, as the vault is if one is named. */
export function usePeers(names, vault) {
	const inPeers = (name) => join(process.env.PEERS, name);
	const user = useBrowser({
		isReloaded: true,
		vault: vault && inPeers(vault),
		plugins: [...names.map(inPeers), PROJECT_ROOT],
	});
	/** Restarts a plugin with another data.json. */
	user.configurePeer = (id, data) =>
		user.run(
			async ([id, data]) => {
				await app.plugins.disablePlugin(id);
				await helper.savePluginData(id, data);
				await app.plugins.enablePlugin(id);
			},
			[id, data],
		);
	return user;
}
