import { isUtf8 } from 'node:buffer';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NOTE = /\.md$/i;
const CONFIGURATION = /^\.obsidian\/(?:[^/]+|plugins\/[^/]+\/data)\.json$/;

/** Notes and configuration with their exact bytes, and attachments by name only. Links are not followed. */
export function readVault(root, folder = '') {
	return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
		const path = folder + entry.name;
		if (entry.name.startsWith('.') && path !== '.obsidian') return [];
		if (entry.isDirectory()) return readVault(root, `${path}/`);
		const isConfiguration = path.startsWith('.');
		if (!entry.isFile() || (isConfiguration && !CONFIGURATION.test(path))) return [];
		const bytes = isConfiguration || NOTE.test(path) ? readFileSync(join(root, path)) : Buffer.alloc(0);
		const content = isUtf8(bytes) ? { text: bytes.toString() } : { bytes: [...bytes] };
		return { path, mtime: statSync(join(root, path)).mtimeMs, ...content };
	});
}
