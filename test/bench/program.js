// Measures the built program, as whole processes, on vaults in a temporary folder.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { PROJECT_ROOT } from '../host/server.js';
import { median, overRounds } from './figures.js';

const PROGRAM = join(PROJECT_ROOT, 'bin/todo-outliner.cjs');
const FOLDERS = 200;
const PROSE = 'A line of prose about the day, with a [[link]] in it and a few more words to fill it up.\n'.repeat(12);

const WALK = `const fs = require('node:fs');
const walk = (folder) => fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
	entry.isDirectory() ? walk(folder + '/' + entry.name) : folder + '/' + entry.name);
const paths = walk(process.argv[1]);`;

/** The first is the quickest way that Node has. The second reads a hundred files at a time. */
const READERS = {
	readFileSync: `${WALK} for (const path of paths) fs.readFileSync(path, 'utf8');`,
	readFile: `${WALK} (async () => {
		while (paths.length) await Promise.all(paths.splice(0, 100).map((path) => fs.promises.readFile(path, 'utf8')));
	})();`,
};

const pathOf = (index) => `Folder ${index % FOLDERS}/Note ${index}.md`;

const mixedTodo = (at) => `- [${at % 3 ? ' ' : 'x'}] A todo with a few words${at % 2 ? '' : ' 📅 2030-01-31'}\n`;

function vaultOf(notes, every, todo = mixedTodo) {
	const root = mkdtempSync(join(tmpdir(), 'bench-'));
	for (let folder = 0; folder < FOLDERS; folder++) mkdirSync(join(root, `Folder ${folder}`));
	for (let index = 0; index < notes; index++) {
		const todos = index % every ? '' : `\n## Todos\n\n${[0, 1, 2, 3, 4].map(todo).join('')}`;
		writeFileSync(join(root, pathOf(index)), `# Note ${index}\n\n${PROSE}${todos}`);
	}
	return root;
}

/** The environment is empty, since a variable that slows every start of Node would flatter the ratios. */
function time(...args) {
	const start = performance.now();
	const { status, stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity, env: {} });
	if (status !== 0) throw new Error(String(stderr));
	return { ms: performance.now() - start, stdout };
}

export function* listing({ rounds }) {
	for (const every of [10, 1]) {
		const root = vaultOf(10_000, every);
		const contenders = {
			...Object.fromEntries(Object.entries(READERS).map(([name, code]) => [name, ['-e', code, root]])),
			list: [PROGRAM, 'list', '--vault', root],
			json: [PROGRAM, 'list', '--vault', root, '--format', 'json'],
		};
		const runs = Array.from({ length: 3 * rounds }, () => Object.values(contenders).map((args) => time(...args).ms));
		const [sync, awaited, list, json] = Object.keys(contenders).map((_, at) => median(runs.map((run) => run[at])));
		yield {
			notes: 10_000,
			todos: JSON.parse(time(...contenders.json).stdout).length,
			'readFileSync, ms': sync,
			'readFile, ms': awaited,
			'list, ms': list,
			'as JSON, ms': json,
			'list / readFileSync': list / sync,
			'list / readFile': list / awaited,
		};
		rmSync(root, { recursive: true });
	}
}

/** Each note is saved as the program saves it: written beside its place, forced to the disk, and renamed. */
const REWRITER = `${WALK} for (const path of paths) {
	const text = fs.readFileSync(path, 'utf8').replace(/^- \\[x\\].*\\n/gm, '');
	fs.writeFileSync(path + '.tmp', text, { flush: true });
	fs.renameSync(path + '.tmp', path);
}`;

export async function* archivingOnDisk({ rounds }) {
	const [notes, doneInEach] = [3000, 4];
	const timeOn = (argsFor) => {
		const root = vaultOf(notes, 1, (at) => `- [${at < doneInEach ? 'x' : ' '}] A todo with a few words\n`);
		const { ms } = time(...argsFor(root));
		if (readFileSync(join(root, pathOf(notes - 1)), 'utf8').includes('[x]')) throw new Error('Nothing was removed.');
		rmSync(root, { recursive: true });
		return ms;
	};
	const measure = () => {
		const baseline = timeOn((root) => ['-e', REWRITER, root]);
		const archive = timeOn((root) => [PROGRAM, 'archive', '--vault', root, '--yes']);
		return { 'reading and rewriting, ms': baseline, 'archive, ms': archive, ratio: archive / baseline };
	};
	yield { notes, todos: notes * doneInEach, ...(await overRounds(rounds, measure)) };
}

/** The server reports its heap after garbage collection when it gets this signal. */
const HEAP_PROBE = `data:text/javascript,process.on('SIGUSR2', () => { gc(); console.error(process.memoryUsage().heapUsed); })`;

export async function* serving() {
	for (const notes of [10_000, 20_000, 40_000]) {
		const root = vaultOf(notes, 10);
		const args = ['--expose-gc', '--import', HEAP_PROBE, PROGRAM, 'mcp', '--vault', root];
		const transport = new StdioClientTransport({ command: process.execPath, args, stderr: 'pipe' });
		const client = new Client({ name: 'benchmark', version: '1' });
		await client.connect(transport);
		const heap = () =>
			new Promise((resolve) => {
				transport.stderr.once('data', (bytes) => resolve(Number(bytes) / 1e6));
				process.kill(transport.pid, 'SIGUSR2');
			});
		const list = async () => {
			const start = performance.now();
			await client.callTool({ name: 'list_todos', arguments: {} });
			return performance.now() - start;
		};
		const [idle, first, again] = [await heap(), await list(), []];
		for (let round = 0; round < 9; round++) {
			appendFileSync(join(root, pathOf(round)), '- [ ] More\n');
			again.push(await list());
		}
		yield { notes, 'first list, ms': first, 'after a change, ms': median(again), 'added, MB': (await heap()) - idle };
		await client.close();
		rmSync(root, { recursive: true });
	}
}
