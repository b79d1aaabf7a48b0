import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';

const user = useBrowser();
const SOURCE = '- [ ] a ^k\n- [ ] b';
const OTHERS = { 'Shed.md': '# Tools\n', 'Log.md': 'See [[A#^k]].\n' };
const MOVED = { 'Shed.md': '# Tools\n\n- [ ] a ^k\n', 'Log.md': 'See [[Shed#^k]].\n' };

async function move(prepare) {
	await user.open(`‸${SOURCE}`, { notes: OTHERS });
	await prepare?.();
	await user.command('move-to-note');
	await user.pick('shed', 'tools');
	await user.expectNotice(/Moved to Shed/);
	await user.expectFiles(MOVED);
}

/** Opens the destination in a pane of its own, and goes back to the source. */
const openBeside = (mode) => () =>
	user.run(async (mode) => {
		const source = app.workspace.getMostRecentLeaf();
		window.beside = app.workspace.getLeaf('split');
		await window.beside.openFile(app.vault.getFileByPath('Shed.md'), { state: { mode } });
		app.workspace.setActiveLeaf(source, { focus: true });
	}, mode);

test.each([
	['the command', () => user.command('undo-move')],
	['the notice', () => user.page.getByRole('button', { name: 'Undo' }).click()],
	['Mod-Z in the editor', () => user.press('Control+z')],
	['Mod-Z in the sidebar', () => user.command('open-sidebar').then(() => user.press('Control+z'))],
])('%s undoes a move in every note', async (_, undo) => {
	await move();
	await undo();
	await user.expectFiles({ ...OTHERS, 'A.md': SOURCE });
	await user.expectNotice(/was undone/);
	await user.idle();
	expect(await user.page.getByRole('button', { name: 'Undo' }).count()).toBe(0);
});

test.each([
	['the command', () => user.command('redo-move')],
	['Mod-Shift-Z in the editor', () => user.press('Control+Shift+Z')],
	['Mod-Shift-Z in the sidebar', () => user.command('open-sidebar').then(() => user.press('Control+Shift+Z'))],
	[
		'Mod-Shift-Z in the sidebar, in reading mode,',
		() =>
			user
				.press('Control+e')
				.then(() => user.command('open-sidebar'))
				.then(() => user.press('Control+Shift+Z')),
	],
])('%s redoes a move in every note', async (_, redo) => {
	await move();
	await user.command('undo-move');
	await user.expectNotice(/was undone/);
	await redo();
	await user.expectNotice(/was redone/);
	await user.expectSaved({ ...MOVED, 'A.md': '- [ ] b' });
	await user.command('redo-move');
	await user.expectNotice(/no move to redo/);
});

test('the rows of a move are selected again after its undo', async () => {
	await user.open('- [ ] a\n- [ ] b\n\t- [ ] child\n- [ ] c\n- [ ] d', { notes: OTHERS });
	await user.command('open-sidebar');
	await user.row('b').click();
	await user.row('d').click({ modifiers: ['ControlOrMeta'] });
	await user.command('move-to-note');
	await user.pick('shed', 'tools');
	await user.expectRows('[ ] a', '[ ] c');
	await user.press('Home', 'Control+z');
	await expect.poll(() => user.selectedRows()).toEqual(['b', 'd']);
});

test('a move that cannot be undone can be skipped, to reach the one before it', async () => {
	await move();
	await user.command('move-to-note');
	await user.pick('log');
	await user.expectNotice(/Moved to Log/);
	await user.sync('Log.md', MOVED['Log.md'] + '\n- [x] b\n');
	await user.command('undo-move');
	await user.page.getByRole('button', { name: 'Skip this move' }).click();
	await user.command('undo-move');
	await user.expectSaved({ ...OTHERS, 'A.md': '- [ ] a ^k\n', 'Log.md': `${OTHERS['Log.md']}\n- [x] b\n` });
});

test('links follow once the cache knows them, and in typing that it has not seen', async () => {
	await move(async () => {
		await expect.poll(() => user.run(() => app.metadataCache.isCacheClean())).toBe(true);
		await user.run(async () => {
			const source = app.workspace.getMostRecentLeaf();
			await app.vault.create('Open.md', '');
			window.beside = app.workspace.getLeaf('split');
			await window.beside.openFile(app.vault.getFileByPath('Open.md'));
			window.beside.view.editor.setValue('![[A#^k]]');
			app.workspace.setActiveLeaf(source, { focus: true });
		});
	});
	expect(await user.run(() => window.beside.view.editor.getValue())).toBe('![[Shed#^k]]');
});

test('a note that the cache knows to have no links is not read', FAULT_HOOKS, async () => {
	await move(async () => {
		await user.configure({ notes: { 'Plain.md': 'No links.' } });
		await expect.poll(() => user.run(() => app.metadataCache.isCacheClean())).toBe(true);
	});
	expect(await user.run(() => host.log.read)).not.toContain('Plain.md');
});

test('links that an undo or redo puts back name a renamed note by its new name', async () => {
	const rename = (...paths) => user.run(([from, to]) => app.vault.rename(app.vault.getFileByPath(from), to), paths);
	await move();
	await rename('A.md', 'Plan.md');
	await user.press('Control+z');
	await user.expectSaved({ 'Plan.md': SOURCE, 'Log.md': 'See [[Plan#^k]].\n' });
	await user.expectNotice(/was undone/);
	await rename('Shed.md', 'Barn.md');
	await user.press('Control+y');
	await user.expectSaved({ 'Barn.md': MOVED['Shed.md'], 'Log.md': 'See [[Barn#^k]].\n' });
});

test('unrelated later edits stay', async () => {
	await move();
	await user.press('Control+End', '!');
	await user.sync('Shed.md', `top\n${MOVED['Shed.md']}- [ ] new\n`);
	await user.sync('Log.md', 'See [[Shed#^k]]. Done.\n');
	await user.command('undo-move');
	await user.expectFiles({
		'A.md': `${SOURCE}!`,
		'Shed.md': 'top\n# Tools\n- [ ] new\n',
		'Log.md': 'See [[A#^k]]. Done.\n',
	});
});

test.each([
	['the todo was edited', () => user.sync('Shed.md', '# Tools\n\n- [x] a ^k\n'), /Shed has been edited/],
	[
		'a note was deleted',
		() => user.run(() => app.vault.delete(app.vault.getFileByPath('Log.md'))),
		/Log has been deleted/,
	],
])('nothing changes if %s', (_, spoil, notice) => refusesAfter(spoil, notice));

test('nothing changes if the source cannot be written', FAULT_HOOKS, () =>
	refusesAfter(() => user.run(() => void host.failWrites('A.md')), /cannot be undone. EACCES/),
);

async function refusesAfter(spoil, notice) {
	await move();
	await user.save();
	await spoil();
	const shed = await user.stored('Shed.md');
	await user.command('undo-move');
	await user.expectNotice(notice);
	await user.expectNote('- [ ] b');
	await user.expectFiles({ 'Shed.md': shed });
}

test('if the other note cannot be written, the todo is in both', FAULT_HOOKS, async () => {
	await move();
	await user.run(() => void host.failWrites('Shed.md'));
	await user.command('undo-move');
	await user.expectNotice(/except in Shed/);
	await user.expectFiles({ 'A.md': SOURCE, 'Shed.md': MOVED['Shed.md'] });
});

test("undo and redo in the destination's editor take the whole move", async () => {
	await move(openBeside('source'));
	await user.run(() => window.beside.view.editor.undo());
	await user.expectNotice(/was undone/);
	await user.expectSaved({ ...OTHERS, 'A.md': SOURCE });
	await user.run(() => window.beside.view.editor.redo());
	await user.expectNotice(/was redone/);
	await user.expectSaved({ ...MOVED, 'A.md': '- [ ] b' });
});

test('an editor that got the move as a change from outside cannot undo it alone', async () => {
	await move(openBeside('preview'));
	await expect.poll(() => user.run(() => window.beside.view.getViewData())).toBe(MOVED['Shed.md']);
	const text = await user.run(async () => {
		const { view } = window.beside;
		await view.toggleMode();
		view.editor.undo();
		return view.editor.getValue();
	});
	expect(text).toBe(MOVED['Shed.md']);
});

test('Mod-Z goes on to what came before the move, also in reading mode', async () => {
	await user.open(SOURCE, { notes: OTHERS });
	await user.press('Control+e');
	await user.tick('b');
	await user.press('Home');
	await user.command('move-to-note');
	await user.pick('new note');
	await user.expectFiles({ 'A.md': '- [x] b', 'new note.md': '- [ ] a ^k\n' });
	await user.expectNotice(/Moved/);
	await user.press('Control+z');
	await user.expectFiles({ 'A.md': '- [ ] a ^k\n- [x] b', 'new note.md': null });
	await user.press('Control+z');
	await user.expectFiles({ 'A.md': SOURCE, ...OTHERS });
});

test('if the app stops in the middle of an undo, the todo is on the disk twice', FAULT_HOOKS, async () => {
	await move();
	await user.save();
	const write = await user.hold('write', 'Shed.md');
	await user.command('undo-move');
	await write.reached();
	await user.expectFiles({ 'A.md': SOURCE, 'Shed.md': MOVED['Shed.md'] });
});

test('the command passes over an edit that came after the move', async () => {
	await move();
	await user.command('toggle-todo');
	await user.api('add', { path: 'Shed.md', text: 'rake' });
	await user.command('undo-move');
	await user.expectSaved({
		...OTHERS,
		'A.md': '- [ ] a ^k\n- [x] b',
		'Shed.md': expect.stringMatching(/^# Tools\s+- \[ \] rake\n$/),
	});
});

test('a move and its undo leave no note unsaved, so that a new pane cannot load the todo twice', async () => {
	await move(openBeside('source'));
	const onDisk = (path) => user.idle().then(() => user.stored(path));
	expect(await onDisk('A.md')).toBe('- [ ] b');
	await user.command('undo-move');
	await user.expectNotice(/was undone/);
	expect(await onDisk('Shed.md')).toBe(OTHERS['Shed.md']);
});

test('a move saves its source though an earlier save is still running', FAULT_HOOKS, async () => {
	await user.open(`${SOURCE}‸`, { notes: OTHERS });
	await user.type('!');
	const onDisk = await user.run(async () => {
		const { promise, resolve } = Promise.withResolvers();
		host.intercept('write', 'A.md', () => promise);
		// The earlier save ends just after the move has changed the editor.
		app.workspace.on('editor-change', () => setTimeout(resolve));
		const earlier = app.workspace.getMostRecentLeaf().view.save();
		const { api } = app.plugins.plugins['todo-outliner'];
		await Promise.all([earlier, api.move({ path: 'A.md', line: 0, expect: 'a', to: { path: 'Shed.md' } })]);
		return host.disk.get('A.md');
	});
	expect(onDisk).toBe('- [ ] b!');
});
