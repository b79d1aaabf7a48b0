import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editOfChanges } from '../../../src/core/edit/from-changes';
import { toDoc } from '../../../src/core/text/note-text';
import { indent } from '../../../src/core/operations/structure';
import { subtreesOf, extractNodes, insertNodes } from '../../../src/core/operations/transfer';
import { revertEdit } from '../../../src/core/tracking/revert-edit';
import { diffTexts } from '../../../src/core/text/text-diff';
import { lineOf, outlineOf, resultOf } from '../../support/core.js';
import { editableNote, soup, wordsOf } from '../../support/notes.js';
import { Tally, check, pick } from '../../support/property.js';
import { CHANGING_SHARES, isChange, randomStep, runStep } from '../../support/random-operations.js';

const reverted = (edit, now) => {
	const revert = revertEdit(edit, outlineOf(now));
	return revert && resultOf(revert);
};

test.each([
	['edits above and below', '- a\n- X\n- b', 'top\n\n- a!\n- b\n- c', 'top\n\n- a!\n- X\n- b\n- c'],
	['a tick on a renumbered item', '1. X\n2. [ ] a', '1. [x] a', '1. X\n2. [x] a'],
	['a child added at the seam', '- a\n- X\n- b', '- a\n\t- new\n- b', '- a\n\t- new\n- X\n- b'],
	['an item added at the seam', '- a\n\t- X\n', '- a\n- new\n', '- a\n\t- X\n- new\n'],
	['typing at the end of the note', '- a\n- X', '- ab', '- ab\n- X'],
	['an undo by other means', '- a\n- [ ] X\n- b', '- a\n- [x] X\n- b!', null],
	['its block id was given to another', '- a\n- X ^k\n- b', '- a\n- b\n- c ^K', null],
	['its footnote was defined anew', '- a\n- X\n\n  [^1]: x\n- b', '- a\n- b\n\n[^1]: y', null],
	['typing, with a block id that was always doubled', '- a ^k\n- X ^k\n- b', '- a ^k\n- b!', '- a ^k\n- X ^k\n- b!'],
	['a fence opened above', '- a\n\n# h\n- X\n', '```\n- a\n\n# h\n', null],
])('a removal is reverted after %s', (_, before, now, result) => {
	const outline = outlineOf(before);
	expect(reverted(extractNodes(subtreesOf(outline, [lineOf(outline, 'X')])), now)).toBe(result);
});

test.each([
	['stays', '- a!\n- [ ] X\n- b\n', '- a!\n- b\n'],
	['was ticked', '- a\n- [x] X\n', null],
	['was added to', '- a\n- [ ] X!\n', null],
	['got a child', '- a\n- [ ] X\n\t- b\n', null],
])('an arrival that %s', (_, now, result) => {
	const edit = insertNodes(outlineOf('- a\n'), subtreesOf(outlineOf('- [ ] X'), [0]), { place: 'note-end' }, '\t');
	expect(reverted(edit, now)).toBe(result);
});

test.each([
	['text above', 'top\n\n- a\n\t- X', 'top\n\n- a\n- X'],
	['a sibling that it would take in', '- a\n\t- X\n\t- new', null],
])('an indent is reverted after %s', (_, now, result) =>
	expect(reverted(indent(outlineOf('- a\n- X'), [1], { indentUnit: '\t' }), now)).toBe(result),
);

test('the difference of any two texts turns one into the other', () => {
	check(400, soup, soup, (a, b) => {
		const changes = diffTexts(toDoc(a), toDoc(b));
		expect(resultOf(editOfChanges(outlineOf(a), changes))).toBe(b);
	});
});

test('an inverted edit restores the text, and takes each line back to where it was', () => {
	const tally = new Tally();
	check(1200, editableNote, randomStep, (text, step) => {
		const { outcome } = runStep(outlineOf(text), step, 1000);
		if (!tally.count(step.name, isChange(outcome))) return;
		const inverted = outcome.inverted();
		expect(resultOf(inverted)).toBe(text);
		const oldWords = wordsOf(text);
		for (const word of wordsOf(resultOf(outcome)))
			expect(inverted.lines.map(lineOf(outcome.after, word))).toBe(
				oldWords.includes(word) ? lineOf(outcome.before, word) : null,
			);
	});
	tally.expectShares(CHANGING_SHARES);
});

test('any edit is reverted exactly after typing in a line that it left alone', () => {
	const tally = new Tally();
	check(1200, editableNote, randomStep, fc.nat(), (text, step, index) => {
		const { outcome } = runStep(outlineOf(text), step, 1000);
		const isLeftAlone = (word) => {
			const { from, to } = outcome.before.doc.line(lineOf(outcome.before, word) + 1);
			return !outcome.changes.touchesRange(from, to);
		};
		const words = isChange(outcome) ? wordsOf(text).filter(isLeftAlone) : [];
		const typeIn = (note) => note.replace(pick(words, index), '$&!');
		const result = words.length ? reverted(outcome, typeIn(resultOf(outcome))) : null;
		if (words.length) tally.count('reverted', result !== null);
		if (tally.count(step.name, result !== null)) expect(result).toBe(typeIn(text));
	});
	tally.expectShares({ ...CHANGING_SHARES, reverted: 0.8 });
});

test('a revert after other edits keeps their work, and loses or doubles nothing', () => {
	const tally = new Tally();
	const exchange = randomStep.filter(({ name }) => name === 'extract' || name === 'insert');
	check(400, editableNote, exchange, randomStep, (text, step, laterStep) => {
		const { outcome } = runStep(outlineOf(text), step, 1000);
		if (outcome.ok) expect(reverted(outcome, resultOf(outcome))).toBe(text);
		const later = outcome.ok ? runStep(outcome.after, laterStep, 2000).outcome : outcome;
		const result = isChange(later) ? reverted(outcome, resultOf(later)) : null;
		if (!tally.count(step.name, result !== null)) return;
		const [before, after, now] = [text, resultOf(outcome), resultOf(later)].map(wordsOf);
		const [arrived, left] = [
			after.filter((word) => !before.includes(word)),
			before.filter((word) => !after.includes(word)),
		];
		expect(wordsOf(result).sort()).toEqual([...now.filter((word) => !arrived.includes(word)), ...left].sort());
	});
	tally.expectShares({ extract: 0.15, insert: 0.15 });
});
