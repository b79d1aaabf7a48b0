import { expect, test } from 'vitest';
import { duplicate } from '../../../src/core/operations/duplicate';
import { operate } from '../../support/core.js';
import { change } from '../../support/todos.js';

test.each([
	['no id at any depth', '- a‸ ^k\n\t- b ^l\n\t  more ^m', '- a‸ ^k\n\t- b ^l\n\t  more ^m\n- a\n\t- b\n\t  more'],
	['no id on a line of its own', '- a‸\n  ^k\n- z', '- a‸\n  ^k\n- a\n- z'],
	['an item that is only an id', '- [ ] ^k‸', '- [ ] ^k‸\n- [ ] '],
	[
		'what only looks like an id',
		'- 2^k‸\n  ```\n  x ^y\n  ```',
		'- 2^k‸\n  ```\n  x ^y\n  ```\n- 2^k\n  ```\n  x ^y\n  ```',
	],
	['numbers go on', '1. a‸\n2. b\n', '1. a‸\n2. a\n3. b\n'],
	['in a callout', '> [!note]\n> - a‸\n>   - b', '> [!note]\n> - a‸\n>   - b\n> - a\n>   - b'],
	['siblings as one block', '- «a\n- b»\n- c', '- «a\n- b»\n- a\n- b\n- c'],
	['apart, each after itself', '- a‸ ^k\n  ^l\n- b\n\t- c‸', '- a‸ ^k\n  ^l\n- a\n- b\n\t- c‸\n\t- c'],
	['a section', '# a‸\ntext\n\n^k\n\n## b\n\n# c', '# a‸\ntext\n\n^k\n\n## b\n\n# a\ntext\n\n## b\n\n# c'],
	['the only section', '# a‸\n\ntext', '# a‸\n\ntext\n\n# a\n\ntext'],
	['not the lines of the note', '- a‸\nmood:: good', '- a‸\n- a\nmood:: good'],
])('duplicating: %s', (_, before, after) => expect(operate(duplicate, before)).toBe(after));

test('a duplicate of a task has its unindented notes', async () => {
	expect(await change('Tasks/A.md', '- [ ] X\n\nnotes\n', duplicate)).toBe('- [ ] X\n\nnotes\n\n- [ ] X\n\n  notes\n');
});

test('a duplicate that would take the note past its limit is refused', () => {
	expect(operate(duplicate, `- ‸${'a'.repeat(6_000_000)}`)).toBe('too-much');
});
