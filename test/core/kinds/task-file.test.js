import { describe, expect, test } from 'vitest';
import { moveDown, moveUp } from '../../../src/core/operations/structure';
import { hasTextOutsideTasks } from '../../../src/core/tasks/other-text';
import { outlineOf } from '../../support/core.js';
import { change } from '../../support/todos.js';

const GROUPED = { isGroupShown: () => true };
const examples = (rows) =>
	test.each(rows)('%s', async (_, before, what, after) =>
		expect(await change('Tasks/A.md', before, what, GROUPED)).toBe(after),
	);

describe.each([
	'---\n\ntext',
	'```tasks\nnot done\n```\ntext',
	'> [!todo]\n> ```dataview\n> TASK\n> ```',
	'%%\ntext\n%%',
])('the footer %j', (footer) =>
	examples([
		['stays when the last task goes', `- [ ] a\n- [ ] X\n\nnote\n\n${footer}`, 'remove', `- [ ] a\n\n${footer}`],
		['stays when that moves', `- [ ] a\n- [ ] X\n\n${footer}`, moveUp, `- [ ] X\n- [ ] a\n\n${footer}`],
		['stays when its section moves', `# a\n# X\n- [ ] b\n\n${footer}`, moveUp, `# X\n- [ ] b\n# a\n\n${footer}`],
		[
			'has tasks arrive above it',
			`- [ ] a\n\nnote\n\n${footer}`,
			'add note-end',
			`- [ ] a\n\nnote\n\n- [ ] new\n\n${footer}`,
		],
		[
			'also directly under a heading',
			`- [ ] X\n# H\n\n${footer}`,
			'place under-heading H',
			`# H\n\n- [ ] X\n\n${footer}`,
		],
		['also in an emptied list', `About\n\n${footer}`, 'add note-end', `About\n\n- [ ] new\n\n${footer}`],
	]),
);

describe('a task', () =>
	examples([
		[
			'owns a rule in the middle of the list, also once it is last',
			'- [ ] X\n\n***\n\nnote\n- [ ] a',
			moveDown,
			'- [ ] a\n- [ ] X\n\n  ***\n\n  note',
		],
		['keeps the bytes of its body when the task below goes', '- [ ] a\n\n***\n\n- [ ] X', 'remove', '- [ ] a\n\n***'],
		[
			'keeps its notes unindented when its number gets wider',
			'9. [ ] X\n\nmine\n\n10. [ ] a\n\nits\n',
			moveDown,
			'9. [ ] a\n\nits\n\n10. [ ] X\n\nmine\n',
		],
		['or narrower', '9. [ ] X\n10. [ ] a\n\nits\n', 'remove', '9. [ ] a\n\nits\n'],
		['owns prose directly below it', '- [ ] X\nmine\n- [ ] a\nits', moveDown, '- [ ] a\nits\n- [ ] X\nmine'],
		['takes that when it goes', '- [ ] a\n- [ ] X\nmine\n\nmore\n', 'remove', '- [ ] a\n'],
		['but leaves a field below that', '- [ ] a\n- [ ] X\nmine\nmood:: good', 'remove', '- [ ] a\nmood:: good'],
		['has a new task below that prose', '- [ ] a\nits\n- [ ] b', 'add after a', '- [ ] a\nits\n- [ ] new\n- [ ] b'],
		['owns prose below a plain item of its body', '- [ ] X\n- point\nmine\n- [ ] a', 'remove', '- [ ] a'],
		['leaves its parent’s text', '- [ ] a\n\t- [ ] X\n\tabout a\nmore', 'remove', '- [ ] a\n\tabout a\nmore'],
		['owns prose with indented points', '- [ ] X\nmine:\n\t- point\n\n\ttext\n- [ ] a', 'remove', '- [ ] a'],
		['owns other code', '- [ ] a\n- [ ] X\n\n```sh\nls\n```', 'remove', '- [ ] a'],
		[
			'does not own the note’s field, or what follows it',
			'- [ ] a\n- [ ] X\nmood:: good\n\ntext',
			'remove',
			'- [ ] a\nmood:: good\n\ntext',
		],
		['goes below a heading’s text', '- [ ] X\n# H\ntext', 'place under-heading H', '# H\ntext\n\n- [ ] X'],
		[
			'goes below a heading’s list and text',
			'- [ ] X\n# H\n- point\n\ntext',
			'place list-end H',
			'# H\n- point\n\ntext\n\n- [ ] X',
		],
		[
			'does so by key too',
			'- [ ] X\n# H\n- point\n\ntext\n\n- [ ] a',
			moveDown,
			'# H\n- point\n\ntext\n\n- [ ] X\n- [ ] a',
		],
	]));

test.each([
	['---\nk: v\n---\n# H\n- [ ] a\n\nnote\n\n## I\n', false],
	['text\n- [ ] a', true],
	['# H\n- point', true],
	['- [ ] a\n\n```tasks\n```', true],
])('%j has text outside its tasks: %s', (text, has) => expect(hasTextOutsideTasks(outlineOf(text))).toBe(has));
