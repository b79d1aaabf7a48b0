import spec from 'commonmark-spec';
import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../support/core.js';
import { messyNote } from '../../support/notes.js';
import { commonmarkShape, ownShape, remarkShape } from '../../support/other-parsers.js';
import { check } from '../../support/property.js';

/** The examples of the CommonMark specification, by number, that are read differently on purpose. */
const UNLIKE_COMMONMARK = {
	'Obsidian takes an underline only below a paragraph of one line': [81, 82, 95, 215],
	'Obsidian takes a link definition above an underline for a heading': [216],
};
const UNLIKE_REMARK = {
	'remark miscounts a tab among spaces; CommonMark is followed': [9, 11],
	'remark rejects an indented underline; CommonMark is followed': [84, 86],
	'remark starts a new paragraph after a quote or definition; here the paragraph goes on': [93, 215],
	'remark allows ten digits in a marker; CommonMark is followed': [266],
	'remark lets a bare marker interrupt a paragraph; the editor and CommonMark do not': [285, 367],
	'remark takes a marker four columns in for a sibling; the editor and CommonMark do not': [312, 313],
};

describe.each([
	['commonmark', commonmarkShape, UNLIKE_COMMONMARK],
	['remark-parse', remarkShape, UNLIKE_REMARK],
])('beside %s', (name, shapeOf, intended) => {
	test('the examples of the specification differ only where that is intended', () => {
		const differing = spec.tests.filter(({ markdown }) => {
			const text = markdown.replaceAll('→', '\t');
			return ownShape(outlineOf(text)).join() !== shapeOf(text).join();
		});
		const listed = Object.values(intended).flat();
		expect(differing.map(({ number }) => number)).toEqual(listed.sort((a, b) => a - b));
	});

	test('generated notes read the same', () => {
		// Where a tab follows spaces, remark counts the columns in a way of its own.
		const notes = name === 'commonmark' ? messyNote : messyNote.filter((text) => !/^\t* +\t+[-*\d]/m.test(text));
		check(400, notes, (text) => void expect(ownShape(outlineOf(text))).toEqual(shapeOf(text)));
	});
});

describe('differences from CommonMark that its examples do not show', () => {
	test.each([
		['a comment block hides its content', '%%\n- a\n# b\n%%\n- c', ['4<']],
		['a maths block hides its content', '$$\n- a\n$$\n- c', ['3<']],
		['a marker indented too deeply is still a child', '- a\n\t\t\t- b', ['0<', '1<0']],
		['one tab under a wide number is a child', '100. a\n\t- b', ['0<', '1<0']],
		['a nested list may start at any number', '- a\n  7. b', ['0<', '1<0']],
		['a dash and a space below text is a list being typed', 'a\n- ', ['1<']],
		['an empty item keeps what is indented below a blank line', '-\n\n  - b', ['0<', '2<0']],
		['unindented code stays in the fence of an item', '- a\n  ```\ncode\n  ```\n- b', ['0<', '4<']],
		['tab stops start again after a quote mark', '> 1. a\n> \t- b', ['0<', '1<0']],
	])('%s', (_, text, shape) => {
		expect(ownShape(outlineOf(text))).toEqual(shape);
		expect(commonmarkShape(text)).not.toEqual(shape);
	});
});
