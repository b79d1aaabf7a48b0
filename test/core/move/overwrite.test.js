import { expect, test } from 'vitest';
import { findAfterOverwrite } from '../../../src/core/move/overwrite';
import { outlineOf } from '../../support/core.js';

test.each([
	['each by itself, beside a twin of one', '- [ ] a\n- [ ] a\n- [ ] b', [1, 2], '- [ ] a', [], [1, 2]],
	['one of two', '- [ ] a\n- [ ] b', [0, 1], '# T\n- [ ] a', [1], [1]],
	['only as many twins as are missing', '- [ ] a\n- [ ] a', [0, 1], '# T\n\n- [ ] a', [2], [1]],
	['a done one for which an open one stands', '- [x] a\n', [0], '# T\n\n- [ ] a\n', [], [0]],
	['one whose body is gone', '- [ ] a\n  note', [0], '- [ ] a', [], [0]],
	['none that a template only adds to', '- [ ] a\n\t- b\n', [0], '# T\n* [ ] a\n    * b\n    * c\n', [1], []],
	['none that is ticked from outside', '# T\n- [ ] a\n', [1], '# T\n- [x] a ✅ 2030-01-01\n', [1], []],
	['none that recurs', '- [ ] a 1\n', [0], '- [ ] a 2\n- [x] a 1\n', [1], []],
	['one that a template of one line replaces', '- [ ] a\n', [0], '# T\n', [], [0]],
])('an outside change loses %s', (_, before, nodes, after, kept, lost) => {
	const places = findAfterOverwrite({ outline: outlineOf(before), nodes }, outlineOf(after));
	expect([[...places.values()], nodes.filter((node) => !places.has(node))]).toEqual([kept, lost]);
});
