import { describe, expect, test } from 'vitest';
import { growSelection } from '../../../src/core/cursor/grow-selection';
import { joinBackward, joinForward } from '../../../src/core/operations/join';
import { openItemAbove, openItemBelow, splitItem } from '../../../src/core/operations/split';
import { atEachCursor } from '../../../src/core/operations/typing';
import { readMarked, resultOf, withSelection } from '../../support/core.js';
import { unmark } from '../../support/marked.js';

function press(operation, marked, root = null) {
	const { outline, selection } = readMarked(marked);
	const { folds } = unmark(marked);
	const result = atEachCursor(operation, outline, selection, {
		indentUnit: '\t',
		root,
		isFolded: (line) => folds.includes(line),
		isHidden: (line) => folds.some((fold) => fold < line && outline.contains(fold, line)),
	});
	return result.ok ? withSelection(resultOf(result.edit), result.selection) : result.reason;
}

const examples = (operation, rows) =>
	test.each(rows)('%s', (...[, before, after, root]) => expect(press(operation, before, root)).toBe(after));

describe('Enter', () =>
	examples(splitItem, [
		['adds a sibling with an empty checkbox', '* [x] a‸', '* [x] a\n* [ ] ‸'],
		['splits the text, and the rest takes the children', '- a‸ b\n\t- c', '- a\n- ‸b\n\t- c'],
		['starts a first child', '- [ ] a‸\n  1. b', '- [ ] a\n  1. [ ] ‸\n  2. b'],
		['does so from the last line of the text', '- a\n  b‸\n\t- c', '- a\n  b\n\t- ‸\n\t- c'],
		['passes a folded subtree', '- a‸ ⌄\n  note\n\t- b\n- c', '- a\n  note\n\t- b\n- ‸\n- c'],
		['leaves status and id with the text', '1. [x] ‸a ^id', '1. [ ] \n2. [x] ‸a ^id'],
		['leaves an id at the end of its text', '- a‸ ^id', '- a ^id\n- ‸'],
		['shifts a body when the number widens', '9. a‸b\n   note', '9. a\n10. ‸b\n    note'],
		['keeps all ones', '1. a‸b\n1. c', '1. a\n1. ‸b\n1. c'],
		['keeps the quote marks', '> - a‸', '> - a\n> - ‸'],
		['replaces a selection', '- a«b»c', '- a\n- ‸c'],
		['turns a fresh line of indentation into an item', '- a\n  ‸', '- a\n- ‸'],
		['outdents an empty item', '- a\n\t- [ ] ‸\n\t- b', '- a\n\t- b\n- [ ] ‸'],
		['acts at every cursor', '1. a‸\n2. b‸c', '1. a\n2. ‸\n3. b\n4. ‸c'],
		['adds a child to what is zoomed in on', '- a‸b\n- c', '- a\n\t- ‸b\n- c', 0],
		['leaves an empty top item to Obsidian', '- a\n- ‸', 'not-applicable'],
		['does not apply before the text', '‸- a', 'not-applicable'],
		['leaves a title its body', '- a‸ ^id\n  one\n\n  two\n- b', '- a ^id\n  one\n\n  two\n- ‸\n- b'],
		['and its fields', '- [ ] a‸ 📅 2030-01-01 ^id\n  note', '- [ ] a 📅 2030-01-01 ^id\n  note\n- [ ] ‸'],
		['stays in a comment', '- a %%b‸c%%', '- a %%b\n  ‸c%%'],
		['and its children', '- a‸\n  note\n\t- b', '- a\n  note\n\t- ‸\n\t- b'],
		['gives no later line of the body away', '- a\n  one‸\n  two', '- a\n  one\n  two\n- ‸'],
		['adds above a field of the note', '- a‸\nmood:: good', '- a\n- ‸\nmood:: good'],
		['stays in a fence', '- a\n  ```\n  \t> b‸\n  ```', '- a\n  ```\n  \t> b\n  \t‸\n  ```'],
		['stays in a fence that opens the item', '1. ```js‸\n   ```', '1. ```js\n   ‸\n   ```'],
		['stays in a table', '- a\n\n  | b |‸\n  |---|', '- a\n\n  | b |\n  ‸\n  |---|'],
		['stays in a formula that opens in mid-line', '- [ ] a $$‸$$', '- [ ] a $$\n  ‸$$'],
		['and on its later lines', '> - a $$\n>   b‸\n>   $$', '> - a $$\n>   b\n>   ‸\n>   $$'],
		['stays in an inline formula', '- a $b+‸c$', '- a $b+\n  ‸c$'],
		['leaves a formula at its end', '- a $$\n  b $$‸', '- a $$\n  b $$\n- ‸'],
		['and an inline one', '- a $b$‸ c', '- a $b$\n- ‸c'],
		['takes no prices or code for a formula', '- `$$` $5 or‸ $6', '- `$$` $5 or\n- ‸$6'],
		['continues a quote', '- a\n  > b‸c', '- a\n  > b\n  > ‸c'],
		['also one that opens the item', '- > a‸', '- > a\n  > ‸'],
		['ends a quote on an empty line', '- a\n  > b\n  > ‸', '- a\n  > b\n  ‸'],
		['does not apply in code outside a list', '```\nb‸\n```', 'not-applicable'],
	]));

describe('o', () => examples(openItemBelow, [['opens a first child', '- ‸a\n\t- b', '- a\n\t- ‸\n\t- b']]));
describe('O', () => examples(openItemAbove, [['opens an item above', '4. [x] ‸a', '4. [ ] ‸\n5. [x] a']]));

describe('Backspace', () =>
	examples(joinBackward, [
		['takes the checkbox first', '- a\n- [x] ‸b', '- a\n- ‸b'],
		['joins siblings and closes up the numbers', '1. a\n2. ‸b\n\t- c\n3. d', '1. a‸b\n\t- c\n2. d'],
		['joins a child to its parent, with its body', '- a\n\t- ‸b\n\t  note', '- a‸b\n  note'],
		['joins the lines of one item', '- a\n  ‸b', '- a‸b'],
		['removes an empty item above', '- [ ] \n- ‸b', '- ‸b'],
		['does not orphan children', '- a\n\t- ‸b\n\t\t- c', 'blocked'],
		['does not break up a list below code', '- a\n  ```\n  b\n  ```\n- ‸c', 'blocked'],
		['does not join to hidden text', '- a ⌄\n\t- b\n- ‸c', 'blocked'],
		['leaves the first item to Obsidian', '- ‸a', 'not-applicable'],
		['and an item below a gap', '- a\n\n- ‸b', 'not-applicable'],
	]));

describe('Delete', () =>
	examples(joinForward, [
		['pulls up the text without its marks', '- a‸\n- [ ] b', '- a‸b'],
		['in an empty item spares the status of the next', '- [ ] ‸\n- [x] b', '- [x] ‸b'],
		['does not eat a fold', '- a‸ ⌄\n\t- b', 'blocked'],
		['does not pull up a heading', '- a‸\n# h', 'blocked'],
		['keeps a block id at the end', '- a ^id‸\n- b', '- a‸b ^id'],
		['does not bury one id under another', '- a ^id‸\n- b ^other', 'blocked'],
	]));

test('a selection grows from the text to the sections around it', () => {
	const { outline, selection } = readMarked('# A\n## B\n- x\n- [ ] y‸\n  note\n\t- z\nlazy\n\ntext\n# C');
	const steps = [];
	for (let extent = selection.main; (extent = growSelection(outline, extent));)
		steps.push(outline.doc.sliceString(extent.from, extent.to));
	const list = '- x\n- [ ] y\n  note\n\t- z';
	const section = `## B\n${list}\nlazy\n\ntext`;
	expect(steps).toEqual(['y\n  note', 'y\n  note\n\t- z', list, section, `# A\n${section}`]);
});
