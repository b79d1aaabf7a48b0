import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { addTodo } from '../../../src/core/operations/add-item';
import { sortByText } from '../../../src/core/operations/sort';
import { moveDown, readingFar } from '../../../src/core/operations/structure';
import { toggleTodos } from '../../../src/core/operations/tick';
import { Outline } from '../../../src/core/outline/outline';
import { ScanMemo } from '../../../src/core/parse/scan-memo';
import { hasTextOutsideTasks } from '../../../src/core/tasks/other-text';
import { NoteRules } from '../../../src/vault/note-rules';
import { TARGET, taskListOf } from '../../bench/notes.js';
import { lineOf, outlineOf, resultOf } from '../../support/core.js';
import { Tally, check } from '../../support/property.js';
import { isChange, randomStep, runStep } from '../../support/random-operations.js';

const rules = new NoteRules({ indentUnit: '\t', ticking: {}, hasTaskFilePath: true });

const task = fc.tuple(
	fc.constantFrom(...Array(9).fill(''), '## Heading\n\n'),
	fc.constantFrom('', '', '', '\t- [ ] sub\n', '\t- [ ] sub\n\t- [x] sub\n'),
	fc.constantFrom('', '\nnote\n\n', '\nnote\n\n', '\nnote\n', '\nnote\n\n> more\n\n', '\n***\n\nnote\n\n', '\tnote\n'),
);
const longList = fc
	.tuple(fc.array(task, { minLength: 12, maxLength: 30, size: 'max' }), fc.boolean())
	.map(([tasks, isNumbered]) =>
		tasks.map(([above, sub, body], at) => `${above}${isNumbered ? '1.' : '-'} [ ] t${at}\n${sub}${body}`).join(''),
	);

test('indenting only the bodies near an edit gives what indenting all of them does', () => {
	const tally = new Tally();
	const steps = randomStep.filter(({ name }) => name !== 'sort');
	check(400, longList, steps, (text, step) => {
		const outline = outlineOf(text);
		const operation = (read) => runStep(read, step, 0).outcome;
		const { nodes } = runStep(outline, step, 0);
		const [near, all] = [operation, readingFar((read) => operation(read))].map((each) =>
			rules.run(outline, nodes, each),
		);
		tally.count('the list changes', isChange(all));
		// Among siblings the gaps keep their places, and far apart two tasks are no siblings until all bodies are indented.
		const seen = (outcome) => resultOf(outcome).replace(/\n+/g, step.name === 'place' ? '\n' : '$&');
		expect(seen(near)).toBe(seen(all));
	});
	tally.expectShares({ 'the list changes': 0.4 });
});

test('a sort reaches the whole list', () => {
	const listOf = (numbers) => numbers.map((number) => `- [ ] ${number}\n\nnote ${number}\n`).join('\n');
	const numbers = Array.from({ length: 30 }, (_, index) => index);
	const outcome = rules.run(outlineOf(listOf([...numbers.slice(1), 0])), [0], sortByText);
	expect(resultOf(outcome)).toBe(listOf(numbers));
});

test.each([
	['a move', moveDown, true],
	['a tick', toggleTodos, true],
	['a new task', (read) => addTodo(read, { place: 'after', item: 0 }, 'new', '\t'), false],
])('%s among 3,000 tasks with unindented notes reads a few lines', (_, operation, isAtTarget) => {
	const outline = outlineOf(taskListOf(3000));
	const nodes = isAtTarget ? [lineOf(outline, TARGET)] : [];
	const looks = vi.spyOn(Outline.prototype, 'at');
	const scans = vi.spyOn(ScanMemo.prototype, 'scan');
	const outcome = rules.run(outline, nodes, operation);
	expect([isChange(outcome), hasTextOutsideTasks(outcome.after)]).toEqual([true, false]);
	const counts = [looks.mock.calls.length, scans.mock.calls.length];
	vi.restoreAllMocks();
	expect(Math.max(...counts)).toBeLessThan(1500);
});
