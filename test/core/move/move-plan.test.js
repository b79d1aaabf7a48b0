import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MovePlan } from '../../../src/core/move/move-plan';
import { subtreesOf } from '../../../src/core/operations/transfer';
import { lineOf, outlineOf, resultOf } from '../../support/core.js';

/** Moves what is on the line with X in the first note to the end of the second. Returns every note. */
function move(notes, { files = [], target = { place: 'note-end' } } = {}) {
	const [source, destination, ...others] = Object.keys(notes);
	const paths = [...Object.keys(notes), ...files];
	const resolve = (link, from) => {
		const spellings = (path) => [path, `${path}.md`];
		const exact = [
			...(link.startsWith('.') ? [] : spellings(link)),
			...spellings(posix.join(posix.dirname(from), link)),
		];
		return (
			exact.find((path) => paths.includes(path)) ??
			paths.find((path) => spellings(link).some((end) => path.endsWith(`/${end}`))) ??
			null
		);
	};
	const outline = outlineOf(notes[source]);
	const subtrees = subtreesOf(outline, [lineOf(outline, 'X')]);
	const plan = new MovePlan(subtrees, { source, destination, resolve });
	const arrived = resultOf(plan.arrive(outlineOf(notes[destination]), target, '\t'));
	return [
		resultOf(plan.leave(subtrees)),
		arrived,
		...others.map((path) => resultOf(plan.relink(outlineOf(notes[path]), path))),
	];
}

describe('a link to a moved block', () => {
	test.each([
		['[[A#^k|see]] ![[A#^K]]', '[[My B#^k|see]] ![[My B#^K]]'],
		['[[in/A.md#^k]]', '[[out/My B.md#^k]]'],
		['[t](in/A.md#^k "title") [t](<./in/A.md#^k>)', '[t](out/My%20B.md#^k "title") [t](<./out/My B.md#^k>)'],
		['[t](in/A.md#%5Ek)', '[t](out/My%20B.md#%5Ek)'],
		['| [[A#^k\\|see]] |\n|---|', '| [[My B#^k\\|see]] |\n|---|'],
		['---\nup: "[[A#^k]]"\n---', '---\nup: "[[My B#^k]]"\n---'],
		['[d]: in/A.md#^k', '[d]: out/My%20B.md#^k'],
		['` [[A#^k]]', '` [[My B#^k]]'],
		['[[A]] [[A#^stays]] [[C#^k]] \\[[A#^k]] [t](https://x.org/A#^k)'],
		['`[[A#^k]]` ``a ` [[A#^k]]`` `a\n[[A#^k]]`\n\n    [[A#^k]]\n```\n[[A#^k]]\n```'],
	])('%j', (before, after = before) => {
		const notes = { 'in/A.md': '- X ^k\n- y ^stays', 'out/My B.md': '', 'C.md': before };
		expect(move(notes)[2]).toBe(after);
	});

	test('follows it from the source itself, and to its new id after a clash', () => {
		expect(move({ 'A.md': '- X [[#^k]] ^k\n- [[#^k]]', 'B.md': '- [[#^k]] [[A#^k]] ^k' })).toEqual([
			'- [[B#^k-2]]',
			'- [[#^k]] [[B#^k-2]] ^k\n- X [[#^k-2]] ^k-2',
		]);
	});

	test('takes a longer path where the name would lead elsewhere', () => {
		expect(move({ 'A.md': '- X ^k', 'sub/B.md': '', 'C.md': '[[A#^k]]' }, { files: ['B.md'] })[2]).toBe('[[sub/B#^k]]');
	});
});

describe('a link to a heading', () => {
	test('follows it, without the parents that stayed', () => {
		const [, , links] = move({
			'A.md': '# Top\n## X?\n### Sub',
			'B.md': '',
			'C.md': '[[A#x]] [[A#Top#X#Sub]] [[A#Top]]',
		});
		expect(links).toBe('[[B#x]] [[B#X#Sub]] [[A#Top]]');
	});

	test('tells namesakes apart by their parents', () => {
		const notes = { 'A.md': '# X', 'B.md': '# One\n# Two\n## X', 'C.md': '[[A#X]] [[B#X]]' };
		expect(move(notes, { target: { place: 'under-heading', heading: 0 } })[2]).toBe('[[B#X]] [[B#Two#X]]');
	});
});

test('links in the moved text keep their targets', () => {
	const text =
		'# H\n- X [[#H]] [h](#H) ![](pic.png) [n](../N.md) [[./Near]] [[Near]] [m](gone/x.pdf) [w](https://x.org/a)';
	const [, arrived] = move(
		{ 'a/A.md': text, 'b/c/B.md': '' },
		{ files: ['a/pic.png', 'N.md', 'a/Near.md', 'b/c/Near.md'] },
	);
	expect(arrived).toBe(
		'- X [[A#H]] [h](../../a/A.md#H) ![](../../a/pic.png) [n](../../N.md) [[../../a/Near]] [[a/Near]] [m](../../a/gone/x.pdf) [w](https://x.org/a)\n',
	);
});

describe('footnotes', () => {
	test.each([
		['come along', '- X[^1]\n- y\n\n[^1]: one\n    more\n', '- b\n', '- y\n', '- b\n- X[^1]\n\n[^1]: one\n    more\n'],
		[
			'are renamed on a clash',
			'- X[^1]\n\n[^1]: a',
			'b[^1]\n\n[^1]: b',
			'',
			'b[^1]\n\n[^1]: b\n\n- X[^1-2]\n\n[^1-2]: a',
		],
		[
			'stay too while the source needs them',
			'- X[^n]\n- y[^n]\n\n[^n]: a',
			'- b',
			'- y[^n]\n\n[^n]: a',
			'- b\n- X[^n]\n\n[^n]: a',
		],
		[
			'bring those that they refer to',
			'- X[^1]\n- y[^3]\n\n[^1]: [^2] [[#^z]]\n[^2]: b\n[^3]: c',
			'- b',
			'- y[^3]\n\n[^3]: c',
			'- b\n- X[^1]\n\n[^1]: [^2] [[A#^z]]\n\n[^2]: b',
		],
		[
			'defined in a moved section stay for the rest',
			'a[^1]\n# X\n[^1]: one',
			'',
			'a[^1]\n\n[^1]: one',
			'# X\n[^1]: one\n',
		],
	])('%s', (...[, source, destination, ...after]) =>
		expect(move({ 'A.md': source, 'B.md': destination })).toEqual(after),
	);
});

test('reference links bring their definitions, renamed on a clash', () => {
	const source = '- [x] X [one][k] [k] [K][] [x](k) [plain]\n- b\n\n[k]: https://a.example\n[x]: https://x.example';
	expect(move({ 'A.md': source, 'B.md': '- b\n\n[k]: https://b.example' })).toEqual([
		'- b\n\n[x]: https://x.example',
		'- b\n\n[k]: https://b.example\n\n- [x] X [one][k-2] [k][k-2] [K][k-2] [x](k) [plain]\n\n[k-2]: https://a.example',
	]);
});

describe('a generated block', () => {
	const waypoint = '# H\n%% Begin Waypoint %%\n- [[a]]\n\n%% End Waypoint %%';

	test('gets nothing put into it', () => {
		const notes = { 'A.md': '- X', 'B.md': waypoint };
		expect(move(notes, { target: { place: 'list-end', heading: 0 } })[1]).toBe(`${waypoint}\n\n- X`);
		expect(move(notes, { target: { place: 'after', item: 2 } })[1]).toBe('generated');
	});

	test('travels whole with its section', () => {
		expect(move({ 'A.md': waypoint.replace('H', 'X'), 'B.md': '' })).toEqual(['', `${waypoint.replace('H', 'X')}\n`]);
	});
});
