import { isDeepStrictEqual } from 'node:util';
import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outline as nodesOf } from '../../../src/api/node-json';
import { Outline } from '../../../src/core/outline/outline';
import { USUAL_STATUSES } from '../../../src/core/outline/status';
import { sameLine } from '../../../src/core/parse/line';
import { scanLine } from '../../../src/core/parse/scan-line';
import { ScanMemo } from '../../../src/core/parse/scan-memo';
import { outlineOf } from '../../support/core.js';
import { messyNote, soup, soupLine, storedForm } from '../../support/notes.js';
import { Tally, check } from '../../support/property.js';

const brief = (text) =>
	nodesOf(text).map(
		(node) =>
			`${node.kind === 'heading' ? '#'.repeat(node.level) : `[${node.status ?? ''}]`}${node.text}<${node.parent ?? ''}`,
	);

describe('reading a note', () => {
	test.each([
		['every marker', '- a\n* b\n+ c\n\n1. d\n2) e', ['[]a<', '[]b<', '[]c<', '[]d<', '[]e<']],
		[
			'any one character is a status',
			'- [ ] a\n- [X] b\n- [🌱] c\n- []] d\n- [x]',
			['[ ]a<', '[X]b<', '[🌱]c<', '[]]d<', '[x]<'],
		],
		['a link or a wider box is no checkbox', '- [a](b)\n- [x]y\n- [] c', ['[][a](b)<', '[][x]y<', '[][] c<']],
		['sections nest by level', '# a\n### b\n- c\n## d ##\ne\n===', ['#a<', '###b<0', '[]c<1', '##d<0', '#e<']],
		['a tag is no heading', '#tag\n####### seven', []],
		['a heading in an item or quote is none', '- ## a\n\n> # b', ['[]## a<']],
		['quotes and callouts hold lists', '> [!a]\n> > - [ ] a\n> >   - b', ['[ ]a<', '[]b<1']],
		['two spaces under a number make a sibling', '1. a\n  - b', ['[]a<', '[]b<']],
		['frontmatter hides its content', '---\n# a\n- b\n---\n- c', ['[]c<']],
		['an unclosed rule at the top hides nothing', '---\n- a', ['[]a<']],
		['a fence closes only at its own length', '````\n```\n- a\n````\n- b', ['[]b<']],
		['indented code hides its content', 'text\n\n    - a', []],
		['an HTML comment hides its content', '<!--\n- a\n\n# b\n-->\n- c', ['[]c<']],
		['a comment within one line hides nothing else', '%% a %%\n- b', ['[]b<']],
		['a fence ends with its item', '- a\n  ```\n\n- b', ['[]a<', '[]b<']],
		['a non-breaking space by the checkbox', '- \u00a0[\u00a0]\u00a0a', ['[ ]a<']],
	])('%s', (_, text, nodes) => expect(brief(text)).toEqual(nodes));

	test('line ends and a byte-order mark make no difference', () => {
		const tally = new Tally();
		check(100, messyNote, storedForm, (text, store) => {
			const nodes = nodesOf(text);
			tally.count('nodes in another form', nodes.length > 0 && store(text) !== text);
			expect(nodesOf(store(text))).toEqual(nodes);
		});
		tally.expectShares({ 'nodes in another form': 0.4 });
	});
});

/** The memo takes lines with one margin for alike, so the parse that it is checked against scans each by itself. */
function parsedWithoutMemo(doc) {
	const { scan } = ScanMemo.prototype;
	ScanMemo.prototype.scan = (...given) => scanLine(...given, USUAL_STATUSES);
	try {
		return Outline.of(doc);
	} finally {
		ScanMemo.prototype.scan = scan;
	}
}

describe('reading it again after an edit', () => {
	const insertion = fc.oneof(
		fc.constantFrom('', '', '\n', ' ', '\t', '-', '>', '`', '#', '=', '---\n', '\n```\n'),
		soupLine,
	);
	const change = fc.record({ at: fc.nat(), length: fc.constantFrom(0, 0, 1, 1, 2, 9, 60), insert: insertion });
	const longSoup = fc.array(soup, { minLength: 1, maxLength: 8 }).map((parts) => parts.join('\n'));

	test('gives the same as a fresh parse', () => {
		const edits = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 1 });
		check(500, fc.oneof(soup, messyNote, longSoup), edits, (text, edits) => {
			let outline = outlineOf(text);
			for (const changes of edits) {
				const size = outline.doc.length;
				const specs = changes.map(({ at, length, insert }) => {
					const from = at % (size + 1);
					return { from, to: Math.min(size, from + length), insert };
				});
				outline = outline.apply(ChangeSet.of(specs, size));
				const fresh = parsedWithoutMemo(outline.doc);
				// The parser stops where `sameLine` holds, so that alone would agree with its own mistakes.
				const isSame = (a, b) => sameLine(a, b) && isDeepStrictEqual(a, b);
				const differing = outline.doc.toJSON().findIndex((_, line) => !isSame(outline.at(line), fresh.at(line)));
				expect([differing, outline.lines.size, outline.progress(null)]).toEqual([
					-1,
					fresh.lines.size,
					fresh.progress(null),
				]);
			}
		});
	});

	test.each([
		['typing', 'x'],
		['a new item', '\n- [ ] new'],
	])('%s in a long list scans a few lines', (_, insert) => {
		const outline = Outline.of(Text.of(Array.from({ length: 20_000 }, (_, line) => `- [ ] todo ${line}`)));
		const { scanned } = outline.apply(ChangeSet.of({ from: outline.doc.line(9000).to, insert }, outline.doc.length));
		const count = scanned.reduce((sum, { from, to }) => sum + to - from, 0);
		expect(count).toBeGreaterThan(0);
		expect(count).toBeLessThan(5);
	});
});
