/** @module-tag host-only */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import crossSpawn from 'cross-spawn';
import esbuild from 'esbuild';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { HELPER_PLUGIN } from './driver/pages.js';
import { QUIET_FLAGS } from './host/launch.js';
import { stop } from './real-app/processes.js';
import { findBrowser } from './setup/find-browser.js';
import { Folder, scratchFolder } from './support/program.js';
import { User } from './support/user.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const { version } = readJson('manifest.json');
let browser;

beforeAll(async () => void (browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS })));
afterAll(() => browser.close());

/** On Windows, npm and an installed program are batch files, which Node alone does not start. */
function run(cwd, command, ...args) {
	const { status, error, stderr } = crossSpawn.sync(command, args, { cwd });
	expect(status, `${command} ${args.join(' ')}\n${error ?? stderr}`).toBe(0);
}

function scratch(...copied) {
	const folder = scratchFolder();
	for (const name of copied) cpSync(name, join(folder, name), { recursive: true });
	return folder;
}

test('one command bumps the three version files', () => {
	const folder = scratch('package.json', 'manifest.json', 'versions.json', 'release.mjs');
	run(folder, 'npm', 'version', '9.8.7', '--no-git-tag-version');
	expect([readJson(folder, 'package.json').version, readJson(folder, 'manifest.json').version]).toEqual([
		'9.8.7',
		'9.8.7',
	]);
	expect(readJson(folder, 'versions.json')).toEqual({
		...readJson('versions.json'),
		'9.8.7': readJson('manifest.json').minAppVersion,
	});
});

test('the zip, unpacked elsewhere, does the main job', async () => {
	const [dist, plugins, vault] = [scratch(), scratch(), scratch()];
	run('.', process.execPath, 'release.mjs', 'pack', dist);
	expect(readdirSync(dist).sort()).toEqual(['main.js', 'manifest.json', 'styles.css', `todo-outliner-${version}.zip`]);
	for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(dist, `todo-outliner-${version}.zip`))))) {
		mkdirSync(join(plugins, name.endsWith('/') ? name : dirname(name)), { recursive: true });
		if (!name.endsWith('/')) writeFileSync(join(plugins, name), bytes);
	}
	const flags = [
		'--bare',
		'--plugin',
		join(plugins, 'todo-outliner'),
		'--plugin',
		HELPER_PLUGIN,
		'--vault',
		vault,
		'--port',
		'0',
	];
	const server = spawn(process.execPath, ['test/host/start.js', ...flags]);
	onTestFinished(() => stop(server));
	const [url] = /http\S+/.exec((await once(server.stdout, 'data'))[0]);

	const user = Object.assign(new User(), { page: await browser.newPage() });
	await user.page.goto(`${url}?platform=linux`);
	await user.run(() => host.ready);
	await user.open('- [ ] a\n- [ ] b‸\n- [ ] c', { notes: { 'Shed.md': '# Tools\n' } });
	await user.press('Tab');
	await user.tick('b');
	await user.drag('c', 'above', 'a');
	await user.command('move-to-note');
	await user.pick('shed', 'tools');
	await user.expectSaved({ 'A.md': '- [ ] a\n\t- [x] b', 'Shed.md': '# Tools\n\n- [ ] c\n' });
});

test('the bundle works on the plain mocks, which have no private API', async () => {
	const { outputFiles } = await esbuild.build({
		entryPoints: ['test/support/plain-mocks.js'],
		bundle: true,
		write: false,
	});
	const page = await browser.newPage();
	const errors = [];
	page.on('pageerror', (error) => errors.push(error));
	await page.addScriptTag({ content: outputFiles[0].text });
	const text = await page.evaluate(
		async ([code, manifest]) => {
			const { app, plugin } = await window.loadOnMocks(code, manifest, { 'A.md': '- [ ] a\n- [ ] b\n' });
			const results = [
				await plugin.api.move({ path: 'A.md', line: 1, expect: 'b', to: { line: 0, expect: 'a', position: 'inside' } }),
				await plugin.api.setStatus({ path: 'A.md', line: 1, expect: 'b', status: 'x' }),
				await plugin.api.list(),
			];
			plugin.unload();
			return results.find(({ ok }) => !ok) ?? app.vault.read(app.vault.getFileByPath('A.md'));
		},
		[readFileSync('main.js', 'utf8'), readJson('manifest.json')],
	);
	expect([text, errors]).toEqual(['- [ ] a\n\t- [x] b\n', []]);
});

/** Uses the program that is installed in a project, through the link that npm made for it. */
async function expectProgramIn(project) {
	const vault = new Folder({ 'A.md': '- [ ] a\n' });
	const command = join(project, 'node_modules/.bin/todo-outliner');
	run(vault.root, command, 'add', '--path', 'A', '--text', 'b', '--due', '31 Jan 2030');
	const client = new Client({ name: 'test', version: '1' });
	await client.connect(new StdioClientTransport({ command, args: ['mcp'], cwd: vault.root }));
	await client.callTool({ name: 'remove', arguments: { path: 'A.md', expect: 'a' } }).finally(() => client.close());
	expect(vault.files).toEqual({ 'A.md': '- [ ] b 📅 2030-01-31\n' });
}

test(
	'the packed program works with no other package, and has the notices of those in it',
	{ timeout: 120_000 },
	async () => {
		const [source, project] = [scratch('package.json', 'bin'), scratch()];
		// Packing would build again, while other tests use the built files.
		writeFileSync(
			join(source, 'package.json'),
			JSON.stringify({ ...readJson('package.json'), scripts: {}, dependencies: {} }),
		);
		run(source, 'npm', 'pack', '--pack-destination', project);
		writeFileSync(join(project, 'package.json'), '{}');
		run(project, 'npm', 'install', '--offline', '--no-audit', `./todo-outliner-${version}.tgz`);
		await expectProgramIn(project);
		expect(readFileSync('bin/todo-outliner.cjs', 'utf8')).toMatch(
			/^@modelcontextprotocol\/server$[^]*^zod\n\nMIT License/m,
		);
	},
);

test('main.js is under 1.5 MB', () => {
	expect(readFileSync('main.js').length).toBeLessThan(1_500_000);
});

test('the plugin needs nothing of Node', () => {
	const required = new Set(readFileSync('main.js', 'utf8').match(/(?<=require\(")[^"]+/g));
	expect([required.has('obsidian'), [...required].filter((name) => !/^(obsidian$|@codemirror\/)/.test(name))]).toEqual([
		true,
		[],
	]);
});

test('installing from a git URL gives a built plugin and program', { timeout: 300_000 }, async () => {
	const names = readdirSync('.').filter(
		(name) => !['.git', 'node_modules', 'main.js', 'bin', 'dist', 'test-results'].includes(name),
	);
	const [repository, project] = [scratch(...names), scratch()];
	for (const args of [
		['init'],
		['add', '.'],
		['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Test'],
	])
		run(repository, 'git', ...args);
	writeFileSync(join(project, 'package.json'), '{}');
	run(project, 'npm', 'install', '--prefer-offline', '--no-audit', `git+${pathToFileURL(repository)}`);
	for (const name of ['main.js', 'manifest.json', 'styles.css', 'src/api/todo-outliner.d.ts'])
		expect(
			readFileSync(join(project, 'node_modules/todo-outliner', name), 'utf8') === readFileSync(name, 'utf8'),
			name,
		).toBe(true);
	await expectProgramIn(project);
});
