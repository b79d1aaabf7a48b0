import { expect, test } from 'vitest';
import { outlineOfStored } from '../../../src/core/outline/limits';
import { labelsIn } from '../../../src/core/move/definitions';
import { linksIn } from '../../../src/core/move/links';
import { applyToStored } from '../../../src/core/text/note-text';
import { indent } from '../../../src/core/operations/structure';
import { outlineOf } from '../../support/core.js';

const nested = (levels) => Array.from({ length: levels }, (_, level) => `${'\t'.repeat(level)}- a`).join('\n');

test.each([
	['over 10 MB', 'a'.repeat(10 * 2 ** 20 + 1), 'too-large'],
	['201 levels', nested(201), 'too-deep'],
	['thousands of markers on a line', `${'- '.repeat(50_000)}a`, 'too-deep'],
	['UTF-16', Buffer.from('\ufeff- [ ] a', 'utf16le').toString(), 'not-utf8'],
	['200 levels', nested(200), undefined],
])('%s', (_, text, reason) => expect(outlineOfStored(text).reason).toBe(reason));

// Work that grew faster than these inputs would not end, and recursion would overflow.
test.each([
	['a long line', 'a '.repeat(500_000)],
	['quote marks with lazy lines', `${'>'.repeat(300_000)}a${'\nlazy'.repeat(100_000)}`],
	...['[', '[[', '](', '](a(', '[^', '`', '`` ` ', ' ^', '<a ', '$$', '#', ' '].map((part) => [
		`many ${part}`,
		`a ${part.repeat(300_000)}b`,
	]),
	...['```', '%%', '<!--', '$$', '---'].map((start) => [`an unclosed ${start}`, `${start}${'\ntext'.repeat(50_000)}`]),
])('a note with %s is read and edited', (_, tail) => {
	const outline = outlineOfStored(`- a\n- b [[c]]\n\n${tail}`);
	expect(indent(outline, [1], { indentUnit: '\t' }).after.lineText(1)).toBe('\t- b [[c]]');
	expect([...linksIn(outline)][0].path).toBe('c');
	expect(labelsIn(outline).definitions.size).toBe(0);
});

const CLEAN = '# H\n- [ ] a\n\t- [x] b\n- [ ] c\n';
const CLEAN_SHAPE = [
	[0, null, null],
	[1, 0, ' '],
	[2, 1, 'x'],
	[3, 0, ' '],
];
const shapeOf = (outline) =>
	Array.from(outline.nodes(), (line) => [line, outline.parent(line), outline.at(line).status]);

test.each([
	['CRLF', (text) => text.replaceAll('\n', '\r\n')],
	['lone CR', (text) => text.replaceAll('\n', '\r')],
	['mixed line ends', (text) => text.replace('\n', '\r\n').replace('b\n', 'b\r')],
	['a byte-order mark', (text) => `\ufeff${text}`],
	['no final newline', (text) => text.trimEnd()],
	['spaces before tabs', (text) => text.replaceAll('\t', '  \t')],
	['trailing spaces', (text) => text.replaceAll('\n', '  \n')],
	['non-breaking spaces', (text) => text.replaceAll('] ', ']\u00a0').replace('[ ]', '[\u00a0]')],
	['other scripts', (text) => text.replace('a', 'שלום').replace('b', '👩‍👩‍👧 日本語').replace('c', '\u200fمرحبا')],
])('a file with %s reads as a clean one, and keeps its form', (_, save) => {
	const outline = outlineOf(save(CLEAN));
	expect(shapeOf(outline)).toEqual(CLEAN_SHAPE);
	const { changes } = indent(outline, [3], { indentUnit: '\t' });
	expect(applyToStored(save(CLEAN), changes)).toBe(save(CLEAN.replace('- [ ] c', '\t- [ ] c')));
});
