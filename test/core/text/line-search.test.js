import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { LineReader } from '../../../src/core/text/line-reader';
import { LineSearch } from '../../../src/core/text/line-search';
import { toDoc } from '../../../src/core/text/note-text';
import { check } from '../../support/property.js';

const textOf = (count) => Array.from({ length: count }, (_, line) => 'x'.repeat((line * 7) % 11)).join('\n');
const keyOf = (text) => text.length || null;

test('a reader gives what the text gives, in any order', () =>
	check(40, fc.integer({ min: 1, max: 3000 }), fc.array(fc.nat(), { minLength: 20 }), (count, picks) => {
		const doc = toDoc(textOf(count));
		const reader = new LineReader(doc);
		for (const pick of picks.flatMap((each) => [each, each + 1])) {
			const [line, position] = [pick % count, pick % (doc.length + 1)];
			expect(doc.line(line + 1)).toMatchObject({
				text: reader.text(line),
				from: reader.from(line),
				to: reader.to(line),
			});
			expect(reader.lineAt(position)).toBe(doc.lineAt(position).number - 1);
		}
		expect(() => reader.text(count)).toThrow(RangeError);
	}));

test('a search finds the lines with a key in a range, before and after its parts have an index', () => {
	const doc = toDoc(textOf(5000));
	const [search, keys] = [new LineSearch(keyOf), doc.toJSON().map(keyOf)];
	check(150, fc.nat(11), fc.nat(5000), fc.oneof(fc.nat(20), fc.nat(5000)), (key, from, length) => {
		const to = Math.min(5000, from + length);
		const expected = keys.flatMap((each, line) => (each === key && line >= from && line < to ? line : []));
		expect(search.find(doc, key, { from, to })).toEqual(expected);
	});
});

test('after an edit, a search reads only the lines around it', () => {
	const [doc, spy] = [toDoc(textOf(5000)), vi.fn(keyOf)];
	const search = new LineSearch(spy);
	search.find(doc, 3);
	spy.mockClear();
	const edited = ChangeSet.of({ from: doc.line(2501).from, insert: `${'y'.repeat(30)}\n` }, doc.length).apply(doc);
	expect(search.find(edited, 30)).toEqual([2500]);
	expect(spy.mock.calls.length).toBeLessThan(100);
});
