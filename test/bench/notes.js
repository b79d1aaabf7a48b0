/** The line that the cursor is put on, in the middle of the note. It has a sibling above and below. */
export const TARGET = '- [ ] the todo at the cursor';

const todo = (index, depth = 0) =>
	`${'\t'.repeat(depth)}- [${index % 7 ? ' ' : 'x'}] Todo number ${index} with a few words`;

/** Each gives the line at an index. Every tenth starts a subtree or a section. */
export const SHAPES = {
	list: (index) => todo(index, [0, 1, 1, 0, 1, 2, 0, 1, 0, 0][index % 10]),
	sections: (index) =>
		[`## Section ${index}`, '', 'A line of text.', ''][index % 10] ??
		(index % 10 === 9 ? '' : todo(index, index % 10 === 5 ? 1 : 0)),
	folded: (index) => todo(index, index % 10 ? 1 : 0),
};

export function noteOf(shape, size) {
	const lines = Array.from({ length: size }, (_, index) => SHAPES[shape](index));
	lines.splice(size / 2 + (shape === 'sections' ? 6 : 0), 3, todo(1), TARGET, todo(2));
	if (shape !== 'sections') lines[size / 2 + 3] = todo(3);
	return lines.join('\n');
}

/** Each task has a paragraph of notes that is not indented. */
export function taskListOf(tasks) {
	const task = (index) => `${index === tasks / 2 ? TARGET : todo(7 * index + 1)}\n\nNotes on task ${index}.\n`;
	return Array.from({ length: tasks }, (_, index) => task(index)).join('\n');
}
