import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyToStored, toDoc } from '../../../src/core/text/note-text';
import { Outline } from '../../../src/core/outline/outline';
import { lineOf, outlineOf } from '../../support/core.js';
import { editableNote, soup, storedForm, wordsOf } from '../../support/notes.js';
import { commonmarkRoles, commonmarkShape, ownShape } from '../../support/other-parsers.js';
import { Tally, check } from '../../support/property.js';
import { CHANGING_SHARES, isChange, randomStep, runStep } from '../../support/random-operations.js';

const anyNote = fc.oneof(soup, { weight: 2, arbitrary: editableNote });
const steps = fc.array(randomStep, { minLength: 4, maxLength: 12 });

/** Calls `inspect` after each step that is not refused, and counts by operation the steps that change the text. */
function runAll(tally, text, sequence, inspect, onRefusal = () => {}) {
	let outline = outlineOf(text);
	sequence.forEach((step, index) => {
		const result = runStep(outline, step, 1000 + index * 3);
		tally.count(step.name, isChange(result.outcome));
		if (!result.outcome.ok) return onRefusal(result.outcome.reason, outline, step);
		const isActedOn = (line) => result.nodes.some((node) => outline.contains(node, line));
		const after = result.outcome.changes.apply(outline.doc);
		try {
			inspect({ ...result, before: outline, after: after.toString(), isActedOn });
		} catch (error) {
			error.message += `\n${JSON.stringify([outline.doc.toString(), step, result.nodes, after.toString()])}`;
			throw error;
		}
		outline = Outline.of(after);
	});
}

const linesByWord = (text) => new Map(text.split('\n').flatMap((line) => wordsOf(line).map((word) => [word, line])));

test('no content is lost or doubled', () => {
	const tally = new Tally();
	check(400, anyNote, steps, (text, sequence) =>
		runAll(tally, text, sequence, ({ before, after, outcome, isLeaving, isActedOn, arriving = '' }) => {
			const staying = before.doc.toJSON().filter((_, line) => !(isLeaving && isActedOn(line)));
			const contentOf = (lines) => lines.flatMap((line) => /w\d+z.*/.exec(line)?.[0] ?? []).sort();
			expect(contentOf(after.split('\n'))).toEqual(contentOf([...staying, ...arriving.split('\n')]));
			expect(outcome.after.doc.toString()).toBe(after);
		}),
	);
	tally.expectShares(CHANGING_SHARES);
});

test('other lines keep their bytes and their order, but for renumbering', () => {
	const tally = new Tally();
	check(300, editableNote, steps, (text, sequence) =>
		runAll(tally, text, sequence, ({ before, after, isActedOn, nodes }) => {
			const now = linesByWord(after);
			const others = before.doc
				.toJSON()
				.flatMap((text, line) => (isActedOn(line) ? [] : wordsOf(text).map((word) => ({ word, text, line }))));
			const isNumbered = (line) => before.isItem(line) && /\d[.)] /.test(before.lineText(line));
			for (const { word, text, line } of others) {
				const mayShift = [line, ...before.ancestors(line)].some(isNumbered);
				const essence = (line) => (mayShift ? line.replace(/^[>\s]*\d*/, '') : line);
				expect(essence(now.get(word))).toBe(essence(text));
			}
			const words = others.map(({ word }) => word);
			expect(wordsOf(after).filter((word) => words.includes(word))).toEqual(words);
			if (after && nodes.length) expect(after.endsWith('\n')).toBe(before.doc.toString().endsWith('\n'));
		}),
	);
	tally.expectShares(CHANGING_SHARES);
});

test('CommonMark reads the intended tree', () => {
	const tally = new Tally();
	check(300, editableNote, steps, (text, sequence) =>
		runAll(tally, text, sequence, ({ before, after, nodes, parent, isLeaving, isConverted, isActedOn }) => {
			expect(commonmarkShape(after)).toEqual(ownShape(outlineOf(after)));
			const wordOn = (line) => (line === null ? null : wordsOf(before.lineText(line))[0]);
			const roots = nodes.filter((node) => !nodes.some((other) => other !== node && before.contains(other, node)));
			const moved = new Set(roots.map(wordOn));
			const now = commonmarkRoles(after);
			for (const [word, role] of commonmarkRoles(before.doc.toString())) {
				if ((isLeaving || isConverted) && isActedOn(lineOf(before, word))) continue;
				if (!moved.has(word)) expect([word, now.get(word)]).toEqual([word, role]);
				else if (tally.count('known parent', parent !== undefined))
					expect(now.get(word)).toEqual({ kind: 'item', owner: wordOn(parent) });
			}
		}),
	);
	tally.expectShares({ ...CHANGING_SHARES, 'known parent': 0.2 });
});

test('an edit of a well-formed note is never refused as unsafe', () => {
	const tally = new Tally();
	const onRefusal = (reason, outline, step) =>
		expect(reason, JSON.stringify([outline.doc.toString(), step])).not.toBe('unsafe');
	check(300, editableNote, steps, (text, sequence) => runAll(tally, text, sequence, () => {}, onRefusal));
	tally.expectShares(CHANGING_SHARES);
});

test('a file gets the same edit as an editor, and keeps its form', () => {
	const tally = new Tally();
	check(200, anyNote, steps, storedForm, (text, sequence, store) =>
		runAll(tally, text, sequence, ({ before, after, outcome }) => {
			const stored = store(before.doc.toString());
			const written = applyToStored(stored, outcome.changes);
			expect(toDoc(written).toString()).toBe(after);
			const hasOneLineEnd = before.lineCount > 1 && new Set(store('\n\n').match(/\r\n?|\n/g)).size === 1;
			if (tally.count('one kind of line end', hasOneLineEnd)) expect(written).toBe(store(after));
		}),
	);
	tally.expectShares({ ...CHANGING_SHARES, 'one kind of line end': 0.35 });
});
