// Builds main.js. `--watch` rebuilds on change; `--vault DIR` also copies the plugin into that vault.
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import esbuild from 'esbuild';

const root = dirname(fileURLToPath(import.meta.url));
const PLUGIN_FILES = ['main.js', 'manifest.json', 'styles.css'];

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

function fail(message) {
	console.error(message);
	process.exit(1);
}

function readOptions() {
	try {
		return parseArgs({ options: { watch: { type: 'boolean' }, vault: { type: 'string' } } }).values;
	} catch {
		return fail('Usage: npm run install-plugin -- VAULT, or npm run dev -- [--vault VAULT]');
	}
}

function pluginFolderIn(vault) {
	// npm runs scripts in the project's root, but a relative path is meant from where the user stands.
	const config = resolve(process.env.INIT_CWD ?? '.', vault, '.obsidian');
	if (!existsSync(config))
		fail(`${dirname(config)} is not a vault: it has no .obsidian folder. Open it in Obsidian first.`);
	return join(config, 'plugins', readJson('manifest.json').id);
}

function copyInto(folder) {
	return {
		name: 'copy-into-vault',
		setup: (build) =>
			build.onEnd(({ errors }) => {
				if (errors.length) return;
				mkdirSync(folder, { recursive: true });
				for (const name of PLUGIN_FILES) copyFileSync(join(root, name), join(folder, name));
				console.log(`Copied to ${folder}. Enable Todo Outliner under Settings > Community plugins.`);
			}),
	};
}

/** The bundled libraries' licences ask that their notices go with every copy. */
function libraryNotices() {
	const notices = Object.keys(readJson('package.json').dependencies).map((name) => {
		const { author, license } = readJson('node_modules', name, 'package.json');
		const file = ['LICENSE', 'LICENSE.txt'].map((each) => join(root, 'node_modules', name, each)).find(existsSync);
		return `${name}\n\n${file ? readFileSync(file, 'utf8').trim() : `By ${author}. ${license} licence.`}`;
	});
	return `/*!\n${notices.join('\n\n')}\n*/`;
}

const { watch = false, vault } = readOptions();
const context = await esbuild.context({
	absWorkingDir: root,
	entryPoints: ['src/main.ts'],
	outfile: 'main.js',
	bundle: true,
	format: 'cjs',
	target: 'es2021',
	external: ['obsidian', '@codemirror/*', '@lezer/*'],
	footer: { js: libraryNotices() },
	minify: !watch,
	sourcemap: watch && 'inline',
	logLevel: watch ? 'info' : 'warning',
	plugins: vault === undefined ? [] : [copyInto(pluginFolderIn(vault))],
});

if (watch) await context.watch();
else {
	await context.rebuild().catch(() => (process.exitCode = 1));
	await context.dispose();
}
