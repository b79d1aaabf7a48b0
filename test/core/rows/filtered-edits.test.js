import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsOfNotes } from '../../../src/core/export/rows';
import { RowRule } from '../../../src/core/rows/row-rule';
import { TreeModel } from '../../../src/core/rows/tree-model';
import { transitionOfChanges, transitionOfEdit } from '../../../src/core/tracking/transition';
import { outlineOf } from '../../support/core.js';
import { dated } from '../../support/days.js';
import { messyNote, soup } from '../../support/notes.js';
import { Tally, check } from '../../support/property.js';
import { randomStep, runStep } from '../../support/random-operations.js';

const TODAY = '2030-01-10';
const NOT_YET = ' 🛫 2030-01-11';

const linesOf = ({ rows }) => Array.from({ length: rows.count }, (_, position) => rows.lineOf(position));

function type(model, change) {
	const changes = ChangeSet.of(change, model.outline.doc.length);
	model.follow(transitionOfChanges(model.outline, model.outline.apply(changes), changes));
}

test('rows that follow edits of tags, properties and start dates are those of a fresh model', () => {
	const properties = fc.constantFrom('', '---\ntags: a\n---\n', '---\ntags:\n- b\n- c\n---\n', '---\ntags: x\n---\n');
	const manySubtasks = fc.nat(80).map((count) => `- [ ] p${'\n\t- [ ] s'.repeat(count)}`);
	const body = fc.array(fc.oneof(messyNote, soup, manySubtasks), { minLength: 1, maxLength: 8 });
	const options = fc.record({
		content: fc.constantFrom('todos', 'outline'),
		status: fc.constantFrom('all', 'open', 'next'),
		query: fc.constantFrom('', '#a', '-#a', '#a OR #b', '-#a OR 1', '-#b -z1', '#a -#b'),
		isFlat: fc.boolean(),
		today: fc.constant(TODAY),
	});
	const typing = fc.record({
		line: fc.oneof(fc.nat(4), fc.nat()),
		erased: fc.constantFrom(0, 0, 0, 1, 2),
		insert: fc.constantFrom('', ' #a', ' #b', ' a', '-', '\n', NOT_YET, ' %% #a', ' %%'),
	});
	const steps = fc.array(fc.oneof(randomStep, typing, typing), { minLength: 1, maxLength: 8 });
	const tally = new Tally();
	check(200, properties, body, options, steps, (properties, body, options, steps) => {
		const model = new TreeModel(outlineOf(properties + body.join('\n\n')), new RowRule(options));
		for (const step of steps) {
			const { outline } = model;
			const oldLines = linesOf(model);
			if ('erased' in step) {
				const { from, to } = outline.doc.line((step.line % outline.lineCount) + 1);
				type(model, { from: Math.max(from, to - step.erased), to, insert: step.insert });
			} else {
				const { outcome } = runStep(outline, step, 1000);
				if (outcome.ok) model.follow(transitionOfEdit(outcome));
			}
			model.endLingering();
			const fresh = new TreeModel(outlineOf(model.outline.doc.toString()), new RowRule(options));
			// A heading that lost its last todo keeps its row while nothing is filtered.
			if (!model.rule.isFiltering) continue;
			expect(linesOf(model)).toEqual([...fresh.rowLines()]);
			expect(model.progress(null)).toEqual(fresh.progress(null));
			tally.count('the rows change', linesOf(model).join() !== oldLines.join());
		}
	});
	tally.expectShares({ 'the rows change': 0.08 });
});

const nextSteps = (text) => new TreeModel(outlineOf(text), new RowRule({ status: 'next', isFlat: true, today: TODAY }));

test.each([
	[`- [ ] a${NOT_YET}\n- [ ] b\n- [ ] c`, [1]],
	[`- [ ] a 🛫 ${TODAY}\n- [ ] b`, [0]],
	['- [ ] a [start:: 2030-01-11]\n- [ ] b', [1]],
	[`- [ ] a\n ${NOT_YET}\n- [ ] b`, [2]],
	['- [ ] a ⏳ 2030-01-11 📅 2030-01-11\n- [ ] b', [0]],
	[`- [ ] p${NOT_YET}\n\t- [ ] a\n- [ ] b`, [2]],
	[`- [ ] p\n\t- [ ] q${NOT_YET}\n\t\t- [ ] a\n\t- [ ] b`, [3]],
	[`- [ ] p\n\t- [ ] a${NOT_YET}`, []],
	[`- p${NOT_YET}\n\t- [ ] a`, [1]],
])('the next steps of %j are at %j', (text, lines) => expect(linesOf(nextSteps(text))).toEqual(lines));

test('a start date that is typed hands the next step on, however far', () => {
	const model = nextSteps(`- [ ] a${'\n- [x] b'.repeat(200)}\n- [ ] c`);
	expect(linesOf(model)).toEqual([0]);
	type(model, { from: 7, insert: NOT_YET });
	expect(linesOf(model)).toEqual([201]);
	type(model, { from: 6 + NOT_YET.length, to: 7 + NOT_YET.length, insert: '0' });
	expect(linesOf(model)).toEqual([0]);
});

test('exported next steps are those of today', () => {
	const notes = new Map([[{ path: 'A.md' }, outlineOf(dated('- [ ] a 🛫 {1}\n- [ ] b 🛫 {0}'))]]);
	expect(rowsOfNotes(notes, { status: 'next' }, false, () => false)).toMatchObject([{ line: 2 }]);
});

test('a comment that is closed far below takes a tag from a todo and all its subtasks', () => {
	const model = new TreeModel(outlineOf(`- [ ] p %% #a${'\n\t- [ ] s'.repeat(200)}`), new RowRule({ query: '#a' }));
	const { length } = model.outline.doc;
	expect(model.rows.count).toBe(201);
	type(model, { from: length, insert: ' %%' });
	expect(model.rows.count).toBe(0);
	type(model, { from: length, to: length + 3 });
	expect(model.rows.count).toBe(201);
});
