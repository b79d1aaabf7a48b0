import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';
import { SHED, TWINS, WRITES } from '../support/writes.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);
const open = (text = TWINS) => user.open(text, { notes: { 'Shed.md': SHED } });
const toReadingMode = () => user.press('Control+e');

describe.each(WRITES)('$name', ({ name, begin, finish, after, shed = SHED }) => {
	/** Does the write, with something happening while its menu, modal or drag is open. */
	async function write(meanwhile) {
		await begin(user);
		await meanwhile?.();
		await user.settle();
		await finish(user);
	}

	test('keeps unsaved typing, in two panes', async () => {
		await open(`${TWINS}‸`);
		await user.command('workspace:split-vertical');
		await user.run(() => window.editor.replaceRange('\n# typed', { line: 5, ch: 0 }));
		await write();
		await user.expectSaved({ 'A.md': `${after}\n# typed`, 'Shed.md': shed });
		const panes = await user.run(() =>
			app.workspace.getLeavesOfType('markdown').map(({ view }) => view.editor.getValue()),
		);
		expect(panes).toEqual([`${after}\n# typed`, `${after}\n# typed`]);
	});

	test('keeps the form of the file in reading mode, with the note in a deferred tab too', async () => {
		const stored = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
		await open(stored(TWINS));
		await user.switchTo('Shed.md', 'tab');
		await user.switchTo('A.md', 'tab');
		await toReadingMode();
		await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
		expect(
			await user.run(() => app.workspace.getLeavesOfType('markdown').filter((leaf) => leaf.isDeferred).length),
		).toBe(2);
		await write();
		await user.expectSaved({ 'A.md': stored(after), 'Shed.md': shed });
	});

	test('finds its line again after a sync and a rename', async () => {
		await open();
		await write(async () => {
			await user.sync('A.md', `# synced\n${TWINS}`);
			await user.row('synced').waitFor();
			await user.run(() => app.vault.rename(app.vault.getFileByPath('A.md'), 'B.md'));
		});
		await user.expectSaved({ 'A.md': null, 'B.md': `# synced\n${after}`, 'Shed.md': shed });
	});

	test('does not guess between twins after an edit', async () => {
		await open();
		const edited = '- [ ] twin\n- [ ] a\n- [ ] twin\n- [ ] twin\n- [ ] z\n';
		await write(() => user.run((text) => window.editor.setValue(text), edited));
		await user.expectNotice(/no longer be told/);
		await user.idle();
		await user.expectSaved({ 'A.md': edited, 'Shed.md': SHED });
	});

	test('does not bring back a deleted note', async () => {
		await open();
		await write(() => user.run(() => app.vault.delete(app.vault.getFileByPath('A.md'))));
		await user.idle();
		const reason = name === 'a drop' ? /A has been deleted/ : /no longer in the note/;
		expect(await user.notices()).toEqual([expect.stringMatching(reason)]);
		await user.expectSaved({ 'A.md': null, 'Shed.md': SHED });
	});

	test('says so when the note cannot be written', FAULT_HOOKS, async () => {
		await open();
		await toReadingMode();
		await write(() => user.run(() => void host.failWrites('A.md')));
		await user.expectNotice(/could not (be )?writ/i);
		await user.idle();
		await user.expectSaved({ 'A.md': TWINS, 'Shed.md': shed });
	});

	test.each(['source', 'preview'])('never rewrites a note that is not UTF-8, in %s mode', async (mode) => {
		const bytes = [...Buffer.from(`${TWINS}\ncafé`, 'latin1')];
		await user.run(async (bytes) => void (await app.vault.createBinary('A.md', Uint8Array.from(bytes).buffer)), bytes);
		await user.configure({ notes: { 'Shed.md': SHED } });
		await user.switchTo('A.md');
		if (mode === 'preview') await toReadingMode();
		await write();
		await user.expectNotice(/not valid UTF-8/);
		await user.idle();
		await user.expectSaved({ 'Shed.md': SHED });
		expect(await user.run(async () => [...new Uint8Array(await app.vault.adapter.readBinary('A.md'))])).toEqual(bytes);
	});

	test('is called off when the plugin unloads', async () => {
		await open();
		await begin(user);
		await user.run(() => app.plugins.disablePluginAndSave('todo-outliner'));
		await user.page.mouse.up();
		await expect.poll(() => user.page.locator('.menu, .prompt, [class*=todo-outliner-]:not(body)').count()).toBe(0);
		await user.idle();
		await user.expectSaved({ 'A.md': TWINS, 'Shed.md': SHED });
	});
});

test('a held key moves the same twin each time', () => holdMoveKey('source'));
test('so it does in reading mode, on a slow disk', FAULT_HOOKS, () => holdMoveKey('preview'));

async function holdMoveKey(mode) {
	await open(`- [ ] twin\n\t- [ ] mine\n${'- [ ] twin\n'.repeat(6)}`);
	if (mode === 'preview') await toReadingMode();
	await user.command('open-sidebar');
	// Without an editor, every repeat of the key comes while the first move still waits for the disk.
	const write = mode === 'preview' ? await user.hold('write', 'A.md') : null;
	await user.press('ArrowDown');
	for (const key of ['Control', 'Shift', ...Array(5).fill('ArrowDown')]) await user.page.keyboard.down(key);
	for (const key of ['ArrowDown', 'Shift', 'Control']) await user.page.keyboard.up(key);
	await write?.release();
	await user.idle();
	await user.expectSaved({ 'A.md': `${'- [ ] twin\n'.repeat(6)}\t- [ ] mine\n- [ ] twin\n` });
	expect(await user.notices()).toEqual([]);
}

test('a replacement character that is really in the note is no obstacle', async () => {
	await open('- [ ] \ufffd\n- [ ] b‸');
	await user.tick('b');
	await toReadingMode();
	await user.tick('\ufffd');
	await user.expectSaved({ 'A.md': '- [x] \ufffd\n- [x] b' });
});

test('a key in the editor does not rewrite a note that is not UTF-8', async () => {
	await user.run(async () => void (await app.vault.createBinary('A.md', Uint8Array.of(35, 32, 233).buffer)));
	await user.switchTo('A.md');
	await user.press('Tab');
	await user.expectNotice(/not valid UTF-8/);
	await user.idle();
	await user.expectNote('# \ufffd');
});
