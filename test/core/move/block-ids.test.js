import { expect, test } from 'vitest';
import { ensureBlockIds, subpathsOf } from '../../../src/core/move/block-ids';
import { readMarked, resultOf } from '../../support/core.js';

test.each([
	['- [ ] a‸ 📅 2030-01-01 \n\t- b', '- [ ] a 📅 2030-01-01 ^one\n\t- b', ['#^one']],
	['- a‸ ^Mine', '- a ^Mine', ['#^Mine']],
	['- a‸\n\t- b ^kid', '- a ^one\n\t- b ^kid', ['#^one']],
	['- a‸\n  more\n\n  apart', '- a\n  more ^one\n\n  apart', ['#^one']],
	['- a‸\n  ^below', '- a\n  ^below', ['#^below']],
	['- a‸\nmood:: good', '- a ^one\nmood:: good', ['#^one']],
	['- a‸\n- b‸\n- c ^ONE', '- a ^two\n- b ^three\n- c ^ONE', ['#^two', '#^three']],
	['# a\n## b\n# c\n## b‸', '# a\n## b\n# c\n## b', ['#c#b']],
	['# a: [[b]]‸', '# a: [[b]]', ['#a b']],
])('a link to %j', (marked, after, subpaths) => {
	const { outline, nodes } = readMarked(marked);
	const ids = ['one', 'two', 'three'];
	const edit = ensureBlockIds(() => ids.shift())(outline, nodes, {});
	expect([resultOf(edit), subpathsOf({ outline: edit.after, nodes })]).toEqual([after, subpaths]);
});

test('no id is written into code', () => {
	const { outline } = readMarked('- ‸```\n  a\n  ```');
	expect(ensureBlockIds(() => 'k')(outline, [0], {}).reason).toBe('unsafe');
});
