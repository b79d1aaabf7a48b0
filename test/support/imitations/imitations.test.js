// Each expected text is what the real plugin gives.
import { expect, test } from 'vitest';
import { kanbanCards, kanbanSave } from './kanban.js';
import { tasksToggle } from './tasks.js';

test.each([
	[{}, '- [X] a  ^id ', '- [x] a ✅ 2030-06-01 ^id'],
	[{}, '-\t[ ] a', '- [ ]\t[ ] a'],
	[{}, '- [ ] a 🏁 delete', ''],
	[{}, '- [ ] a 📅 2030-01-31 🔁 every month 🏁 delete', '- [ ] a 🔁 every month 🏁 delete 📅 2030-02-28'],
	[{ format: 'dataview' }, '- [ ] a', '- [x] a  [completion:: 2030-06-01]'],
	[{ globalFilter: '#task' }, '- [?] a', '- [] a'],
])('Tasks with %j toggles %j', (options, line, expected) => {
	expect(tasksToggle({ ...options, today: '2030-06-01' })(line, 'A.md')).toBe(expected);
});

const board = (body) => `---\nkanban-plugin: board\n---\n## Lane\n${body}`;

test('Kanban keeps only the first list of a lane', () => {
	expect(kanbanCards(board('1. a\n\n2. [x] b\n- c\n\nprose\n')).lanes[0].cards).toEqual([
		{ status: ' ', text: 'a', blockId: null },
		{ status: 'x', text: 'b', blockId: null },
	]);
});

test.each([
	['- [ ] a ^own\n  - b ^child', '- [ ] a ^child\n\t  - b ^child\n'],
	['- [ ] a[^1]', '- [ ] a[ ^1]\n'],
])('Kanban mangles %j', (card, expected) => {
	expect(kanbanSave(board(card))).toContain(expected);
});
