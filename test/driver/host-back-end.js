import { launchHost } from '../host/launch.js';
import { PROJECT_ROOT } from '../host/server.js';
import { watchForIdle } from './idle.js';
import { HELPER_PLUGIN, closeOtherWindows } from './pages.js';

/** Lets the helper look at the host's disk directly, so that no fault hook or log takes a test's look for the plugin's. */
async function connectHelper() {
	await host.ready;
	const { disk, pendingTasks } = host;
	const textOf = (content) => (content instanceof Uint8Array ? new TextDecoder().decode(content) : content);
	Object.assign(helper, { pending: pendingTasks, stored: async (path) => textOf(disk.get(path) ?? null) });
}

/** Starts a browser of its own on the host, where each page load gives a fresh vault. */
export async function hostBackEnd({ vault, plugins = [PROJECT_ROOT], ...pageOptions }) {
	const host = await launchHost({ vault, plugins: [HELPER_PLUGIN, ...plugins] });
	let page;
	return {
		async open() {
			await page?.context().close();
			page = await host.openPage({ ...pageOptions, initScript: watchForIdle });
			await page.evaluate(connectHelper);
			return page;
		},
		async reset() {
			await closeOtherWindows(page);
			await page.mouse.move(0, 0);
			await page.reload();
			await page.evaluate(connectHelper);
		},
		close: () => host.close(),
	};
}
