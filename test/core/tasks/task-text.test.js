import { expect, test } from 'vitest';
import { Edit } from '../../../src/core/edit/edit';
import { addTodo } from '../../../src/core/operations/add-item';
import { indent, moveDown } from '../../../src/core/operations/structure';
import { subtreesOf, extractNodes } from '../../../src/core/operations/transfer';
import { looseBody } from '../../../src/core/tasks/loose-body';
import { withLooseBodies } from '../../../src/core/tasks/with-loose-bodies';
import { parseTask, readTask, writeTask } from '../../../src/core/tasks/task-text';
import { lineOf, outlineOf, resultOf } from '../../support/core.js';
import { editableNote, wordsOf } from '../../support/notes.js';
import { Tally, check } from '../../support/property.js';
import { CHANGING_SHARES, isChange, randomStep, runStep } from '../../support/random-operations.js';

const remove = (outline, nodes) => extractNodes(subtreesOf(outline, nodes));

test.each([
	[
		'moves along as it is',
		moveDown,
		'- [ ] X\n\nnote\n- point\n- [ ] b\n\nother\n',
		'- [ ] b\n\nother\n- [ ] X\n\nnote\n- point\n',
	],
	['is indented with its task', indent, '- [ ] a\n- [ ] X\n\nnote', '- [ ] a\n\t- [ ] X\n\n\t  note'],
	[
		'joins the list of a task that is indented unlike the others',
		remove,
		'- [ ] a\n    - [ ] b\n- [ ] X\n  - one\n- two\n- [ ] c',
		'- [ ] a\n    - [ ] b\n- [ ] c',
	],
	['of a last subtask goes with the task', remove, '- [ ] X\n\t- [ ] s\n\nnote\n\n# h', '# h'],
	[
		'does not include footnotes or a callout of tasks',
		remove,
		'- [ ] X\n\nnote\n\n> [!n]\n> - [ ] b\n\n[^1]: c',
		'> [!n]\n> - [ ] b\n\n[^1]: c',
	],
])('an unindented body %s', (_, operation, before, after) => {
	const outline = outlineOf(before);
	const nodes = [lineOf(outline, 'X')];
	expect(resultOf(withLooseBodies(outline, (absorbed) => operation(absorbed, nodes, { indentUnit: '\t' })))).toBe(
		after,
	);
});

test.each([
	['- [ ] a\n\nnote', '- [ ] a\n\nnote\n\n- [ ] new'],
	['- [ ] a\n\nnote\n\n# h', '- [ ] a\n\nnote\n\n- [ ] new\n\n# h'],
	['- [ ] a\n\nnote\n- [ ] b', '- [ ] a\n\nnote\n- [ ] new\n- [ ] b'],
])('a task added below the unindented body of %j keeps its spacing', (before, after) => {
	const add = (absorbed) => addTodo(absorbed, { place: 'after', item: 0 }, 'new', '\t');
	expect(resultOf(withLooseBodies(outlineOf(before), add))).toBe(after);
});

test('a task is read with its body, indented or not', () => {
	const outline = outlineOf('- [ ] a ^id\n\tone\n\t\t- deep\n\ntwo\n- [ ] b\n\t- [ ] s\n\n\tlast');
	expect(readTask(outline, 5).body).toBe('last');
	expect(readTask(outline, 0)).toEqual({ title: 'a', body: 'one\n\t- deep\n\ntwo' });
});

test.each([
	['- [ ] a\n- [ ] b', 'new\nnote\n\n# not a heading', '- [ ] new\n\n\tnote\n\n\t# not a heading\n- [ ] b'],
	['- [ ] a\n\nold\n- [ ] b', 'a\n\nnote', '- [ ] a\n\n\tnote\n- [ ] b'],
	['- [ ] a\n  old\n  - [ ] s', 'a\n\n- point', '- [ ] a\n\n  - point\n  - [ ] s'],
	['- [ ] a\n\n\told\n- [ ] b', 'a', '- [ ] a\n- [ ] b'],
	['- [ ] a\n\t- [ ] s\n\n\tlast\n- [ ] b', 'a\n\nlast!', '- [ ] a\n\n\tlast!\n\t- [ ] s\n- [ ] b'],
	['> - [ ] a', 'a\none\n\ntwo', '> - [ ] a\n>\n> \tone\n>\n> \ttwo'],
	['- [ ] a\n\t- [ ] s', 'a\n```', 'unsafe'],
])('%j is saved from %j', (before, typed, after) =>
	expect(resultOf(writeTask(outlineOf(before), 0, parseTask(typed), '\t'))).toBe(after),
);

test('no operation in a task file drops what the view does not show', () => {
	const names = Object.keys(CHANGING_SHARES).filter((name) => !['extract', 'insert', 'convert'].includes(name));
	const steps = randomStep.filter(({ name }) => names.includes(name));
	const hasLooseBody = (outline) =>
		[...outline.nodes()].some((node) => outline.at(node).todos && looseBody(outline, node));
	const notes = editableNote.filter((text) => hasLooseBody(outlineOf(text)));
	const tally = new Tally();
	check(600, notes, steps, (text, step) => {
		const outcome = withLooseBodies(outlineOf(text), (absorbed) => runStep(absorbed, step).outcome);
		tally.count(step.name, isChange(outcome));
		if (outcome.ok) expect(wordsOf(resultOf(outcome)).sort()).toEqual(wordsOf(text).sort());
		expect(resultOf(withLooseBodies(outlineOf(text), Edit.none))).toBe(text);
	});
	tally.expectShares(Object.fromEntries(names.map((name) => [name, CHANGING_SHARES[name]])));
});

test('notes that are typed after a checklist are read back', () => {
	const { after } = writeTask(outlineOf('- [ ] a'), 0, { body: '- [ ] b\n- [ ] c\nmy notes' }, '\t');
	expect(readTask(after, 0).body).toBe('my notes');
	expect(readTask(after, 3).body).toBe('');
});
