// These are the steps that the model test takes, and the generator of their sequences.
import fc from 'fast-check';
import { readAsRows } from '../../src/core/clipboard/pasted-text';
import { sortDoneLast } from '../../src/core/operations/sort';
import { convert } from '../../src/core/operations/convert';
import { indent, moveDown, moveUp, outdent } from '../../src/core/operations/structure';
import { toggleTodos } from '../../src/core/operations/tick';
import { WORD } from './note-words.js';
import { pick } from './property.js';

/** Each action is given the model, the `Todos` of its entry, and some random numbers. */
export const ACTIONS = {
	add: async (model, todos, [a, b]) => todos.add(await model.destination(a, b), { text: model.freshWord() }),
	paste: async (model, todos, [a, b]) =>
		todos.paste(await model.destination(a, b), readAsRows({ text: `${model.freshWord()}\n\t${model.freshWord()}` })),
	retitle: async (model, todos, [a, b]) => {
		const source = await model.source(a, b);
		const title = source.seen.outline.nodeText(source.seen.nodes[0]);
		return todos.edit(source, { title: title.replace(/w\d+z/, `$& ${model.freshWord()}`).replace(/ \^[\w-]+$/, '') });
	},
	tick: async (model, todos, [a, b]) => todos.run(await model.source(a, b), toggleTodos),
	restructure: async (model, todos, [a, b, c]) =>
		todos.run(await model.source(a, b, true), pick([indent, outdent, moveUp, moveDown, convert, sortDoneLast], c)),
	remove: async (model, todos, [a, b]) => todos.remove(await model.toRemove(a, b)),
	move: async (model, todos, [a, b, c, d]) => todos.move(await model.source(a, b, true), await model.destination(c, d)),
	moveToNewNote: async (model, todos, [a, b, c]) =>
		todos.move(await model.source(a, b), { newPath: `New ${c % 3}.md` }),
	moveMany: async (model, todos, [a, b, c, d]) => {
		const sources = [await model.source(a, b), await model.source(a + 1, d)];
		const { moves } = await todos.moveMany(sources, await model.destination(c, d), () => true);
		return { isLeftBehind: moves.some((move) => move.isLeftBehind), unlinked: moves.flatMap((move) => move.unlinked) };
	},
	copyMany: async (model, todos, [a, b, c, d]) => {
		model.allowCopies();
		const sources = [await model.source(a, b, true), await model.source(a + 1, d)].slice(0, 1 + (c % 2));
		await todos.copyMany(sources, await model.destination(c, d), () => true);
	},
	complete: async (model, todos, [a, b]) =>
		todos.complete(await model.source(a, b), toggleTodos, () => model.dailyNotes.todaysLog()),
	archive: (model, todos, [a]) =>
		runJob(model.jobs.archive('', pick(['daily', { newPath: 'Archive.md' }, { note: model.note(a) }], a)), todos),
	carryOver: (model, todos) => runJob(model.jobs.carryOver(), todos),
};

/** All notes go in one batch, as they do only late in a large job. */
async function runJob(job, todos) {
	const found = await Promise.allSettled(job.notes.map(async (note) => ({ note, seen: await job.find(note) })));
	const sources = found.flatMap(({ value }) => value ?? []);
	await todos.following([...sources], async () => {
		while (sources.length) sources.splice(0, (await todos.moveBatch({ ...job, sources: [...sources] })).length);
	});
}

/** Each takes a note's text, a random number and a new word. */
export const OUTSIDE_CHANGES = {
	typeAtTop: (text, _, word) => text.replace(/^top/, `top ${word}`),
	typeInLine: (text, index, word) => text.replace(pick(text.match(WORD) ?? ['top'], index), `$& ${word}`),
	addItem: (text, index, word) => changeBlock(text, index, (block) => `${block}\n- [ ] ${word}`),
	deleteBlock: (text, index) => changeBlock(text, index, () => []),
	deleteNote: (text, index) => (index % 4 ? text : null),
};

/** A block is a line with the indented ones below it, which would else turn into code. */
function changeBlock(text, index, change) {
	const blocks = text.split(/\n(?!\n*[ \t>])/);
	return blocks.flatMap((block, at) => (at === index % blocks.length ? change(block) : block)).join('\n');
}

export const ACTION_NAMES = Object.keys(ACTIONS);
export const OUTSIDE_NAMES = Object.keys(OUTSIDE_CHANGES);
const numbers = fc.array(fc.nat(999), { minLength: 4, maxLength: 4 });

/** A step's `fault` comes just before one of its writes, which are counted from 0. */
export function stepsOf({ names, faults, filters }) {
	const fault = fc.record({ name: fc.constantFrom(...faults), write: fc.nat(3), numbers });
	const stepOf = (...choices) =>
		fc.record({
			name: fc.constantFrom(...choices),
			filter: fc.constantFrom(...filters),
			numbers,
			fault: fc.oneof({ weight: 3, arbitrary: fc.constant(null) }, fault),
		});
	// Any action ends a redo, so a redo that came at random would seldom have anything to do.
	const between = stepOf('undo', 'undo', ...names.filter((name) => !(name in ACTIONS)));
	const backAndForth = fc.tuple(stepOf('undo'), between, stepOf('redo'));
	const group = fc.oneof({ weight: 8, arbitrary: fc.tuple(stepOf(...names)) }, backAndForth);
	return fc.noBias(fc.array(group, { minLength: 1, maxLength: 40, size: 'max' })).map((groups) => groups.flat());
}
