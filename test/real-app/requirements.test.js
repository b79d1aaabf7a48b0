import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { missingRequirements } from './requirements.js';

let folder;
let server;
let machine;

beforeEach(async () => {
	folder = mkdtempSync(join(tmpdir(), 'requirements-'));
	writeFileSync(join(folder, 'Xvfb'), '');
	server = createServer((_, response) => response.writeHead(301, { location: '/elsewhere' }).end());
	await once(server.listen(0, '127.0.0.1'), 'listening');
	const sources = [`http://127.0.0.1:${server.address().port}/`];
	machine = { node: '22.12.0', platform: 'linux', path: folder, cache: folder, sources };
});

afterEach(() => {
	server.close().closeAllConnections();
	rmSync(folder, { recursive: true });
});

test.each([
	[{}, []],
	[{ node: '24.1.0' }, []],
	[{ node: '22.9.0' }, [/needs Node 22.12 or later, and this is Node 22.9.0/]],
	[{ path: '' }, [/needs Xvfb/]],
	[{ path: '', platform: 'darwin' }, []],
	[{ platform: 'win32' }, [/Use Linux under WSL/]],
	[{ path: '', node: '20.20.2' }, [/Node/, /Xvfb/]],
])('a machine with %j lacks %s', async (differences, missing) => {
	const found = await missingRequirements('latest', { ...machine, ...differences });
	expect(found).toEqual(missing.map((pattern) => expect.stringMatching(pattern)));
});

test('without a network, only a version that was downloaded before can run', async () => {
	await once(server.close(), 'close');
	mkdirSync(join(folder, 'obsidian-app'));
	writeFileSync(join(folder, 'obsidian-app', 'obsidian-1.13.4.asar'), '');
	expect(await missingRequirements('latest', machine)).toEqual([expect.stringMatching(/needs a network/)]);
	expect(await missingRequirements('1.13.4', machine)).toEqual([]);
});
