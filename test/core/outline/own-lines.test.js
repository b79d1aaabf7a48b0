import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/core/operations/convert';
import { duplicate } from '../../../src/core/operations/duplicate';
import { sortDoneLast } from '../../../src/core/operations/sort';
import { indent, moveDown, moveUp, outdent } from '../../../src/core/operations/structure';
import { outlineOf, resultOf } from '../../support/core.js';
import { editableNote, outdentedNote } from '../../support/notes.js';
import { commonmarkShape, ownShape } from '../../support/other-parsers.js';
import { Tally, check } from '../../support/property.js';
import { CHANGING_SHARES, isChange, randomStep, runStep } from '../../support/random-operations.js';
import { change, vaultOf } from '../../support/todos.js';

const examples = (rows) =>
	test.each(rows)('%s', async (_, before, what, after) => expect(await change('A.md', before, what)).toBe(after));

const PROSE = [
	'**Log**\nIt rained.',
	'see std::vector',
	'| a |\n|---|\n| b |',
	'Log\n  It rained.',
	'Thanks for:\n\t- tea\n\t- sun',
	'Log\n\n\tIt rained.',
];
const MARKUP = [
	'mood:: good',
	'**Sleep, hours**:: 7',
	'[mood::good]',
	'^list-1',
	'<% tp.file.cursor() %>',
	'{{tasks}}',
	'a:: 1\nb:: 2',
];

describe.each([...MARKUP, '%% end %%', ...PROSE])('%j directly below a list', (own) =>
	examples([
		['stays when the item above moves', `- a\n- X\n${own}`, moveUp, `- X\n- a\n${own}`],
		['stays when a deeper item comes above it', `- X\n\t- b\n- a\n${own}\n`, moveDown, `- a\n- X\n\t- b\n${own}\n`],
		['stays when that is indented', `- a\n- X\n${own}`, indent, `- a\n\t- X\n${own}`],
		['stays when that is outdented', `- a\n\t- X\n${own}`, outdent, `- a\n- X\n${own}`],
		['stays when the whole list goes', `# H\n- X\n${own}`, 'remove', `# H\n${own}`],
		['has arrivals above it', `- a\n${own}\n`, 'add note-end', `- a\n- [ ] new\n${own}\n`],
	]),
);

test.each(MARKUP)('%j stays between two items', async (own) =>
	expect(await change('A.md', `1. a\n${own}\n2. X`, moveUp)).toBe(`1. X\n${own}\n2. a`),
);

test.each(MARKUP)('%j stays the note’s when its section becomes an item', async (own) =>
	expect(await change('A.md', `# X\n- a\n${own}`, convert)).toBe(`- X\n\t- a\n${own}`),
);

describe('a label directly below a list', () =>
	examples([
		['goes into the item that its section becomes', '# X\n- a\nLog', convert, '- X\n\t- a\n  Log'],
		['also below an indented list', '# X\n   - a\n   Log', convert, '- X\n\t- a\n  Log'],
		['as a field in a callout does', '# X\n> - a\n> k:: v', convert, '- X\n  > - a\n  > k:: v'],
		['stays in a callout', '> - a\n> - X\n> Log', moveUp, '> - X\n> - a\n> Log'],
		['stays below a subtask', '- X\n\t- a\nLog', 'remove', 'Log'],
		['meets the text above the list', 'Work\n- X\nLog', 'remove', 'Work\nLog'],
		['is not underlined by the rule below it', '- X\nLog\n---\nend', 'remove', 'Log\n\n---\nend'],
		['keeps its own underline', '- X\nLog\n===', 'remove', 'Log\n==='],
		['keeps a point of its own that is outdented', '- a\nLog\n\t- X', outdent, '- a\nLog\n- X'],
		['also above the next label', '- a\nLog\n\t- X\nLater\n\t- b', outdent, '- a\nLog\n- X\nLater\n\t- b'],
		['and below points of another kind', '- a\nLog\n\t- X\n\t1. q\n- e', outdent, '- a\nLog\n\t1. q\n- X\n- e'],
		['and below their text', '- a\nLog\n\t- X\n\t- q\n\n\tnote', outdent, '- a\nLog\n\t- q\n\n\tnote\n- X'],
		['ends the list with points of its own too', '- a\nHome\n\t- keys\n- X', moveUp, 'blocked'],
		['is not copied', '- X\nLog', duplicate, '- X\n- X\nLog'],
		['ends the list for a move', '- a\nHome\n- X', moveUp, 'blocked'],
		['and for Tab', '- a\nHome\n- X', indent, 'blocked'],
		['and for a sort', '- [x] X\n- [ ] a\nHome\n- [ ] b', sortDoneLast, '- [ ] a\n- [x] X\nHome\n- [ ] b'],
		['keeps its items when one is dragged past it', '- X\n- a\nHome\n- b', 'place after b', '- a\nHome\n- b\n- X'],
		['does not stop the numbers', '1. X\n2. a\nHome\n3. b', 'remove', '1. a\nHome\n2. b'],
	]));

describe('a parent’s text directly below its children', () =>
	examples([
		['stays when the last child goes', '- a\n\t- b\n\t- X\n\tabout a', 'remove', '- a\n\t- b\n\tabout a'],
		['and when the only one does', '- a\n\t- X\n\tabout a', 'remove', '- a\n\tabout a'],
		['stays when that moves', '- a\n\t- b\n\t- X\n\tabout a', moveUp, '- a\n\t- X\n\t- b\n\tabout a'],
		['stays when that is outdented', '- a\n\t- X\n\tabout a', outdent, '- a\n\tabout a\n- X'],
		['is indented with the parent', '- a\n- X\n\t- b\n\tabout', indent, '- a\n\t- X\n\t\t- b\n\t\tabout'],
		['is outdented with it', '- a\n\t- X\n\t\t- b\n\t\tabout', outdent, '- a\n- X\n\t- b\n\tabout'],
		['goes with it', '- X\n\t- b\n\tabout\nLog', 'remove', 'Log'],
		['takes a new step', '- a\n  - b\n- X\n\t- c\n\tabout', indent, '- a\n  - b\n  - X\n    - c\n    about'],
		['stays above a new child', '- a\n\t- b\n\tabout\n- X', indent, '- a\n\t- b\n\tabout\n\t- X'],
		['is the text of the section that the parent becomes', '- X\n\t- b\n\tabout', convert, '# X\n- b\nabout'],
		['goes along from amid a child', '- a\n\t- X\n\tamid\n\t\t- b', outdent, '- a\n- X\n  amid\n\t- b'],
	]));

/** Gives, for each word of text, the word of the nearest item above it that it is indented under. */
function ownersByIndentation(text) {
	const owners = new Map();
	let open = [];
	for (const line of text
		.replace(/```[^]*?```/g, '')
		.replace(/^w\d+z\n---/gm, '#')
		.split('\n')) {
		const [, space, marker, word] = /^(?:> ?)*([ \t]*)(?:>? ?|([-*]|\d+[.)]) (?:\[.\] )?)(w\d+z)/.exec(line) ?? [];
		if (/^#|^> \[!/.test(line)) open = [];
		if (!word) continue;
		const column = [...space].reduce((sum, char) => sum + (char === '\t' ? 4 - (sum % 4) : 1), 0);
		open = open.filter((item) => item.column < column);
		if (marker) open.push({ column, word });
		else owners.set(word, open.at(-1)?.word ?? null);
	}
	return owners;
}

test('whatever is done, text stays with the item that it is indented under, or with the note', () => {
	const tally = new Tally();
	check(1500, outdentedNote, randomStep, (text, step) => {
		const outline = outlineOf(text);
		const { outcome, isConverted, isLeaving } = runStep(outline, step, 1000);
		const story = JSON.stringify([text, step, resultOf(outcome)]);
		// Once such text stands alone, a number other than 1 directly below it would be more of that text.
		fc.pre(!/^[>\s]*w\d+z\n[>\s]*(?!1\W)\d/m.test(text));
		expect(outcome.reason, story).not.toBe('unsafe');
		if (!tally.count(step.name, isChange(outcome))) return;
		const after = resultOf(outcome);
		expect(commonmarkShape(after), story).toEqual(ownShape(outlineOf(after)));
		const now = ownersByIndentation(after);
		for (const [word, owner] of isConverted ? [] : ownersByIndentation(text)) {
			const hasLeft = isLeaving && owner !== null && !after.includes(owner);
			expect([word, now.get(word)], story).toEqual([word, hasLeft ? undefined : owner]);
		}
	});
	tally.expectShares({ ...CHANGING_SHARES, indent: 0.1, outdent: 0.1, section: 0.02, sort: 0.03 });
});

describe('a line that is an item’s', () =>
	examples([
		['an indented field', '- a\n- X\n  id:: 1', moveUp, '- X\n  id:: 1\n- a'],
		['a sentence that wraps, however little indented', '1. a\n2. X\n b', moveUp, '1. X\n b\n2. a'],
		['text after a non-breaking space', '- a\n- X\n\u00a0 b', moveUp, '- X\n\u00a0 b\n- a'],
		['text after a wide space', '- a\n- X\n\u3000b\nLog', moveUp, '- X\n\u3000b\n- a\nLog'],
		['a field with more of the item below it', '- a\n- X\nid:: 1\n\t- b', moveUp, '- X\nid:: 1\n\t- b\n- a'],
		['a comment between two items', '- X\n%% why %%\n- a', moveDown, '- a\n- X\n%% why %%'],
		['prose with a subtask below it', '- a\n- X\namid\n\t- [ ] b', moveUp, '- X\namid\n\t- [ ] b\n- a'],
		['a line of a formula', '- a\n- X $$\n{{a}}\n$$', moveUp, '- X $$\n{{a}}\n$$\n- a'],
	]));

describe('a rule that ends a section', () =>
	examples([
		['has todos arrive above it', '# H\ntext\n\n---\n# I', 'add list-end H', '# H\ntext\n\n- [ ] new\n\n---\n# I'],
		['and at the end of the note', '- a\n\n___\n', 'add note-end', '- a\n- [ ] new\n\n___\n'],
		['stays between sections that swap', '# a\none\n\n---\n\n# X\ntwo', moveUp, '# X\ntwo\n\n---\n\n# a\none'],
		['does not underline text that comes above it', '# a\n- b\n---\n# X\ntwo', moveUp, '# X\ntwo\n\n---\n# a\n- b'],
		['stays when its section is removed', '# a\n\n# X\ntwo\n\n***\n\n# b', 'remove', '# a\n\n***\n\n# b'],
		['stays put for a section that is in place', '# X\n\n***\n\n# b', 'place before b', '# X\n\n***\n\n# b'],
		['has a new section above it', '# a\n- X\n\n***\n', convert, '# a\n## X\n\n***\n'],
		['goes along from the middle of a section', '# a\n# X\n***\ntwo', moveUp, '# X\n***\ntwo\n# a'],
	]));

describe('a comment that ends the note', () =>
	examples([
		[
			'has todos arrive above it',
			'text\n\n%%\none\n\n- two\n%%\n',
			'add note-end',
			'text\n\n- [ ] new\n\n%%\none\n\n- two\n%%\n',
		],
		['on one line too', '- a\n\n%% one %%\n\n%% two %%', 'add note-end', '- a\n- [ ] new\n\n%% one %%\n\n%% two %%'],
		['stays last', '# a\n# X\n\n%%\none\n%%', moveUp, '# X\n# a\n\n%%\none\n%%'],
		['is not one in the middle', '# a\n# X\n%%\none\n%%\n# b', moveUp, '# X\n%%\none\n%%\n# a\n# b'],
		[
			'is not the end of a generated list',
			'%% Begin Waypoint %%\n- a\n\n%% End Waypoint %%',
			'add note-end',
			'%% Begin Waypoint %%\n- a\n\n%% End Waypoint %%\n\n- [ ] new',
		],
	]));

test('a footnote arrives above a closing comment, whose links stay as they are', async () => {
	const vault = vaultOf({ 'in/A.md': '- X[^1] b\n\n[^1]: c', 'B.md': '- a\n\n%%\n[d](./d.png)\n%%' });
	const moved = vault.todos.move(await vault.source('in/A.md'), vault.at('B.md', 'note-end'));
	expect(await vault.after('B.md', moved)).toBe('- a\n- X[^1] b\n\n[^1]: c\n\n%%\n[d](./d.png)\n%%');
});

describe('the start of a heading’s list', () =>
	examples([
		['is below what leads in to it', '# H\nTo buy:\n- a', 'add under-heading H', '# H\nTo buy:\n- [ ] new\n- a'],
		['is not in a callout', '# H\n> - a', 'add under-heading H', '# H\n\n- [ ] new\n\n> - a'],
		['but the top of a note is its top', 'text\n- a', 'add under-heading', '- [ ] new\n\ntext\n- a'],
	]));

test('whatever is done to a well-formed note, its closing lines stay last, and refuse nothing', () => {
	const closing = fc.constantFrom('\n\n- last\nmood:: good', '\n\n***', '\n\n---\n\n%%\n- c\n%%', '\n\n%% c %%');
	const tally = new Tally();
	check(1200, editableNote, closing, randomStep, (text, tail, step) => {
		const isField = tail.includes('::');
		// A field goes along with its section.
		fc.pre(!isField || !['section', 'convert', 'moveUp', 'moveDown'].includes(step.name));
		const { outcome } = runStep(outlineOf(text.trimEnd() + tail), step, 1000);
		expect(outcome.reason).not.toBe('unsafe');
		if (!tally.count(step.name, isChange(outcome))) return;
		const own = isField ? 'mood:: good' : tail.trimStart();
		expect(resultOf(outcome).slice(-own.length)).toBe(own);
	});
	tally.expectShares(CHANGING_SHARES);
});
