import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import esbuild from 'esbuild';
import { declaredApi } from './declared-api.js';
import { readVault } from './read-vault.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const PROJECT_ROOT = here('../../');

/** Under a name of its own, the page's script can stay in the browser's cache, compiled. */
const SCRIPT = `/main-${randomUUID()}.js`;

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Plugin host</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/main.css">
<body><script src="${SCRIPT}"></script></body>
</html>`;

// A note may link to remote images, and nothing here is meant to reach the network.
const POLICY = "default-src 'self' data: blob:; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'";

async function bundlePage() {
	const { outputFiles } = await esbuild.build({
		entryPoints: [here('page/main.js')],
		bundle: true,
		write: false,
		minifyWhitespace: true,
		lineLimit: 200,
		outdir: 'page',
		define: { DECLARED_API: JSON.stringify(declaredApi()) },
	});
	return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
}

let bundled;

function readPlugin(folder) {
	const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');
	return { manifest: JSON.parse(read('manifest.json')), code: read('main.js'), styles: read('styles.css') };
}

/**
 * Resolves to `{ url, close }`. The vault and the plugins are read anew for each page load. The vault is the sample
 * unless it is a folder, or null for an empty one. With `keepsState`, a page
 * keeps its vault across a reload, and loads only the plugins that are enabled in it.
 */
export async function serve({ vault, plugins, port, keepsState = false }) {
	const bundle = await (bundled ??= bundlePage());
	const isSample = vault === undefined;
	const contents = () => ({
		name: isSample ? 'Sample vault' : basename(vault ?? 'Empty'),
		files: vault === null ? [] : readVault(vault ?? here('sample-vault')),
		startNote: isSample ? 'Garden.md' : null,
		plugins: plugins.map(readPlugin),
		keepsState,
	});
	const routes = new Map([
		['/', ['text/html', () => PAGE]],
		[SCRIPT, ['text/javascript', () => bundle['main.js']]],
		['/main.css', ['text/css', () => bundle['main.css']]],
		['/contents.json', ['application/json', () => JSON.stringify(contents())]],
	]);

	const server = createServer((request, response) => {
		const send = (status, type, body) =>
			response
				.writeHead(status, {
					'Content-Type': `${type}; charset=utf-8`,
					'Cache-Control': request.url === SCRIPT ? 'max-age=86400' : 'no-store',
					'Content-Security-Policy': POLICY,
				})
				.end(body);
		const ownHosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${server.address().port}`);
		if (!ownHosts.includes(request.headers.host)) return send(403, 'text/plain', 'Unknown host.');
		const [type, body] = routes.get(request.url.split('?')[0]) ?? [];
		if (!body || request.method !== 'GET') return send(404, 'text/plain', 'Not found.');
		try {
			send(200, type, body());
		} catch (error) {
			send(500, 'text/plain', error.message);
		}
	});
	await once(server.listen(port, '127.0.0.1'), 'listening');
	return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
