import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { RateLimit } from '../../src/node/mcp/rate-limit.mts';
import { Folder, TOKEN } from '../support/program.js';

const ADD = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'add_todo', arguments: { text: 'a' } } };
const HEADERS = {
	Authorization: `Bearer ${TOKEN}`,
	'Content-Type': 'application/json',
	Accept: 'application/json, text/event-stream',
};

/** On macOS only 128 connections can wait for a server, and on Windows about 200. */
const MAX_WAITING = 100;

async function statusOf(url, headers = {}, body = JSON.stringify(ADD)) {
	const sent = request(url, { method: 'POST', agent: false, headers: { ...HEADERS, ...headers } });
	const [response] = await once(sent.end(body), 'response');
	sent.on('error', () => {});
	await once(response.resume(), 'close');
	return response.statusCode;
}

test('only a request with the token, from this machine and of a fair size, reaches the vault', async () => {
	const vault = new Folder();
	const url = await vault.serve();
	const large = JSON.stringify({ ...ADD, padding: 'x'.repeat(1024 * 1024) });
	const refused = [
		[401, { Authorization: '' }],
		[401, { Authorization: TOKEN }],
		[401, { Authorization: `Bearer ${TOKEN}x` }],
		[401, { Authorization: `Bearer ${TOKEN.slice(0, -1)}` }],
		[403, { Host: `example.com:${url.port}` }],
		[403, { Host: 'localhost.example.com' }],
		[403, { Origin: 'https://example.com' }],
		[403, { Origin: 'null' }],
		[413, {}, large],
		[413, { 'Transfer-Encoding': 'chunked' }, large],
		[400, {}, '{'],
	];
	for (const [status, headers, body] of refused)
		expect(await statusOf(url, headers, body), JSON.stringify(headers)).toBe(status);
	expect([await statusOf(new URL('/other', url)), vault.files]).toEqual([404, {}]);
	expect([await statusOf(url, { Origin: url.origin }), vault.files]).toEqual([200, { 'Tasks/Inbox.md': '- [ ] a\n' }]);
});

test('it listens on 127.0.0.1 alone, and a port that is in use is a failure', async () => {
	const vault = new Folder();
	const { hostname, port } = await vault.serve();
	// On Linux, a server that listens on every address answers on this other one of the loopback too.
	const other = connect({ host: '127.0.0.2', port, timeout: 1000 });
	other.on('timeout', () => other.destroy(new Error('No answer')));
	await expect(once(other, 'connect')).rejects.toThrow();
	const second = await vault.run('mcp', { http: port }, { env: { TODO_OUTLINER_TOKEN: TOKEN } });
	expect([hostname, second.code, second.err]).toEqual(['127.0.0.1', 3, expect.stringMatching(/in use/)]);
});

test.each([
	[0, undefined, /needs a bearer token/],
	[0, 'short', /at least 16/],
	['web', TOKEN, /a port from/],
	[70000, TOKEN, /a port from/],
])('--http %s with the token %s does not start', async (http, token, message) => {
	const outcome = await new Folder().run('mcp', { http }, { env: { TODO_OUTLINER_TOKEN: token } });
	expect(outcome).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});

test("a flood is limited, and a stranger's does not shut out the user", async () => {
	const url = await new Folder().serve();
	async function flood(count, headers) {
		const statuses = [];
		while (statuses.length < count) {
			const length = Math.min(count - statuses.length, MAX_WAITING);
			statuses.push(...(await Promise.all(Array.from({ length }, () => statusOf(url, headers, '{')))));
		}
		return new Set(statuses);
	}
	expect(await flood(150, { Authorization: '' })).toEqual(new Set([401, 429]));
	expect(await flood(20)).toEqual(new Set([400]));
	expect(await flood(400)).toEqual(new Set([400, 429]));
});

test('the limit lets a burst pass, refills with time, and saves up no more than the burst', () => {
	let now = 0;
	const limit = new RateLimit(3, 2, () => now);
	const passing = (wait) => ((now += wait), Array.from({ length: 9 }, () => limit.take()).filter(Boolean).length);
	expect([0, 400, 100, 1000, 60_000].map(passing)).toEqual([3, 0, 1, 2, 3]);
});
