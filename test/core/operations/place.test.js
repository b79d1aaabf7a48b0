import { describe, expect, test } from 'vitest';
import { addTodo } from '../../../src/core/operations/add-item';
import { placeNodes } from '../../../src/core/operations/place';
import { subtreesOf, extractNodes, insertNodes } from '../../../src/core/operations/transfer';
import { lineOf, outlineOf, resultOf } from '../../support/core.js';

/** `where` is a place and, if it needs one, a word on the line of its item or heading. */
function targetIn(outline, where) {
	const [place, word] = where.split(' ');
	const line = word ? lineOf(outline, word) : null;
	return /before|after|child/.test(place) ? { place, item: line } : { place, heading: line };
}

describe('placing item X', () => {
	test.each([
		['before another', '- a\n- X\n\t- b', 'before a', '- X\n\t- b\n- a'],
		[
			'past a gap, which leaves the groups as they are',
			'- a\n- b\n- c\n\n- d\n- X',
			'after a',
			'- a\n- X\n- b\n- c\n\n- d',
		],
		['into the next group, with numbers', '1. X\n2. a\n\n3. b\n4. c', 'after b', '1. a\n\n2. b\n3. X\n4. c'],
		['out of a group of its own', '- a\n- b\n\n- X\n\n- c', 'before a', '- X\n- a\n- b\n\n- c'],
		['in a list with a gap after each item', '- a\n\n- b\n\n- X', 'before a', '- X\n\n- a\n\n- b'],
		['after a subtree', '- X\n- a\n\t- b', 'after a', '- a\n\t- b\n- X'],
		[
			'as last child, in the step of the list',
			'- X\n\t- c\n# H\n- a\n  - b',
			'last-child a',
			'# H\n- a\n  - b\n  - X\n    - c',
		],
		[
			"at the end of a heading's own list",
			'- X\n# H\n- a\n\ntext\n## I\n- b',
			'list-end H',
			'# H\n- a\n- X\n\ntext\n## I\n- b',
		],
		['below text, after a gap', '- X\n# H\ntext', 'list-end H', '# H\ntext\n\n- X'],
		['into a callout', '- X\n  note\n\n> [!n]\n> - a', 'after a', '> [!n]\n> - a\n> - X\n>   note'],
		['out of a callout', '- a\n\n> - b\n> - X', 'after a', '- a\n- X\n\n> - b'],
		['leaving one gap of two', '- a\n\n- X\n\n- b\n# H', 'list-end H', '- a\n\n- b\n# H\n- X'],
		['in its own subtree', '- X\n\t- a', 'after a', 'blocked'],
	])('%s', (_, text, where, result) => {
		const outline = outlineOf(text);
		expect(resultOf(placeNodes(outline, [lineOf(outline, 'X')], targetIn(outline, where), '\t'))).toBe(result);
	});

	test('where it is already changes nothing', () => {
		expect(placeNodes(outlineOf('- a\n\n- X'), [2], { place: 'after', item: 0 }, '\t').changes.empty).toBe(true);
	});

	test('past a long subtree rewrites only itself', () => {
		const outline = outlineOf(`- X\n- a${'\n\t- child'.repeat(100)}\n`);
		const changed = [];
		placeNodes(outline, [0], { place: 'after', item: 1 }, '\t').changes.iterChanges((from, to, _, __, text) =>
			changed.push([to - from, text.toString()]),
		);
		expect(changed).toEqual([
			[4, ''],
			[0, '- X\n'],
		]);
	});
});

describe('placing section X', () => {
	test.each([
		[
			'inside another, with its levels adjusted',
			'# X\n## Y\n\n# a\ntext\n',
			'last-child a',
			'# a\ntext\n\n## X\n### Y\n',
		],
		['before a subsection', '# a\n## b\n# X\ntext', 'before b', '# a\n## X\ntext\n## b'],
		['under a heading, below its own text', '# X\n# a\ntext\n### b', 'under-heading a', '# a\ntext\n### X\n### b'],
		['in place, by its level alone', '# a\n## X\n', 'after a', '# a\n# X\n'],
		['past level 6', '###### a\n# X', 'last-child a', 'heading-range'],
		['beside an item', '- a\n# X', 'before a', 'not-applicable'],
	])('%s', (_, text, where, result) => {
		const outline = outlineOf(text);
		expect(resultOf(placeNodes(outline, [lineOf(outline, 'X')], targetIn(outline, where), '\t'))).toBe(result);
	});
});

describe('inserting into another note', () => {
	const subtrees = subtreesOf(outlineOf('1. a\n\t5. [ ] X\n\t\t- y'), [1]);
	test.each([
		['an empty note', '', 'note-end', '1. [ ] X\n\t- y\n'],
		[
			'first under a heading, after one blank line',
			'# H\n* a\n    * b\n',
			'under-heading H',
			'# H\n\n* [ ] X\n    - y\n* a\n    * b\n',
		],
		[
			'a numbered list, which keeps its first number',
			'# H\n\n3) a\n4) b',
			'under-heading H',
			'# H\n\n3) [ ] X\n\t- y\n4) a\n5) b',
		],
		['above a paragraph, which is not swallowed', '# H\ntext', 'under-heading H', '# H\n\n1. [ ] X\n\t- y\n\ntext'],
		['the top, below the frontmatter', '---\nk: v\n---\n# H', 'under-heading', '---\nk: v\n---\n1. [ ] X\n\t- y\n# H'],
		['the end of a note that ends in an open fence', '```\ncode', 'note-end', 'unsafe'],
		['beside a heading, where no item can go', '# H', 'after H', 'not-applicable'],
	])('%s', (_, text, where, result) => {
		const outline = outlineOf(text);
		expect(resultOf(insertNodes(outline, subtrees, targetIn(outline, where), '\t'))).toBe(result);
	});
});

describe('extracting item X', () => {
	test.each([
		['closes up the numbers', '3. X\n4. a\n5. b', '3. a\n4. b'],
		['keeps the final newline', '- a\n- X\n', '- a\n'],
		['adds none', '- a\n- X', '- a'],
		['keeps two quotes apart', '> a\n- X\n> b', '> a\n\n> b'],
		['may empty the note', '- X\n\t- a', ''],
	])('%s', (_, text, result) => {
		const outline = outlineOf(text);
		expect(resultOf(extractNodes(subtreesOf(outline, [lineOf(outline, 'X')])))).toBe(result);
	});
});

test.each([
	['- [ ] a', '- [ ] a'],
	['[ ] a', '- [ ] a'],
	['\t2. [x] a', '- [x] a'],
	['* a', '- [ ] a'],
	['[a] or [b]', '- [ ] [a] or [b]'],
	['-5 degrees', '- [ ] -5 degrees'],
	['- [x] a', '- [/] a', '/'],
])('a todo that is typed as %j gets one checkbox', (text, line, status) =>
	expect(resultOf(addTodo(outlineOf(''), { place: 'note-end' }, text, '\t', status))).toBe(`${line}\n`),
);

test.each([
	['gather around the one that is there already', '- X\n- a\n- Y', '- a\n- X\n- Y'],
	['stay if one would slip under another item', '- a\n> - X\n  - Y', 'unsafe'],
])('items that go to the end of the note %s', (_, text, result) => {
	const outline = outlineOf(text);
	const items = ['X', 'Y'].map((word) => lineOf(outline, word));
	expect(resultOf(placeNodes(outline, items, { place: 'note-end' }, '\t'))).toBe(result);
});
