// These keep the speed that docs/performance.md reports, by counting work where the benchmark takes time.
import { ChangeSet } from '@codemirror/state';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { transitionOfChanges, transitionOfEdit } from '../../src/core/tracking/transition';
import { indent, moveDown } from '../../src/core/operations/structure';
import { toggleTodos } from '../../src/core/operations/tick';
import { LineTree } from '../../src/core/parse/line-tree';
import { scanLine } from '../../src/core/parse/scan-line';
import { NoteForest } from '../../src/core/rows/note-forest';
import { RowRule } from '../../src/core/rows/row-rule';
import { TreeModel } from '../../src/core/rows/tree-model';
import { locate } from '../../src/core/tracking/locate';
import { SHAPES, TARGET, noteOf } from '../bench/notes.js';
import { lineOf, outlineOf } from '../support/core.js';

vi.mock('../../src/core/parse/scan-line', { spy: true });

const typing = (outline, [line]) => {
	const changes = ChangeSet.of({ from: outline.doc.line(line + 1).to, insert: 'a' }, outline.doc.length);
	return transitionOfChanges(outline, outline.apply(changes), changes);
};
const by = (operation) => (outline, nodes) => transitionOfEdit(operation(outline, nodes, { indentUnit: '\t' }));

describe.each(Object.keys(SHAPES))('in 50,000 lines shaped as %s', (shape) => {
	const text = noteOf(shape, 50_000);

	test('the first parse scans each kind of line once', () => {
		scanLine.mockClear();
		outlineOf(text);
		expect(scanLine).toHaveBeenCalled();
		expect(scanLine.mock.calls.length).toBeLessThan(50);
	});

	test.each([
		['typing', typing, {}],
		['typing under a filter', typing, { query: 'todo' }],
		['an indent', by(indent), {}],
		['a move', by(moveDown), {}],
		['a tick', by(toggleTodos), { status: 'open' }],
	])('%s scans a few lines, and looks at a few hundred for the rows in sight', (_, change, options) => {
		const outline = outlineOf(text);
		const rule = new RowRule(options);
		const model = new TreeModel(outline, rule);
		const forest = new NoteForest(false);
		forest.add({ note: { path: 'A.md' }, model });
		const line = lineOf(outline, TARGET);
		const first = model.rows.positionOf(line) - 20;
		const looks = vi.spyOn(rule, 'wantsKind');
		scanLine.mockClear();

		model.follow(change(outline, [line]));
		for (let position = first; position < first + 40; position++) forest.rowAt(position);
		expect(scanLine.mock.calls.length).toBeGreaterThan(0);
		expect(scanLine.mock.calls.length).toBeLessThan(12);
		expect(looks).toHaveBeenCalled();
		expect(looks.mock.calls.length).toBeLessThan(1500);
	});
});

test('progress is counted from the summaries of the line tree', () => {
	const outline = outlineOf(`# h${'\n- [ ] a\n- [x] b'.repeat(25_000)}`);
	const visits = vi.spyOn(LineTree.prototype, 'countTodos');
	onTestFinished(() => visits.mockRestore());
	expect(outline.progress(0)).toEqual({ closed: 25_000, total: 50_000 });
	expect(visits).toHaveBeenCalled();
	expect(visits.mock.calls.length).toBeLessThan(12);
});

test('a node is found again in an unchanged note without reading the others', () => {
	const [seen, current] = [outlineOf('- a\n- b'), outlineOf('- a\n- b')];
	const reads = vi.spyOn(current, 'nodeText');
	expect(locate({ outline: seen, nodes: [1] }, current).nodes).toEqual([1]);
	expect(reads).not.toHaveBeenCalled();
});
