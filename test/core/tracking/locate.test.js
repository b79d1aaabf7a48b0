import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/core/edit/minimal-changes';
import { moveDown } from '../../../src/core/operations/structure';
import { transitionOfChanges, transitionOfEdit, transitionSince } from '../../../src/core/tracking/transition';
import { locate } from '../../../src/core/tracking/locate';
import { outlineOf, readMarked } from '../../support/core.js';

test.each([
	['below new lines', '- a\n- b‸', '- x\n- a\n- b', [2]],
	['after a tick and an indent', '- a\n- [ ] b‸', '- a\n\t- [x] b', [1]],
	['among twins, in an untouched part', '- a\n- a‸\n- b', '- a\n- a\n- c', [1]],
	['among twins, by its parent', '- p\n\t- a\n- q\n\t- a‸', '- q\n\t- a\n- r\n- p\n\t- a\n- s', [1]],
	['not once it is reworded', '- a‸', '- b', 'gone'],
	['not once it is code', '- a‸', '```\n- a\n```', 'gone'],
	['not when one of two twins went', '- a‸\n- a', '- a', 'ambiguous'],
])('a node is found again %s', (...[, seen, now, expected]) => {
	const located = locate(readMarked(seen), outlineOf(now));
	expect(located.nodes ?? located.reason).toEqual(expected);
});

test.each([
	['a rewording', '- a\n- b‸', '- a\n- bc', 1],
	['a swap', '- a\n- b‸\n- c', '- b\n- a\n- c', 0],
	['no deletion', '- a\n- b‸\n- c', '- a\n- c', null],
])('a row follows %s', (...[, seen, now, expected]) => {
	const { outline, nodes } = readMarked(seen);
	const after = outlineOf(now);
	expect(transitionOfChanges(outline, after, changesBetween(outline.doc, after.doc)).follow(nodes[0])).toBe(expected);
});

test.each([
	['the edit that starts from its text', '- a\n- a', 1],
	['no edit that starts from another text', '- a\n- b', 0],
])('a row follows %s', (_, seen, expected) => {
	const edit = moveDown(outlineOf('- a\n- a'), [0], { indentUnit: '\t' });
	expect(transitionSince(outlineOf(seen), edit.after, transitionOfEdit(edit)).follow(0)).toBe(expected);
});
