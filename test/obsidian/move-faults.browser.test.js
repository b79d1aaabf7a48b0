import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTES = { 'A.md': '- [ ] mine ^k\n- [ ] b\n', 'Shed.md': '# Tools\n', 'Log.md': '[[A#^k]]' };
const AFTER = { 'A.md': '- [ ] b\n', 'Shed.md': '# Tools\n\n- [ ] mine ^k\n', 'Log.md': '[[Shed#^k]]' };

/** Goes as far as the last choice, with the source in reading mode and the destination closed or in an editor. */
async function begin(isOpen) {
	await user.configure({ notes: NOTES });
	if (isOpen) await user.switchTo('Shed.md');
	await user.switchTo('A.md', isOpen && 'split');
	await user.press('Control+e');
	await user.row('mine').click({ button: 'right' });
	await user.chooseInMenu('Move to note…');
	await user.pick('shed');
}

describe.each([
	['closed', false],
	['in an editor', true],
])('with the destination %s', (_, isOpen) => {
	const steps = [
		['Shed.md', NOTES, /Nothing was moved/],
		['A.md', { ...NOTES, 'Shed.md': AFTER['Shed.md'] }, /Copied to Shed/],
		['Log.md', { ...AFTER, 'Log.md': NOTES['Log.md'] }, /links in Log could not/],
	];

	test.each(steps)('the write to %s rejects', FAULT_HOOKS, async (path, files, notice) => {
		await begin(isOpen);
		await user.run((path) => void (window.mend = host.failWrites(path)), path);
		await user.pick('tools');
		await user.expectNotice(notice);
		await user.run(() => void window.mend());
		await user.expectSaved(files);
	});

	test.each(steps)('the app stops before the write to %s', FAULT_HOOKS, async (path, files) => {
		await begin(isOpen);
		const write = await user.hold('write', path);
		await user.pick('tools');
		await write.reached();
		await user.idle();
		await user.expectFiles(files);
	});

	test('a move that is under way ends whole when the plugin unloads', FAULT_HOOKS, async () => {
		await begin(isOpen);
		const write = await user.hold('write', 'Shed.md');
		await user.pick('tools');
		await write.reached();
		await user.run(() => app.plugins.disablePluginAndSave('todo-outliner'));
		await write.release();
		await user.expectSaved(AFTER);
	});

	test('a todo that is edited between the steps stays in its source', FAULT_HOOKS, async () => {
		await begin(isOpen);
		const write = await user.hold('write', 'Shed.md');
		await user.pick('tools');
		await write.reached();
		const edited = NOTES['A.md'].replace('\n', '\n\t- new\n');
		await user.sync('A.md', edited);
		await write.release();
		await user.expectNotice(/Copied/);
		await user.expectSaved({ ...NOTES, 'A.md': edited, 'Shed.md': AFTER['Shed.md'] });
	});

	test.each([
		['loses the heading', () => user.sync('Shed.md', '# Other\n'), '# Other\n'],
		['is deleted', () => user.run(() => app.vault.delete(app.vault.getFileByPath('Shed.md'))), null],
	])('the destination %s while the modal is open', async (_, change, shed) => {
		await begin(isOpen);
		await change();
		await user.pick('tools');
		await user.expectNotice(/no longer/);
		await user.expectSaved({ ...NOTES, 'Shed.md': shed });
	});

	test('the destination is renamed while the modal is open', async () => {
		await begin(isOpen);
		await user.run(() => app.vault.rename(app.vault.getFileByPath('Shed.md'), 'Barn.md'));
		await user.pick('tools');
		await user.expectSaved({ 'A.md': AFTER['A.md'], 'Barn.md': AFTER['Shed.md'], 'Log.md': '[[Barn#^k]]' });
	});
});

test('a note over 10 MB is refused without being read', FAULT_HOOKS, async () => {
	await user.open('- [ ] a‸');
	await user.run(async () => void (await app.vault.create('Huge.md', 'a'.repeat(11 * 2 ** 20))));
	await user.command('move-to-note');
	await user.pick('huge');
	await user.expectNotice(/larger than 10 MB/);
	await user.idle();
	expect(await user.run(() => host.log.read)).not.toContain('Huge.md');
});

test('in a note that nests too deeply, the sidebar says so and the keys are the usual ones', async () => {
	const deep = `${'- '.repeat(300)}a`;
	await user.open(`# h‸\n${deep}`);
	await user.press('Tab');
	await user.expectNote(`# h\t‸\n${deep}`);
	await user.expectNotice(/200 levels/);
	await user.page
		.locator('.todo-outliner-sidebar')
		.getByText(/200 levels/)
		.waitFor();
	await user.run(() => window.editor.setValue('- [ ] a'));
	await user.expectRows('[ ] a');
});
