// `node release.mjs version` copies package.json's version into the manifest and versions.json.
// `node release.mjs pack [DIR]` puts the three built files, and a zip of them, into DIR.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PLUGIN_FILES = ['main.js', 'manifest.json', 'styles.css'];

const read = (name) => readFileSync(new URL(name, import.meta.url));
const readJson = (name) => JSON.parse(read(name));
const writeJson = (name, value) =>
	writeFileSync(new URL(name, import.meta.url), `${JSON.stringify(value, null, '\t')}\n`);

const [task, folder = 'dist'] = process.argv.slice(2);
const manifest = readJson('manifest.json');
if (task === 'version') {
	const { version } = readJson('package.json');
	writeJson('manifest.json', { ...manifest, version });
	writeJson('versions.json', { ...readJson('versions.json'), [version]: manifest.minAppVersion });
} else if (task === 'pack') {
	const { zipSync } = await import('fflate');
	const files = Object.fromEntries(PLUGIN_FILES.map((name) => [name, read(name)]));
	const zip = `${manifest.id}-${manifest.version}.zip`;
	mkdirSync(folder, { recursive: true });
	for (const [name, bytes] of Object.entries({ ...files, [zip]: zipSync({ [manifest.id]: files }) }))
		writeFileSync(join(folder, name), bytes);
	console.log(`Wrote ${[...PLUGIN_FILES, zip].join(', ')} to ${folder}.`);
} else {
	console.error('Usage: node release.mjs version | pack [DIR]');
	process.exitCode = 1;
}
