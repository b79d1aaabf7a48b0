// Runs the built program on a vault in a temporary folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
	mkdirSync,
	mkdtempSync,
	readFileSync,
	readdirSync,
	realpathSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished } from 'vitest';
import { stop } from '../real-app/processes.js';

export const PROGRAM = join(import.meta.dirname, '../../bin/todo-outliner.cjs');
export const TOKEN = 'a-token-for-the-tests';
export const dayIn = (days) => new Date(new Date().setDate(new Date().getDate() + days)).toLocaleDateString('sv');

/** In a process with this environment, all work counts as long. */
export const FAST_CLOCK = {
	NODE_OPTIONS: '--import "data:text/javascript,let now = 0; performance.now = () => (now += 3000)"',
};

const FAULTS = join(import.meta.dirname, 'disk-faults.cjs');

/** `{ a: 'b', c: true }` gives `--a b --c`. */
export const flags = (params) =>
	Object.entries(params).flatMap(([name, value]) => (value === true ? `--${name}` : [`--${name}`, String(value)]));

export function scratchFolder() {
	// The temporary folder is behind a link on macOS, and may have a short name such as RUNNER~1 on Windows.
	const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'program-')));
	// Windows holds a folder for a moment after a process in it has ended.
	onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
	return folder;
}

/** `fault` is for `disk-faults.cjs`. */
function commandFor(args, { env, fault }) {
	return {
		args: [...(fault ? ['--require', FAULTS] : []), PROGRAM, ...args],
		env: { ...(process.env.TZ && { TZ: process.env.TZ }), ...env, ...(fault && { FAULT: JSON.stringify(fault) }) },
	};
}

export async function outcomeOf(child) {
	const [out, err, [code, signal]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
	return { code: code ?? signal, out, err };
}

export function runProgram(args, options = {}) {
	const command = commandFor(args, options);
	return outcomeOf(spawn(process.execPath, command.args, { env: command.env, cwd: options.cwd }));
}

export class Folder {
	/** The vault has a folder beside it, which nothing may reach. */
	outside = scratchFolder();
	root = join(this.outside, 'Vault');

	/** `config` holds the JSON files of `.obsidian`. */
	constructor(notes = {}, config = {}) {
		mkdirSync(this.path('.obsidian'), { recursive: true });
		this.write(notes);
		for (const [name, value] of Object.entries(config)) this.write({ [`.obsidian/${name}`]: JSON.stringify(value) });
	}

	path(name) {
		return join(this.root, name);
	}

	write(notes) {
		for (const [name, content] of Object.entries(notes)) {
			mkdirSync(dirname(this.path(name)), { recursive: true });
			writeFileSync(this.path(name), content);
		}
	}

	/** Only some users may make a symbolic link on Windows, but any may make a junction. */
	link(name, target) {
		try {
			symlinkSync(target, this.path(name));
		} catch (error) {
			if (error.code !== 'EPERM') throw error;
			symlinkSync(target, this.path(name), 'junction');
		}
	}

	/** Every file but the settings, hidden ones too. */
	get files() {
		const entries = readdirSync(this.root, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
		const names = entries.map(({ parentPath, name }) => relative(this.root, join(parentPath, name)));
		return Object.fromEntries(
			names
				.filter((name) => !name.startsWith('.obsidian'))
				.map((name) => [name.replaceAll(sep, '/'), readFileSync(this.path(name), 'utf8')]),
		);
	}

	/** Every run is checked for the vault's absolute path. */
	async run(command, params = {}, options = {}) {
		const outcome = await runProgram(
			[command, '--vault', this.root, ...(Array.isArray(params) ? params : flags(params))],
			options,
		);
		expect(outcome.out + outcome.err).not.toContain(this.outside);
		return outcome;
	}

	/** Resolves to the output of a command that must succeed without a warning. */
	async print(command, params) {
		const { code, out, err } = await this.run(command, params);
		expect({ code, err: err.replace(/^.*…\n/gm, '') }).toEqual({ code: 0, err: '' });
		return out;
	}

	/** Resolves to the URL of a server that stops with the test. */
	async serve(params = {}) {
		const { args, env } = commandFor(['mcp', ...flags({ vault: this.root, http: 0, ...params })], {
			env: { TODO_OUTLINER_TOKEN: TOKEN },
		});
		const server = spawn(process.execPath, args, { env });
		onTestFinished(() => stop(server));
		return new URL(/http\S+/.exec((await once(server.stderr, 'data'))[0])[0]);
	}

	/** Resolves to the official client. Its `call` gives a tool's structured result, which it has checked. */
	async connect({ transport = 'stdio', revision = '2025-11-25', params = {}, fault } = {}) {
		const mode = revision === '2025-11-25' ? 'legacy' : { pin: revision };
		const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
		const requestInit = { headers: { Authorization: `Bearer ${TOKEN}` } };
		const command = commandFor(['mcp', ...flags({ vault: this.root, ...params })], { fault });
		await client.connect(
			transport === 'http'
				? new StreamableHTTPClientTransport(await this.serve(params), { requestInit })
				: new StdioClientTransport({ command: process.execPath, ...command, stderr: 'ignore' }),
		);
		onTestFinished(() => client.close());
		// The client checks results against the schemas that it has listed.
		await client.listTools();
		const call = async (name, input = {}) => {
			const { content, structuredContent, isError } = await client.callTool({ name, arguments: input });
			expect(content[0].text).not.toContain(this.outside);
			if (!structuredContent) return { isError, text: content[0].text };
			expect([JSON.parse(content[0].text), isError]).toEqual([structuredContent, !structuredContent.ok]);
			return structuredContent;
		};
		return Object.assign(client, { call });
	}
}
