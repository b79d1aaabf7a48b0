// The same random input is played twice: once waiting for each to finish, and once in a hurry on a slow disk.
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated } from '../../support/days.js';
import { MissedClick, Player, diceOf } from '../../support/hurried-user.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser(CLIPBOARD);
const FIRST_SEED = Number(process.env.SEED ?? 0);
const SEEDS = Array.from({ length: 14 * Number(process.env.FUZZ ?? 1) }, (_, index) => FIRST_SEED + index);
const SURFACES = ['the editor', 'Note', 'Vault', 'Due', 'a task list', 'Tags', 'Done'];
const GESTURES = 14;
const MAX_MISSES = 4;
const OPTIONS = { ...FAULT_HOOKS, timeout: 300_000 };

const NOTES = {
	'A.md': dated(
		'- [ ] ash 📅 {0}\n- [ ] elm\n\t- [ ] fir 📅 {0}\n- [ ] oak 📅 {1}\n- [ ] yew\n- [ ] box\n- [ ] bay\n- [ ] ivy\n- [ ] fig\n- [ ] gum',
	),
	'B.md': dated(
		'# Work\n- [ ] pen 📅 {0}\n- [ ] ink 📅 {0}\n- [x] nib\n\n# Home\n- [ ] mop 📅 {1}\n- [ ] pan 📅 {2}\n',
	),
	'Tasks/Inbox.md': '- [ ] jam\n\nplum\n\n- [ ] tea\n\t- [ ] cup\n- [ ] egg\n- [ ] rye\n- [ ] nut\n- [ ] oil\n',
};
/** These give Tags and Done their rows. */
const notesFor = (surface) => {
	const tagged = (text) => `---\ntags: [all]\n---\n${text.replace(/(\] (?:ash|elm|oak|pen|mop))/g, '$1 #next')}`;
	const done = (text) =>
		dated(text.replace(/\[ \] (\w+)( 📅)?.*/g, (_, word, due) => `[x] ${word} ✅ {${due ? 0 : -1}}`));
	const change = { Tags: tagged, Done: done }[surface] ?? ((text) => text);
	return { ...NOTES, 'A.md': change(NOTES['A.md']), 'B.md': change(NOTES['B.md']) };
};
const WORDS = Object.values(NOTES).flatMap((text) => text.match(/(?<=\] )\w+/g));

const keys = (...names) => names.map((name) => ['key', name]);
const letters = (text) => keys(...text);
const entered = (text) => [...letters(text), ...keys('Enter')];
const command = (id) => [['command', id]];
const MOVES = [
	command('move-to-today'),
	command('move-to-today'),
	command('move-to-tomorrow'),
	[...command('move-to-note'), ...letters('B'), ...keys('Enter'), ...letters('Home'), ...keys('Enter')],
];
const STRUCTURE = ['Tab', 'Shift+Tab', 'Control+Shift+ArrowUp', 'Control+Shift+ArrowDown'].map((key) => keys(key));
const ON_ROWS = [
	...['ArrowDown', 'ArrowDown', 'ArrowUp', 'Shift+ArrowDown', 'End', 'Space', 'Space', 'Delete', 'Delete'].map((key) =>
		keys(key),
	),
	...['Control+z', 'Control+z', 'Control+Shift+z', 'Control+v', 'F2', 'Control+Enter'].map((key) => keys(key)),
	...['duplicate', 'sort-by-text', 'toggle-todo', 'move-again', 'undo-move', 'set-due', 'move-to-note'].map(command),
	...['schedule-today', 'schedule-tomorrow', 'set-scheduled', 'reschedule', 'set-priority', 'set-repeat'].map(command),
	keys('Control+x', 'ArrowDown', 'Control+v'),
	keys('Control+c', 'Control+v'),
	...STRUCTURE,
	...MOVES.slice(0, -1),
];

/** The keys that follow are meant for the other view's rows. */
const SWITCHES = ['show-due', 'show-tags', 'show-vault'].map((id) => [...command(id), ...keys('ArrowDown')]);

/** The cursor goes to a match, or back to where it was. A task list has no filter. */
const FILTERS = [
	[...keys('Control+f'), ...entered('oak OR a'), ...keys('Control+f', 'Escape')],
	[...keys('Control+f'), ...letters('pen'), ...keys('Escape')],
];

/** This is what a person might type next, for each thing that can have the focus. `word` is a new one. */
const TYPING = {
	'Edit text': (word) => [
		[...letters(` ${word}`), ...keys('Enter')],
		[...keys('Home', 'Delete'), ...letters(word), ...keys('Backspace', 'Control+Enter')],
		[...letters(word), ...keys('Escape')],
		[...keys('Control+a'), ...letters(word), ...keys('Control+z', 'Home'), ...entered(word)],
	],
	'New todo': (word) => [
		[...letters(word), ...keys('Enter')],
		[...letters(word), ...keys('Enter', 'Tab'), ...letters(`${word}s`), ...keys('Enter')],
		[...letters(word), ...keys('Tab', 'Enter')],
		entered(`${word} tomorrow !high`),
		entered(`${word} every day`),
		[...letters(`${word} tomorrow`), ...keys('Shift+Enter')],
		[...keys('Shift+Tab'), ...letters(word), ...keys('Enter')],
		keys('Enter'),
		keys('Escape'),
	],
	'Add a task': (word) => [entered(word), entered(`${word} every day`), keys('ArrowDown')],
	'Title, then notes': (word) => [[...letters(` ${word}`), ...keys('Control+Enter')], keys('Escape')],
	'Due when': () => [
		[...letters('tom'), ...keys('Enter')],
		[...letters('in 2 days'), ...keys('Enter')],
	],
	'Scheduled for when': () => ['tom', 'in 3 days', 'none'].map(entered),
	'To which day': () => ['tod', 'in 2 days'].map(entered),
	'Which priority': () => [entered('high'), entered('none'), keys('ArrowDown', 'Enter')],
	'Repeat when': () => [entered('every 2 days'), entered('weekly when done'), keys('ArrowDown', 'Enter')],
	'Move to which': () => ['B', 'Today', 'Shed'].map((name) => [...letters(name), ...keys('Enter')]),
	'Where in': () => ['Top', 'End'].map((name) => [...letters(name), ...keys('Enter')]),
	Cancel: () => [keys('Enter'), keys('Escape')],
};

async function arrange(surface) {
	await user.restart();
	await user.configure({ notes: notesFor(surface), settings: { taskLists: true } });
	await user.run(() => navigator.clipboard.writeText('- [ ] pasted'));
	await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
	await user.switchTo('A.md');
	if (surface === 'the editor') return user.idle();
	await user.command(surface === 'a task list' ? 'open-inbox' : `show-${surface.toLowerCase()}`);
	await user.idle();
	await user.press('ArrowDown');
	// A moving mouse keeps ticked rows in their groups, which they would otherwise leave by the clock.
	await user.run(() => {
		const jiggle = () => document.querySelector('[role=tree]')?.dispatchEvent(new Event('pointermove'));
		window.jiggling ??= setInterval(jiggle, 500);
	});
	return user.idle();
}

async function notesNow() {
	await user.save();
	await new Player(user).finish();
	return user.run(() => helper.storedFiles(app.vault.getMarkdownFiles().map(({ path }) => path)));
}

const storyOf = async (inputs) =>
	[inputs.map((input) => input.join(' ')).join(', '), ...(await user.notices())].join('\n');

const lookAtPanel = () =>
	user.run(() => {
		const el = document.activeElement;
		const rows = [...(el.closest('.todo-outliner-view') ?? document).querySelectorAll('[role=treeitem]')];
		return {
			focus: el.ariaLabel ?? el.placeholder ?? el.textContent,
			rows: rows.map(({ ariaLabel }) => ariaLabel),
			hasActive: el.querySelector('.has-cursor:not([data-kind=group], [data-kind=note])') !== null,
		};
	});

/** Under a day or a tag, a row stands for its group, which a key that is still waiting may change. */
function dragsOf(dice, surface, steady) {
	const rows = { Due: ['Today', 'Tomorrow'], Tags: [], Done: [] }[surface] ?? steady;
	const targets = ['B.md', 'A.md', ...(rows.length ? [dice.pick(rows), dice.pick(rows)] : [])];
	return ['drag', 'drag', 'drag', 'drag', 'copy'].map((kind) => [[kind, dice.pick(steady), dice.pick(targets)]]);
}

/** Plays patiently, choosing each gesture by what is on the screen, and returns the input. */
async function invent(dice, surface) {
	const player = new Player(user);
	const played = [];
	// In a hurry, only a row that has been there all along is sure to be on the screen.
	let steady = WORDS;
	// Under a day in Due, a row has no label for that day.
	let unchanged = await user.page
		.locator('[role=treeitem]:has([data-field=due])')
		.evaluateAll((rows) => rows.map(({ ariaLabel }) => ariaLabel.split(' ')[0]));
	let hasChanged = false;
	const { rows: firstRows } = await lookAtPanel();
	for (let count = 0; ; count++) {
		const { focus, rows, hasActive } = await lookAtPanel();
		const notes = await notesNow();
		const isInPlace = (word) =>
			Object.keys(NOTES).some((path) => [NOTES, notes].every((each) => each[path].includes(`] ${word}`)));
		steady = steady.filter((word) => rows.filter((row) => row.startsWith(word)).length === 1 && isInPlace(word));
		hasChanged ||= !isDeepStrictEqual(notes, notesFor(surface));
		if (count >= GESTURES && hasChanged && ['Todos', 'Add a task'].includes(focus)) return played;
		const clicks = steady.length ? ['click', 'click', 'tick', 'tick'].map((kind) => [[kind, dice.pick(steady)]]) : [];
		// A label is aimed at only while it is the one that its row began with.
		const labelled = steady.filter((word) => firstRows.includes(rows.find((row) => row.startsWith(`${word} `))));
		unchanged = unchanged.filter((word) => labelled.includes(word));
		if (unchanged.length) clicks.push([['label', dice.pick(unchanged)]]);
		if (steady.length) clicks.push(...dragsOf(dice, surface, steady));
		const typing = Object.entries(TYPING).find(([start]) => focus.startsWith(start))?.[1];
		if (focus !== 'Todos' && !typing) throw new Error(`The focus is on "${focus}" after ${played.join(' ')}.`);
		// With no active row, Tab leaves the panel.
		const onRows = hasActive
			? [...ON_ROWS, ...clicks, ...(surface === 'Tags' ? SWITCHES : []), ...(surface === 'a task list' ? [] : FILTERS)]
			: [keys('Home', 'ArrowDown'), keys('ArrowUp'), keys('Control+z')];
		for (const input of dice.pick(typing?.(`w${count}q`) ?? onRows)) {
			played.push(input);
			await player.play(input);
		}
	}
}

async function hurriedPlayer(seed) {
	const dice = diceOf(seed);
	const player = new Player(user, dice);
	await player.slowDown(dice.between(100, 300));
	return player;
}

async function expectSameBytes(surface, seed) {
	await arrange(surface);
	const inputs = await invent(diceOf(seed), surface);
	const patient = await notesNow();
	for (let misses = 0; ; misses++) {
		await arrange(surface);
		const player = await hurriedPlayer(seed + misses);
		try {
			for (const input of inputs) await player.play(input);
			await player.finish();
			return expect(await notesNow(), await storyOf(inputs)).toEqual(patient);
		} catch (error) {
			if (!(error instanceof MissedClick) || misses === MAX_MISSES) throw error;
		}
	}
}

/** Each undo follows a move, so no typed word is meant to go. */
function editorGestures(dice) {
	let moves = 0;
	return Array.from({ length: GESTURES }, (_, count) => {
		const word = `w${count}q`;
		const move = dice.pick(MOVES);
		const filings = [
			move,
			[...move, ...keys('Control+z')],
			[...move, ...keys('Control+z', 'Control+y')],
			[['drag', '', 'B.md']],
			[...command('open-sidebar'), ...keys('Home'), ...command('move-to-today'), ...keys('Space', 'Escape')],
		];
		const gesture = dice.pick([
			...[keys('End'), keys('End'), keys('End', 'Enter')].map((start) => [...start, ...letters(` ${word}`)]),
			...[keys('ArrowDown'), keys('ArrowUp'), command('toggle-todo'), dice.pick(STRUCTURE)],
			command('schedule-today'),
			// The note must not run out of todos.
			...(moves < 4 ? filings : []),
		]);
		if (filings.includes(gesture)) moves++;
		return gesture;
	});
}

async function expectNothingLost(gestures, player) {
	const played = [];
	for (const gesture of gestures) {
		// Typing at a line's start makes it no todo. A move then does nothing, and its undo would take the typing.
		const isOnTodos = await user.run(() => /^(\s*- \[.\] .*\n?)+$/.test(window.editor.getValue()));
		if (gesture[0][0] !== 'key' && !isOnTodos) continue;
		played.push(...gesture);
		for (const input of gesture) await player.play(input);
	}
	await player.finish();
	const story = await storyOf(played);
	const typed = played.flatMap(([kind, key]) => (kind === 'key' && key.length === 1 ? key : '-')).join('');
	const text = Object.values(await notesNow()).join('\n');
	const words = [...WORDS.map((word) => `] ${word}`), ...(typed.match(/w\d+q/g) ?? [])];
	expect(
		words.filter((word) => text.split(word).length !== 2),
		`${story}\n${text}`,
	).toEqual([]);

	const depth = () => user.run(() => helper.require('@codemirror/commands').undoDepth(window.editor.cm.state));
	await player.speedUp();
	for (let count = 0; count < 200 && (await depth()); count++) await new Player(user).play(['key', 'Control+z']);
	expect(await notesNow(), await storyOf(played)).toEqual(NOTES);
}

for (const seed of SEEDS) {
	const surface = SURFACES[seed % SURFACES.length];
	if (surface !== 'the editor')
		test(`seed ${seed}: in ${surface}, hurried input gives the same bytes`, OPTIONS, () =>
			expectSameBytes(surface, seed),
		);
	else
		test(`seed ${seed}: in the editor, nothing is lost or doubled, and all can be undone`, OPTIONS, async () => {
			const gestures = editorGestures(diceOf(seed));
			await arrange(surface);
			await expectNothingLost(gestures, new Player(user));
			await arrange(surface);
			await expectNothingLost(gestures, await hurriedPlayer(seed));
		});
}
