import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldsOf } from '../../../src/core/dates/fields';
import { giveTags, swapTag } from '../../../src/core/operations/set-tags';
import { ownTags } from '../../../src/core/tags/todo-tags';
import { outlineOf, resultOf } from '../../support/core.js';
import { Tally, check } from '../../support/property.js';

/** Runs an operation on every node, or on those at some lines. */
function run(operation, text, lines) {
	const outline = outlineOf(text);
	return resultOf(operation(outline, lines ?? [...outline.nodes()], { indentUnit: '\t' }));
}

test.each([
	['a', 'a #t'],
	['', '#t '],
	['a  ', 'a #t  '],
	['a #x ⏫ 📅 2030-01-31 #y ^id', 'a #x #t ⏫ 📅 2030-01-31 #y ^id'],
	['a📅 2030-01-31', 'a #t 📅 2030-01-31'],
	['📅 2030-01-31', '#t 📅 2030-01-31'],
	['a  [due:: 2030-01-31]', 'a #t  [due:: 2030-01-31]'],
	['a 🆔 x1', 'a #t 🆔 x1'],
	['a @{2030-01-31}', 'a #t @{2030-01-31}'],
	['a ^id', 'a #t ^id'],
	['[[a]]^id', '[[a]] #t ^id'],
	['**a**', '**a** #t'],
	['a **📅 2030-01-31**', 'a #t **📅 2030-01-31**'],
	['a %% #t %%', 'a #t %% #t %%'],
	['a %% b\n\n  c %%', 'a #t %% b\n\n  c %%'],
	['%% b\n\n  c %%', '#t %% b\n\n  c %%'],
	['a 📅 2030-01-31\n  b', 'a #t 📅 2030-01-31\n  b'],
	['a\\\n  b', 'a #t\\\n  b'],
	['a `b\n  c` d', 'a `b\n  c` d #t'],
	['a #tt `#t`', 'a #tt `#t` #t'],
	['a #T', 'a #T'],
	['a\n  #t/b', 'a\n  #t/b'],
])('the todo %j with a tag is %j', (text, tagged) =>
	expect(run(giveTags(['#t']), `- [ ] ${text}`)).toBe(`- [ ] ${tagged}`),
);

test('a todo gets no tag that it inherits, or is about to', () => {
	const note = (b, d) => `---\ntags: n/x\n---\n# h #h\n- p #p\n\t- [ ] b${b}\n\t\t- [ ] c\n- [x] d${d}`;
	const give = giveTags(['#n', '#h', '#p', '#t', '#T', '#no tag']);
	expect(run(give, note('', ''))).toBe(note(' #t', ' #p #t'));
	expect(run(give, '# h\n- a')).toBe('not-applicable');
});

test.each([
	['- [ ] x #A y #a/c #ab `#a`\n  #a', '- [ ] x #b y #a/c #ab `#a`\n  #b'],
	['- [ ] x #a #B 📅 2030-01-31', '- [ ] x #B 📅 2030-01-31'],
	['- [ ] x #a #b/c', '- [ ] x #b #b/c'],
	['- [ ] x **#a** #b', '- [ ] x #b'],
	['- [ ] **#a x** #b', '- [ ] **x** #b'],
	['- [ ] **x #a** #b', '- [ ] **x** #b'],
	['- [ ] x #b\n  #a\n- [ ] y #b', '- [ ] x #b\n- [ ] y #b'],
	['# h #b\n- [ ] #a x', '# h #b\n- [ ] x'],
	['# h #a\n- [ ] x ^id', '# h #a\n- [ ] x #b ^id'],
	['- [ ] x #a\n\t- [ ] y\n\t- [ ] z #a', '- [ ] x #b\n\t- [ ] y\n\t- [ ] z'],
])('%j with #b for #a is %j', (text, swapped) => expect(run(swapTag('#a', '#b'), text)).toBe(swapped));

test('a swap leaves the parent of a subtask alone, and takes no tag for itself or for what is no tag', () => {
	expect(run(swapTag('#a', '#b'), '- [ ] x #a\n\t- [ ] y', [1])).toBe('- [ ] x #a\n\t- [ ] y #b');
	expect(run(swapTag('#a', '#A'), '- [ ] x #a')).toBe('- [ ] x #a');
	expect(run(swapTag('#a', '#b c'), '- [ ] x #a')).toBe('not-applicable');
});

test('any todo has a tag once it is given, with the same fields and all of its text', () => {
	const words = ['a', ' ', ' ', '\n  ', '**', '*', '`', '%%', '$', '\\', '[', '](b)', '[[c]]', '<br>', '#x', '^id'];
	const fields = ['⏫', '📅 2030-01-31', '🔁 every day', '[start:: 2030-01-01]', '@{2030-01-02}', '🆔 x1'];
	const tally = new Tally();
	check(3000, fc.array(fc.constantFrom(...words, ...fields), { maxLength: 8 }), (pieces) => {
		const text = `- [ ] ${pieces.join('')}`;
		const before = outlineOf(text);
		const outcome = giveTags(['#t'])(before, [0], { indentUnit: '\t' });
		if (!tally.count('given', outcome.ok)) return;
		expect(ownTags(outcome.after, 0)).toContain('#t');
		expect(fieldsOf(outcome.after, 0)).toEqual(fieldsOf(before, 0));
		expect(resultOf(outcome).replace(/#t| /g, '')).toBe(text.replaceAll(' ', ''));
	});
	tally.expectShares({ given: 0.9 });
});
