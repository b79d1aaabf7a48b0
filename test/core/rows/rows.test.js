import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inlineSource, rowText } from '../../../src/core/rows/inline-source';
import { RowRule } from '../../../src/core/rows/row-index';
import { TreeModel } from '../../../src/core/rows/tree-model';
import { outlineOf } from '../../support/core.js';
import { messyNote, soup } from '../../support/notes.js';
import { check, pick } from '../../support/property.js';

const longNote = fc.array(fc.oneof(messyNote, soup), { minLength: 1, maxLength: 8 }).map((notes) => notes.join('\n\n'));

test('the rows are the todos and their ancestors, less what is collapsed', () => {
	check(150, longNote, fc.array(fc.nat()), (text, picks) => {
		const outline = outlineOf(text);
		const todos = [...outline.nodes()].filter((node) => outline.at(node).status !== null);
		const all = [...new Set(todos.flatMap((todo) => [todo, ...outline.ancestors(todo)]))].sort((a, b) => a - b);
		const collapsed = all.length ? picks.map((index) => pick(all, index)) : [];
		const expected = all.filter((row) => !outline.ancestors(row).some((ancestor) => collapsed.includes(ancestor)));

		const model = new TreeModel(outline, RowRule.todos);
		for (const node of collapsed) model.setExpanded(node, false);
		const { rows } = model;
		expect(Array.from({ length: rows.count }, (_, position) => rows.lineOf(position))).toEqual(expected);
		expect(expected.map((row) => rows.positionOf(row))).toEqual([...expected.keys()]);
	});
});

test.each([
	['a block id', 'call ^a-1', 'call'],
	['no power', '2^10', '2^10'],
])('a row hides %s', (...[, text, shown]) => expect(rowText(text)).toBe(shown));

test.each([
	['# not a heading', '\\# not a heading'],
	['1. not a list', '1\\. not a list'],
	['![[big picture]] <b>x</b>', '[[big picture]] &lt;b>x&lt;/b>'],
	['`![[code]] <b>` <https://a.example>', '`![[code]] <b>` <https://a.example>'],
])('%s renders inline', (text, source) => expect(inlineSource(text)).toBe(source));
