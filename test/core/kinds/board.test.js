import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/core/operations/convert';
import { indent, moveDown, moveUp } from '../../../src/core/operations/structure';
import { completedTodos, openTodos } from '../../../src/core/tasks/todos-to-file';
import { outlineOf } from '../../support/core.js';
import { kanbanCards, kanbanSave } from '../../support/imitations/kanban.js';
import { wordsOf } from '../../support/notes.js';
import { Tally, check } from '../../support/property.js';
import { isChange, randomStep, runStep } from '../../support/random-operations.js';
import { change, vaultOf } from '../../support/todos.js';

const board = (body) =>
	`---\nkanban-plugin: board\n---\n\n${body}\n\n%% kanban:settings\n\`\`\`\n{"kanban-plugin":"board","lane-width":300}\n\`\`\`\n%%`;
const LANES =
	'## Next\n\n- [ ] a\n* [ ] stray\n\n## Empty\n\n## Done\n\n**Complete**\n\n***\n\n## Archive\n\n- [x] old';

/** The lanes as Kanban shows them after its next save. */
function lanesOf(text) {
	const { lanes, archive, settings } = kanbanCards(kanbanSave(text));
	expect(settings['lane-width']).toBe(300);
	const listed = (cards) => cards.map(({ text }) => text).join();
	return [
		...lanes.map(({ title, complete, cards }) => `${title}${complete ? '✓' : ''}:${listed(cards)}`),
		listed(archive),
	].join(' ');
}

async function moveIn(source, where, body = LANES) {
	const vault = vaultOf({ 'A.md': source, 'Tasks/B.md': board(body) });
	const outcome = await vault.todos.move(await vault.source('A.md'), vault.at('Tasks/B.md', where));
	return { vault, reason: outcome.reason, left: await vault.text('A.md'), text: await vault.text('Tasks/B.md') };
}

test.each([
	['under-heading', 'Next:X,a Empty: Done✓: old'],
	['list-end', 'Next:a,X Empty: Done✓: old'],
	['list-end Next', 'Next:a,X Empty: Done✓: old'],
	['under-heading Empty', 'Next:a Empty:X Done✓: old'],
	['under-heading Done', 'Next:a Empty: Done✓:X old'],
	['list-start Done', 'Next:a Empty: Done✓:X old'],
	['note-end', 'Next:a Empty: Done✓:X old'],
	['list-end Archive', 'Next:a Empty: Done✓: old,X'],
])('an arrival at %s is a card', async (where, lanes) =>
	expect(lanesOf((await moveIn('> 3) [ ] X', where)).text)).toBe(lanes),
);

test.each([
	['a section', '# X\n- [ ] b', 'note-end'],
	['an item beside one that is no card', '- [ ] X', 'after stray'],
	['a todo with two block ids', '- [ ] X ^a\n\t- b ^b', 'note-end'],
	['a todo with an emoji for a status', '- [🔥] X', 'note-end'],
	['anything, by a board with no lane', '- [ ] X', 'note-end', ''],
])('%s is refused', async (_, source, where, body = LANES) =>
	expect(await moveIn(source, where, body)).toMatchObject({ reason: 'board', left: source, text: board(body) }),
);

test('a footnote’s definition stays in the source, and is found again on the way back', async () => {
	const { vault, left, text } = await moveIn('- [ ] X[^1] [b]\n\n[^1]: one\n\n[b]: two', 'list-end Next');
	expect([left, text]).toEqual(['[^1]: one\n\n[b]: two', board(LANES.replace('] a', '] a\n- [ ] X[^1] [b]'))]);
	const back = vault.todos.move(await vault.source('Tasks/B.md'), vault.at('A.md', 'under-heading'));
	expect(await vault.after('A.md', back)).toBe('- [ ] X[^1] [b]\n\n[^1]: one\n\n[b]: two');
});

describe('within a board', () =>
	test.each([
		['a lane does not pass the archive', '## X\n- [ ] a\n\n***\n\n## Archive\n- [x] b', moveDown, 'board'],
		[
			'the archive stays one',
			'## a\n## X\n\n***\n\n## Archive\n- [x] b',
			moveUp,
			board('## X\n## a\n\n***\n\n## Archive\n- [x] b'),
		],
		['the first lane does not become an item', '## X\n- [ ] a', convert, 'board'],
		['a card is nested', '## L\n- [ ] a\n- [ ] X', indent, board('## L\n- [ ] a\n\t- [ ] X')],
		[
			'a card goes on below the next lane’s mark',
			'## L\n- [ ] X\n## M\n**Complete**\n\n> - b',
			moveDown,
			board('## L\n## M\n**Complete**\n\n> - b\n\n- [ ] X'),
		],
	])('%s', async (_, body, what, after) =>
		expect(await change('B.md', board(body), what, { isGroupShown: () => true })).toBe(after),
	));

test('bulk commands find nothing in a board', () => {
	const found = (text) => [completedTodos, openTodos].map((find) => find(outlineOf(text)).length);
	expect(found(LANES)).toEqual([1, 2]);
	expect(found(board(LANES))).toEqual([0, 0]);
});

test('no edit of a board makes Kanban drop a card or its settings', () => {
	const card = fc.constantFrom(
		'- [ ] §',
		'- [ ] §',
		'- [x] § ^§',
		'- [ ] §\n\t- §',
		'- [ ] §\n\n\t§',
		'* [ ] §',
		'1. [ ] §',
		'\n§\n',
		'\n> - [ ] §\n',
	);
	const lane = fc.tuple(fc.constantFrom('## §\n', '## §\n\n**Complete**', '### §'), fc.array(card, { maxLength: 4 }));
	const boards = fc
		.tuple(fc.array(lane, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '\n\n***\n\n## Archive\n\n- [x] §'))
		.map(([lanes, archive]) => {
			let count = 0;
			return board(lanes.map((each) => each.flat().join('\n')).join('\n\n') + archive).replaceAll(
				'§',
				() => `w${count++}z`,
			);
		});
	const { todos } = vaultOf({});
	const tally = new Tally();
	check(
		800,
		boards,
		randomStep.filter(({ name }) => name !== 'extract'),
		(text, step) => {
			const outcome = todos.outcomeOf('B.md', outlineOf(text), [], (outline) => runStep(outline, step, 1000).outcome);
			if (!tally.count(step.name, isChange(outcome))) return;
			const written = outcome.after.doc.toString();
			const saved = kanbanSave(written);
			const fresh = wordsOf(written).filter((word) => !text.includes(word));
			expect(wordsOf(saved), written).toEqual(expect.arrayContaining([...wordsOf(kanbanSave(text)), ...fresh]));
			expect(saved).toContain('lane-width');
		},
	);
	tally.expectShares({
		indent: 0.3,
		outdent: 0.25,
		moveUp: 0.1,
		moveDown: 0.08,
		toggleTodos: 0.3,
		place: 0.25,
		insert: 0.3,
		section: 0.15,
		convert: 0.25,
	});
});

describe('a drawing', () => {
	const drawing = (own) =>
		`---\nexcalidraw-plugin: parsed\n---\n${own}\n\n# Excalidraw Data\n## Text Elements\n- [ ] X ^a1\n\n%%\n## Drawing\n%%`;
	test.each([
		['takes a todo above its data', 'add note-end', drawing('text\n\n- [ ] new')],
		['takes none in its data', 'add list-end Text', 'drawing'],
		['keeps its own', 'remove', 'drawing'],
	])('%s', async (_, what, after) => expect(await change('Tasks/D.md', drawing('text'), what)).toBe(after));
});
