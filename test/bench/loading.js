import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import esbuild from 'esbuild';
import { PROJECT_ROOT } from '../host/server.js';
import { overRounds, rotated } from './figures.js';
import { Meter } from './meter.js';

const FIRST_RELEASE = '1e9ad78';
/** A single load is over so quickly that its time varies by half. */
const LOADS_IN_ROUND = 3;

function pluginIn(folder, code) {
	const read = (name) => readFileSync(join(folder, name), 'utf8');
	return { manifest: JSON.parse(read('manifest.json')), styles: read('styles.css'), code: code ?? read('main.js') };
}

/** Builds the first release from git's history, with those of today's packages that it used. */
async function firstRelease() {
	const folder = mkdtempSync(join(tmpdir(), 'release-'));
	const tar = execFileSync('git', ['archive', FIRST_RELEASE], { cwd: PROJECT_ROOT, maxBuffer: Infinity });
	execFileSync('tar', ['x'], { cwd: folder, input: tar });
	const { outputFiles } = await esbuild.build({
		entryPoints: [join(folder, 'src/main.ts')],
		bundle: true,
		minify: true,
		write: false,
		format: 'cjs',
		target: 'es2021',
		nodePaths: [join(PROJECT_ROOT, 'node_modules')],
		external: ['obsidian', '@codemirror/*', '@lezer/*'],
		// The mind map's layout is no longer installed. Without it that release loads a little faster than it did.
		alias: { 'd3-hierarchy': 'obsidian' },
	});
	const plugin = pluginIn(folder, outputFiles[0].text);
	rmSync(folder, { recursive: true });
	return plugin;
}

/** Each load is the first in its page, so that nothing has been compiled before. It includes opening the sidebar. */
async function load(host, plugin, notes) {
	const meter = await Meter.open(host);
	await meter.fillVault(notes, 5);
	await meter.run((plugin) => app.plugins.install(plugin, host.require), plugin);
	await meter.heapMegabytes();
	const cost = await meter.cost(1, () => meter.run((id) => app.plugins.enablePluginAndSave(id), plugin.manifest.id));
	await meter.page.getByText('No note is open').waitFor();
	const reads = await meter.run(() => host.log.read.filter((path) => path.endsWith('.md')).length);
	if (reads) throw new Error(`Loading read ${reads} notes.`);
	await meter.close();
	return cost;
}

export async function* loading({ bare, rounds }) {
	const [first, today] = [await firstRelease(), pluginIn(PROJECT_ROOT)];
	for (const notes of [10, 40_000]) {
		const measure = async (round) => {
			const costs = new Map();
			for (const plugin of rotated([first, today], round)) costs.set(plugin, await load(bare, plugin, notes));
			const [before, now] = [costs.get(first), costs.get(today)];
			return { [`${FIRST_RELEASE}, ms`]: before, 'today, ms': now, ratio: now / before };
		};
		yield {
			notes,
			...(await overRounds(rounds * LOADS_IN_ROUND, measure)),
			'main.js, bytes': Buffer.byteLength(today.code),
		};
	}
}
