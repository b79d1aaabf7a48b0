import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { findShortNames } from '../build/find-names.js';
import { shortNames } from '../build/plugin.js';
import { namesThatMayBeShort } from '../build/short-names.js';
import { shrink } from '../build/shrink.js';

test('main.js shortens no name that can be seen from outside', { timeout: 180_000 }, async () => {
	const allowed = new Set(await namesThatMayBeShort());
	const unsafe = shortNames().filter((name) => !allowed.has(name));
	expect(unsafe, 'Run `npm run names`.').toEqual([]);
});

test('a name is kept wherever it leaves the types', () => {
	const folder = mkdtempSync(join(tmpdir(), 'names-'));
	onTestFinished(() => rmSync(folder, { recursive: true }));
	const files = {
		'inner.ts': `
			export class Box { hidden = 1; looked = 2; tested = 3; length = 4; }
			const box = new Box();
			const [listed, sent, options] = [{ listedKey: 1 }, { outer: { inner: 1 } }, { numeric: true }];
			const received = (sent as unknown) as { receivedKey: number };
			export const all = [box.hidden, box['looked'], 'tested' in box, box.length, 'a'.length, received.receivedKey];
			export const keys = [Object.keys(listed), listed.listedKey, Reflect.set({}, 'a', sent), sent.outer.inner];
			export const collator = [new Intl.Collator('en', options), options.numeric];
			export default class { offered = 1; private unoffered = 2; }`,
		'edge.ts': `
			interface Theirs { theirKey?: unknown }
			export const read = (text: string, usual: Theirs) => (text ? usual : { ...JSON.parse(text) } satisfies Theirs).theirKey;`,
	};
	const paths = Object.entries(files).map(
		([name, text]) => (writeFileSync(join(folder, name), text), join(folder, name)),
	);
	const program = ts.createProgram(paths, { strict: true, lib: ['lib.es2020.d.ts'], types: [] });
	expect(findShortNames(program)).toEqual(['hidden', 'unoffered']);
});

test('shrunk code does what it did', () => {
	const code = `
		globalThis.result = [early(2), withThis.call({ own: 3 }), counted(0, 0), [...each()], typeof waits().then];
		function early(number, more = 1) { return number + more; }
		function withThis() { return (() => this.own)(); }
		function counted() { return arguments.length; }
		function* each() { yield 5; }
		async function waits() {}`;
	const context = {};
	runInNewContext(shrink(code), context);
	expect(JSON.stringify(context.result)).toBe('[3,3,2,[5],"function"]');
});
