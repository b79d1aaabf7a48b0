import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/core/operations/convert';
import { toggleTodos } from '../../../src/core/operations/tick';
import { indent, moveDown, moveUp, outdent } from '../../../src/core/operations/structure';
import { operate } from '../../support/core.js';

const examples = (operation, rows) =>
	test.each(rows)('%s', (...[, before, after, context]) => expect(operate(operation, before, context)).toBe(after));

const TWO_SPACES = { indentUnit: '  ' };
const GROUPED = { isGroupShown: () => true };

describe('indent', () =>
	examples(indent, [
		['nests an item with its body and children', '- a\n- b‸\n  note\n\t- c', '- a\n\t- b‸\n\t  note\n\t\t- c'],
		['works from a continuation line', '- a\n- b\n  no‸te', '- a\n\t- b\n\t  no‸te'],
		['joins the children, with their marker', '- a\n   * b\n- c‸', '- a\n   * b\n   * c‸'],
		["takes the list's step", '- a\n  - b\n- c\n- d‸', '- a\n  - b\n- c\n  - d‸'],
		["else the note's step", '- a\n  - b\n\n# h\n- c\n- d‸', '- a\n  - b\n\n# h\n- c\n  - d‸'],
		['widens a step that misses the content', '1. a\n2. b‸', '1. a\n   1. b‸', TWO_SPACES],
		['narrows a step that would make code', '- a\n- b‸', '- a\n  - b‸', { indentUnit: '      ' }],
		['renumbers both lists', '4) a\n\t1) b\n5) c‸\n6) d', '4) a\n\t1) b\n\t2) c‸\n5) d'],
		['shifts a body when its number narrows', '8. a\n9. b‸\n10. c\n    note', '8. a\n\t1. b‸\n9. c\n   note'],
		['keeps the quote marks', '> - a\n> - b‸', '> - a\n>   - b‸', TWO_SPACES],
		[
			"leaves a fence's own indentation",
			'- a\n- b‸\n  ```\n  \tx\n  ```',
			'- a\n  - b‸\n    ```\n    \tx\n    ```',
			TWO_SPACES,
		],
		['takes selected siblings as one', '- a\n- «b\n- c»', '- a\n\t- «b\n\t- c»'],
		['spares the line at whose start a selection ends', '- a\n- «b\n»- c', '- a\n\t- «b\n»- c'],
		['takes each cursor once', '- a\n- b‸\n\t- c‸\n- d\n- e‸', '- a\n\t- b‸\n\t\t- c‸\n- d\n\t- e‸'],
		['is blocked on a first item', '- a‸\n- b', 'blocked'],
		['demotes a section with its subheadings', '# a‸\n## b\n```\n# c\n```\n# d', '## a‸\n### b\n```\n# c\n```\n# d'],
		['keeps setext to level 2, and then turns to ATX', 'a‸\n==\n\nb\n--', 'a‸\n--\n\n### b'],
		['refuses to pass level 6', '##### a‸\n###### b', 'heading-range'],
		['does not apply in body text', '# a\nte‸xt', 'not-applicable'],
		['does not apply in code', '- a\n- b\n  ```\n  c‸\n  ```', 'not-applicable'],
		['does not apply in a table', '- a\n- b\n\n  | c‸ |\n  |---|', 'not-applicable'],
		['does not apply in frontmatter', '---\n- a\n- b‸\n---', 'not-applicable'],
	]));

describe('outdent', () =>
	examples(outdent, [
		['goes after the parent, which keeps the later siblings', '- a\n\t- b‸\n\t\t- c\n\t- d', '- a\n\t- d\n- b‸\n\t- c'],
		['takes the marker and number', '1. a\n\t- b‸\n2. c', '1. a\n2. b‸\n3. c'],
		['keeps the tabs of a body', '- a\n\t- b‸\n\t\tnote', '- a\n- b‸\n\tnote'],
		['keeps two cursors in order', '- a\n\t- b‸\n\t- c\n\t- d‸', '- a\n\t- c\n- b‸\n- d‸'],
		['leaves a quote inside an item', '- a\n  > - b‸', '- a\n- b‸'],
		['is blocked at the top level', '- a‸', 'blocked'],
		['promotes a section', '## a‸\n### b', '# a‸\n## b'],
		['refuses to pass level 1', '# a‸', 'heading-range'],
	]));

describe('move up', () =>
	examples(moveUp, [
		['swaps subtrees around their gap', '- a\n\t- b\n\n- c‸', '- c‸\n\n- a\n\t- b'],
		['leaves the numbers in place', '9. a\n10. b‸\n    note', '9. b‸\n   note\n10. a'],
		['keeps all ones', '1. a\n1. b‸', '1. b‸\n1. a'],
		['enters the parent above', '- a\n\t- b\n- c\n\t- d‸', '- a\n\t- b\n\t- d‸\n- c'],
		['is blocked at the top of a list', '- a\n# h\n- b‸', 'blocked'],
		['is blocked by text between two lists', '- a\n\ntext\n\n- b‸', 'blocked'],
		['passes text between two children', '- a\n  - b\n\n  text\n  - c‸', '- a\n  - c‸\n  - b\n\n  text'],
		['enters the group above where groups are shown', '- a\n# h\n- b‸', '- a\n- b‸\n# h', GROUPED],
		['swaps sections and keeps the final newline', '# a\nx\n\n# b‸\n## c\n', '# b‸\n## c\n\n# a\nx\n'],
		['keeps a setext title from joining the text above', 'a\n=\n\n# b‸\ntext', '# b‸\ntext\n\na\n='],
		['stops a section at its parent', '# a\n## b‸', 'blocked'],
	]));

describe('move down', () =>
	examples(moveDown, [
		['moves a selection as one', '- «a\n- b»\n- c', '- c\n- «a\n- b»'],
		['takes along the line break that ends a selection', '«- a\n»- b\n- c', '- b\n«- a\n»- c'],
		['enters the parent below', '- a\n\t- b‸\n- c\n\t1. d', '- a\n- c\n\t1. b‸\n\t2. d'],
		['enters an empty group', '# a\n- b‸\n\n# c\n', '# a\n\n# c\n- b‸\n', GROUPED],
		['moves none if one is at its edge', '- a‸\n- b\n- c‸', 'blocked'],
		['refuses to move a section into an unclosed fence', '# a‸\n# b\n```', 'unsafe'],
	]));

describe('toggle', () =>
	examples(toggleTodos, [
		['closes open statuses', '- [ ] «a\n- [/] b»', '- [x] «a\n- [x] b»'],
		['opens closed ones', '- [X] «c\n- [-] d»', '- [ ] «c\n- [ ] d»'],
		['gives a plain item a checkbox', '1. a‸', '1. [ ] a‸'],
		['does not apply to a heading', '# a‸', 'not-applicable'],
	]));

describe('convert', () =>
	examples(convert, [
		[
			'makes a heading of an item, and a list of its children',
			'# h\n- a‸\n  note\n\t- b\n\t\t- c',
			'# h\n## a‸\nnote\n- b\n\t- c',
		],
		['takes in no later sibling', '# h\n1. a‸\n2. b\n\n## i', '# h\n1. b\n\n## a‸\n\n## i'],
		['keeps a last hash', '- Ticket #‸', '# Ticket # #‸'],
		['keeps several in order', '- «a\n- b»', '# «a\n# b»'],
		['keeps the indentation of code', '- [x] a‸\n  ```\n  \tb\n  ```', '# [x] a‸\n```\n\tb\n```'],
		['makes an item of a section', '# a‸\nnote\n- b\n## c\n- d\n# e', '- a‸\n  note\n\t- b\n\t- c\n\t\t- d\n# e'],
		['gives back the checkbox', '# [x] a‸\n\n> q', '- [x] a‸\n\n  > q'],
		['refuses to pass level 6', '###### h\n- a‸', 'heading-range'],
	]));

test.each([
	['a move key stops at the numbers', moveDown, '- [ ] a‸\n\n1. b', 'blocked'],
	['and at the bullets', moveUp, '- [ ] a\n1. b‸', 'blocked'],
	['also among children', moveDown, '- p\n\t- a‸\n\t1. b\n- q', 'blocked'],
	['a child enters no parent of the other list', moveDown, '- p\n\t- a‸\n1. q', 'blocked'],
	['a selection of both does not move', moveUp, '- a\n- «b\n1. c»', 'blocked'],
	['another bullet is the same list', moveDown, '- a‸\n* b', '* b\n* a‸'],
	['Tab nests a number under a bullet', indent, '- a\n1. b‸', '- a\n\t1. b‸'],
])('with bullets and numbers, %s', (_, operation, before, after) => expect(operate(operation, before)).toBe(after));

test('in a view, a todo that passes into the next list leaves the others in theirs', () =>
	expect(operate(moveDown, '- a\n- b‸\n\n1. c\n2. d', { isGroupShown: () => true })).toBe('- a\n\n1. c\n2. b‸\n3. d'));
