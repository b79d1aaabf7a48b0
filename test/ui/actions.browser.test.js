// Each entry of the table of actions needs one example here, which is then run wherever the action is offered.
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { ACTIONS } from '../../src/ui/actions';
import { useBrowser } from '../support/browser.js';

/** The action is taken on X. */
const EXAMPLES = {
	'toggle-todo': ['- [x] X\n', '- [ ] X\n'],
	indent: ['- [ ] a\n- [ ] X\n', '- [ ] a\n\t- [ ] X\n'],
	outdent: ['- [ ] a\n\t- [ ] X\n', '- [ ] a\n- [ ] X\n'],
	'move-up': ['- [ ] a\n- [ ] X\n', '- [ ] X\n- [ ] a\n'],
	'move-down': ['- [ ] X\n- [ ] a\n', '- [ ] a\n- [ ] X\n'],
	duplicate: ['- [ ] X ^k\n\t- [ ] a\n', '- [ ] X ^k\n\t- [ ] a\n- [ ] X\n\t- [ ] a\n'],
	'sort-done-last': ['- [x] a\n- [ ] X\n', '- [ ] X\n- [x] a\n'],
	'sort-by-text': ['- [ ] X\n- [ ] a\n', '- [ ] a\n- [ ] X\n'],
	'sort-by-due': ['- [ ] X\n- [ ] z 📅 2030-01-01\n', '- [ ] z 📅 2030-01-01\n- [ ] X\n'],
	'sort-by-priority': ['- [ ] X\n- [ ] z 🔼\n', '- [ ] z 🔼\n- [ ] X\n'],
	convert: ['- X\n\t- [ ] a\n', '# X\n- [ ] a\n'],
};

const user = useBrowser();
const PATH = 'Tasks/A.md';

async function show(text, type) {
	await user.configure({ settings: { taskLists: true }, notes: { [PATH]: text } });
	await user.run(
		async ([file, type]) => {
			const leaf = app.workspace.getLeaf(false);
			await leaf.setViewState({ type, state: { file }, active: true });
			app.workspace.setActiveLeaf(leaf, { focus: true });
			const { editor } = leaf.view;
			if (editor) editor.setCursor(editor.offsetToPos(editor.getValue().indexOf('X')));
			else app.workspace.detachLeavesOfType('todo-outliner-sidebar');
		},
		[PATH, type],
	);
}

async function goToRow() {
	await user.row('X').click({ button: 'right' });
	await user.press('Escape');
}

const SURFACES = {
	'the editor': (text) => show(text, 'markdown'),
	'the sidebar': (text) => show(text, 'markdown').then(goToRow),
	'a task list': (text) => show(text, 'todo-outliner-tasks').then(goToRow),
};

describe.each(ACTIONS)('$id', ({ id, name, key, statusChange }) => {
	const cases = Object.keys(SURFACES).flatMap((surface) => {
		const isEditor = surface === 'the editor';
		const shortcut = key?.(DEFAULT_SETTINGS, isEditor ? 'editor' : 'rows');
		const ways = {
			'the palette': () => user.command('command-palette:open').then(() => user.pick(`Todo Outliner: ${name}`)),
			'its key': shortcut && (() => user.press(shortcut.replace('Mod', 'Control').replaceAll('-', '+'))),
			// The menu words a change of status by its result.
			'the menu':
				!isEditor &&
				!statusChange &&
				(() =>
					user
						.row('X')
						.click({ button: 'right' })
						.then(() => user.chooseInMenu(name))),
		};
		return Object.entries(ways).flatMap(([way, act]) => (act ? [[surface, way, act]] : []));
	});

	test.each(cases)('works in %s by %s', async (surface, _, act) => {
		expect(EXAMPLES).toHaveProperty(id);
		const [before, after] = EXAMPLES[id];
		await SURFACES[surface](before);
		await act();
		await user.expectSaved({ [PATH]: after });
	});
});

test.each([
	['Tab', /nothing above it/],
	['Shift+Tab', /top level already/],
	['Control+Shift+ArrowUp', /further up/],
	['Control+Shift+ArrowDown', /further down/],
])('a blocked %s says why, once however often it is pressed', async (key, reason) => {
	await user.open('- a‸');
	await user.press(key, key, key);
	await user.expectNote('- a‸');
	expect(await user.notices()).toEqual([expect.stringMatching(reason)]);
});

test('a sort that changes nothing says so, in the editor and on rows', async () => {
	await user.open('- [ ] a‸\n- [x] b');
	await user.command('sort-done-last');
	await user.expectNotice(/in that order already/);
	await user.command('open-sidebar');
	await user.press('ArrowDown', 'Shift+Tab');
	await user.expectNotice(/top level already/);
});
