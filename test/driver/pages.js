// What both back ends do with a page.
import { fileURLToPath } from 'node:url';

export const HELPER_PLUGIN = fileURLToPath(new URL('helper-plugin', import.meta.url));

export async function closeOtherWindows(page) {
	for (const other of page.context().pages()) if (other !== page) await other.close();
}
