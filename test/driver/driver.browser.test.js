// These tests hold on both back ends. In an attached run they prove the reset, since that app keeps what it is not made to forget.
import { describe, expect, inject, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { FAULT_HOOKS } from './marks.js';
import { leave } from './reset.js';

const DATA = '.obsidian/plugins/todo-outliner/data.json';

describe.each(['linux', 'mobile'])('on %s', (platform) => {
	const user = useBrowser({ platform });
	const state = () =>
		user.run(
			async (data) => ({
				files: app.vault.getAllLoadedFiles().map(({ path }) => path),
				editors: app.workspace.getLeavesOfType('markdown').length,
				sidebars: app.workspace.getLeavesOfType('todo-outliner-sidebar').length,
				useTab: app.vault.getConfig('useTab'),
				data: await helper.stored(data),
				local: app.loadLocalStorage('key'),
				notices: helper.notices,
				isMobile: helper.require('obsidian').Platform.isMobile,
			}),
			DATA,
		);
	const fresh = {
		files: ['/'],
		editors: 0,
		sidebars: 1,
		useTab: true,
		data: null,
		local: null,
		notices: [],
		isMobile: platform === 'mobile',
	};

	test('a reset leaves nothing of a test behind, even what is saved late', async () => {
		expect(await state()).toEqual(fresh);
		await user.open('a‸', { path: 'Deep/Down/A.md', config: { useTab: false }, settings: { smartEnter: false } });
		await user.switchTo('Deep/Down/A.md', 'split');
		await user.type('saved');
		await user.page.waitForFunction(() => !app.workspace.activeEditor.dirty);
		await user.run(() => {
			const save = () => app.vault.adapter.write('.obsidian/app.json', '{"useTab":false}').then(save);
			void save();
		});
		await user.type('unsaved');
		await user.run(() => app.saveLocalStorage('key', 1));
		await user.command('undo-move');
		await user.expectNotice(/no move/);
		await user.restart();
		expect(await state()).toEqual(fresh);
	});
});

describe('the driver', () => {
	const user = useBrowser();

	test('gives a test the clock', async () => {
		const clock = await user.takeClock();
		await clock.setFixedTime(new Date(2001, 1, 3));
		expect(await user.date()).toBe('2001-02-03');
	});

	test('takes it away again for the next', async () => {
		expect(await user.run(() => new Date().getFullYear())).toBe(new Date().getFullYear());
	});

	test('keeps `host` from a test without a mark, also after a restart', async () => {
		await expect(user.run(() => host.disk.size)).rejects.toThrow(/mark the test/);
		await user.restart();
		await expect(user.run(() => host.disk.size)).rejects.toThrow(/mark the test/);
	});

	test('gives it to a marked test, which no attached run holds', FAULT_HOOKS, async () => {
		expect(inject('attachTo')).toBeUndefined();
		await user.run(() => void host.failWrites('A.md'));
		await expect(user.sync('A.md', '')).rejects.toThrow(/EACCES/);
	});

	test("refuses to reset a vault that lacks the run's token", async () => {
		await user.configure({ notes: { 'Mine.md': 'mine' } });
		await expect(user.run(leave, { token: 'another', config: {}, isPhone: false })).rejects.toThrow(/not the vault/);
		await user.idle();
		await user.expectFiles({ 'Mine.md': 'mine' });
	});

	test('comes back from a reset that fails', async () => {
		await user.configure({ notes: { 'A.md': '' } });
		await user.run(() => void (app.vault.adapter.remove = () => Promise.reject(new Error('EBUSY'))));
		// The host's own back end removes nothing.
		const outcome = await user.restart().then(
			() => 'done',
			({ message }) => message,
		);
		expect(outcome).toMatch(inject('attachTo') ? /EBUSY/ : /done/);
		await user.restart();
		await user.expectFiles({ 'A.md': null });
	});

	test("hands out the modules that plugins get, each notice's texts, and a file's exact text", async () => {
		await user.open('\ufeffa\r\n');
		const isShared = await user.run(async () => {
			const notice = new (helper.require('obsidian').Notice)('one');
			await sleep(0);
			notice.setMessage('two');
			return window.editor.cm instanceof helper.require('@codemirror/view').EditorView;
		});
		expect([isShared, await user.notices()]).toEqual([true, ['one', 'two']]);
		expect(await user.storedFiles(['A.md', 'B.md'])).toEqual({ 'A.md': '\ufeffa\r\n', 'B.md': null });
	});

	test('is idle only after a chain of disk accesses', async () => {
		await user.run(() => {
			void (async () => {
				for (let count = 1; count <= 300; count++)
					await app.vault.adapter.write('.count', String((window.last = count)));
				await app.vault.adapter.remove('.count');
			})();
		});
		await user.idle();
		expect(await user.run(() => window.last)).toBe(300);
	});
});
