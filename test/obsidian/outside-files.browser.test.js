// Obsidian opens files from outside the vault. No API opens one, and what its `path` holds is not documented.
import { beforeEach, describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);
const OUTSIDE = '/elsewhere/Tasks/Plan.md';
const TEXT = '- [ ] a\n- [x] b\n';
const VAULT = { 'Tasks/Plan.md': TEXT, 'Shed.md': '' };

describe.each([
	['its real path', OUTSIDE],
	['the path of a note in the vault', 'Tasks/Plan.md'],
])('a file from outside that has %s', FAULT_HOOKS, (_, path) => {
	beforeEach(async () => {
		await user.configure({ notes: VAULT, settings: { taskLists: true, taskFilePattern: 'Tasks/' } });
		await user.run((file) => host.openExternal(...file), [OUTSIDE, TEXT, path]);
		await user.run(() => void (window.editor = app.workspace.activeEditor.editor));
	});

	test('opens in the editor, and has its keys and rows', async () => {
		await user.expectView('markdown');
		await user.press('ArrowDown', 'Tab');
		await user.tick('a');
		await user.expectRows('[x] a', '  [x] b');
		await user.expectSaved({ ...VAULT, [OUTSIDE]: '- [x] a\n\t- [x] b\n' });
	});

	test('is ticked and undone in reading mode', async () => {
		await user.press('Control+e');
		await user.tick('a');
		await user.expectFiles({ ...VAULT, [OUTSIDE]: '- [x] a\n- [x] b\n' });
		await user.press('Control+z');
		await user.expectFiles({ ...VAULT, [OUTSIDE]: TEXT });
	});

	test.each(['move-to-note', 'archive-note', 'open-map'])('%s says at once that it does not apply', async (id) => {
		await user.command(id);
		await user.expectNotice(/outside the vault/);
		expect(await user.page.locator('.prompt').count()).toBe(0);
	});

	test('takes no rows that were cut in the vault', async () => {
		await user.command('show-vault');
		await user.row('a').waitFor();
		await user.press('ArrowDown', 'Control+x');
		await user.command('show-note');
		await user.expectRows('[ ] a', '[x] b');
		await user.press('End', 'Control+v');
		await user.expectNotice(/outside the vault/);
		await user.expectSaved({ ...VAULT, [OUTSIDE]: TEXT });
	});

	test('is not the active note of the command line, and causes no event', async () => {
		await user.run(() => {
			window.heard = [];
			app.plugins.plugins['todo-outliner'].api.on('changed', (event) => window.heard.push(event));
		});
		expect(await user.cli('done', { line: 1 })).toMatch(/^Error: .*outside the vault/);
		await user.tick('a');
		await user.expectSaved({ ...VAULT, [OUTSIDE]: '- [x] a\n- [x] b\n' });
		await user.idle();
		expect(await user.run(() => window.heard)).toEqual([]);
	});

	test('cannot be pinned, and is no part of the vault view', async () => {
		await user.run(() => window.editor.replaceRange('!', { line: 0, ch: 7 }));
		await user.page.getByLabel('View options').click();
		expect(await user.page.locator('.menu').innerText()).not.toMatch(/Pin to|map in a new tab/);
		await user.press('Escape');
		await user.showScope('Vault');
		await user.run(() => window.editor.replaceRange('!', { line: 0, ch: 7 }));
		await user.idle();
		await user.expectRows('Tasks/Plan', '  [ ] a', '  [x] b');
	});
});
