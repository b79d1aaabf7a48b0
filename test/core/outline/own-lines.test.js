import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/core/operations/convert';
import { indent, moveDown, moveUp, outdent } from '../../../src/core/operations/structure';
import { outlineOf, resultOf } from '../../support/core.js';
import { editableNote } from '../../support/notes.js';
import { Tally, check } from '../../support/property.js';
import { CHANGING_SHARES, isChange, randomStep, runStep } from '../../support/random-operations.js';
import { change, vaultOf } from '../../support/todos.js';

const examples = (rows) =>
	test.each(rows)('%s', async (_, before, what, after) => expect(await change('A.md', before, what)).toBe(after));

const FIELDS_AND_TAGS = [
	'mood:: good',
	'**Sleep, hours**:: 7',
	'[mood::good]',
	'^list-1',
	'<% tp.file.cursor() %>',
	'{{tasks}}',
	'a:: 1\nb:: 2',
];

describe.each([...FIELDS_AND_TAGS, '%% end %%'])('%j directly below a list', (own) =>
	examples([
		['stays when the item above moves', `- a\n- X\n${own}`, moveUp, `- X\n- a\n${own}`],
		['stays when a deeper item comes above it', `- X\n\t- b\n- a\n${own}\n`, moveDown, `- a\n- X\n\t- b\n${own}\n`],
		['stays when that is indented', `- a\n- X\n${own}`, indent, `- a\n\t- X\n${own}`],
		['stays when that is outdented', `- a\n\t- X\n${own}`, outdent, `- a\n- X\n${own}`],
		['stays when the whole list goes', `# H\n- X\n${own}`, 'remove', `# H\n${own}`],
		['has arrivals above it', `- a\n${own}\n`, 'add note-end', `- a\n- [ ] new\n${own}\n`],
		['stays when its section becomes an item', `# X\n- a\n${own}`, convert, `- X\n\t- a\n${own}`],
	]),
);

test.each(FIELDS_AND_TAGS)('%j stays between two items', async (own) =>
	expect(await change('A.md', `1. a\n${own}\n2. X`, moveUp)).toBe(`1. X\n${own}\n2. a`),
);

describe('a line that is an item’s', () =>
	examples([
		['an indented field', '- a\n- X\n  id:: 1', moveUp, '- X\n  id:: 1\n- a'],
		['a wrapped sentence', '- a\n- X\nsee std::vector', moveUp, '- X\nsee std::vector\n- a'],
		['a field with more of the item below it', '- a\n- X\nid:: 1\n\t- b', moveUp, '- X\nid:: 1\n\t- b\n- a'],
		['a comment between two items', '- X\n%% why %%\n- a', moveDown, '- a\n- X\n%% why %%'],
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
