import { describe, expect, test } from 'vitest';
import { cycleFold, foldCompleted, foldLess, foldMore, foldToLevel } from '../../../src/core/cursor/folding';
import { readMarked } from '../../support/core.js';
import { mark, unmark } from '../../support/marked.js';

/** Returns the marked note with the folds that a plan leaves. */
function carryOut(plan, marked) {
	const { outline, selection, nodes } = readMarked(marked);
	const { folds, ...note } = unmark(marked);
	const canFold = (node) => outline.end(node) > node + 1;
	const isFolded = (node) => folds.includes(node);
	const { fold = [], unfold = [] } = plan({ outline, nodes, isRange: !selection.main.empty, canFold, isFolded });
	return mark({ ...note, folds: [...folds.filter((node) => !unfold.includes(node)), ...fold.filter(canFold)] });
}

const examples = (plan, rows) =>
	test.each(rows)('%s', (_, before, after) => expect(carryOut(plan, before)).toBe(after));

describe('fold more', () =>
	examples(foldMore, [
		['folds the parent of a leaf', '- a\n\t- b\n\t\t- c‸', '- a\n\t- b ⌄\n\t\t- c‸'],
		['goes on to the next ancestor', '- a\n\t- b‸ ⌄\n\t\t- c', '- a ⌄\n\t- b‸ ⌄\n\t\t- c'],
		['folds the deepest level of a range', '- «a\n\t- b\n\t\t- c»', '- «a\n\t- b ⌄\n\t\t- c»'],
	]));

describe('fold less', () =>
	examples(foldLess, [
		['opens a folded node alone', '- a‸ ⌄\n\t- b ⌄\n\t\t- c', '- a‸\n\t- b ⌄\n\t\t- c'],
		['opens the next level in an open one', '# a‸\n- b ⌄\n\t- c ⌄\n\t\t- d', '# a‸\n- b\n\t- c ⌄\n\t\t- d'],
	]));

describe('cycling', () =>
	examples(cycleFold, [
		['folds an open node', '- a‸\n\t- b\n\t\t- c', '- a‸ ⌄\n\t- b\n\t\t- c'],
		['then shows its children', '- a‸ ⌄\n\t- b\n\t\t- c', '- a‸\n\t- b ⌄\n\t\t- c'],
		['then shows everything', '- a‸\n\t- b ⌄\n\t\t- c', '- a‸\n\t- b\n\t\t- c'],
		['lets the first node decide for all', '- a‸\n\t- b\n- c‸ ⌄\n\t- d', '- a‸ ⌄\n\t- b\n- c‸ ⌄\n\t- d'],
	]));

describe('folding to level 2', () =>
	examples(foldToLevel(2), [
		['counts an item as one below its heading', '# a‸ ⌄\n- b\n\t- c\n## d\n- e', '# a‸\n- b ⌄\n\t- c\n## d ⌄\n- e'],
	]));

describe('folding what is completed', () =>
	examples(foldCompleted, [
		['spares open todos', '- [x] a‸\n\t- b\n- [ ] c\n\t- d', '- [x] a‸ ⌄\n\t- b\n- [ ] c\n\t- d'],
	]));
