import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { A, COPIED, MOVED, SHED, SOURCES, START, useDrags } from '../../support/drag-scenes.js';
import * as at from '../../support/drags.js';

const { user, open } = useDrags();
const TYPED = { ...START, 'A.md': `${A}x` };

describe.each(SOURCES)('from %s', (_, source) => {
	async function copyToShed() {
		await user.page.keyboard.down('Alt');
		await new at.Hand(user).carry(source, at.file('Shed.md')).finally(() => user.page.keyboard.up('Alt'));
	}

	test.each([
		['move', () => new at.Hand(user).carry(source, at.file('Shed.md'))],
		['copy', copyToShed],
	])('Mod-Z straight after a %s waits for a slow disk', FAULT_HOOKS, async (kind, drop) => {
		await open();
		const write = await user.hold('write', 'Shed.md');
		await drop();
		await user.press('Control+z');
		await write.release();
		await user.expectNotice(new RegExp(`The ${kind} was undone`));
		await user.expectSaved(START);
	});

	test('Mod-Z in a note that was opened during the move takes back the typing there', FAULT_HOOKS, async () => {
		const hand = await open(A, { 'Other.md': '' });
		const write = await user.hold('write', 'Shed.md');
		await hand.carry(source, at.file('Shed.md'));
		await user.switchTo('Other.md');
		await user.type('oops');
		await write.release();
		await user.expectNotice(/Moved to Shed/);
		await user.press('Control+z');
		await user.expectSaved({ ...MOVED, 'Other.md': '' });
	});

	test.each([
		['renamed', (file) => app.vault.rename(file, 'Barn.md'), { 'A.md': '', 'Barn.md': MOVED['Shed.md'] }],
		['deleted', (file) => app.vault.delete(file), { 'A.md': A.replace('- [ ] elm\n', '') }],
	])('a note that is %s before the drop has its turn is not made again', FAULT_HOOKS, async (_, change, after) => {
		const hand = await open(A, { 'Other.md': '' });
		const write = await user.hold('write', 'Other.md');
		await hand.carry(at.row('elm'), at.file('Other.md'));
		await hand.carry(source, at.file('Shed.md'));
		await user.run(`(${change})(app.vault.getFileByPath('Shed.md'))`);
		await write.release();
		await user.idle();
		expect(await at.allNotes(user)).toEqual({ ...after, 'Other.md': '- [ ] elm\n' });
	});

	test('Mod-Z takes back a copy after a visit to another note, and Mod-Y one that the notice took back', async () => {
		await open(A, { 'Other.md': '' });
		await user.type('x');
		await copyToShed();
		await user.expectSaved({ ...COPIED, 'A.md': `${A}x` });
		await user.page.getByRole('button', { name: 'Undo' }).click();
		await user.expectSaved(TYPED);
		await user.press('Control+y');
		await user.expectSaved({ ...COPIED, 'A.md': `${A}x` });
		await user.switchTo('Other.md');
		await user.switchTo('A.md');
		await user.press('Control+z');
		await user.expectSaved(TYPED);
	});

	test('an undo of a copy that has failed is tried again, and takes no typing', FAULT_HOOKS, async () => {
		await open();
		await user.type('x');
		await copyToShed();
		await user.expectNotice(/Copied/);
		await user.run(
			() => void (window.mend = host.intercept('write', 'Shed.md', () => Promise.reject(new Error('Full.')))),
		);
		await user.press('Control+z');
		await user.expectNotice(/The copy cannot be undone/);
		await user.run(() => window.mend());
		await user.press('Control+z');
		await user.expectSaved(TYPED);
	});
});

test('what was typed while a copy was written is undone before it', FAULT_HOOKS, async () => {
	const hand = await open();
	const write = await user.hold('write', 'Shed.md');
	await user.page.keyboard.down('Alt');
	await hand.carry(at.checkbox('ash'), at.file('Shed.md')).finally(() => user.page.keyboard.up('Alt'));
	await user.type('oops');
	await write.release();
	await user.expectNotice(/Copied/);
	await user.press('Control+z');
	await user.expectSaved(COPIED);
	await user.press('Control+z');
	await user.expectSaved(START);
});

test.each([
	[['End', 'a', 'b', 'Enter'], 'axeab'],
	[['Escape'], 'axe'],
])('keys that were waiting (%s) have their turn during a drag, and leave it alone', FAULT_HOOKS, async (keys, axe) => {
	const hand = await open();
	await at.showView(user, { scope: 'note', pinned: 'Shed.md' });
	await user.page.getByRole('tree').press('End');
	const write = await user.hold('write', 'Shed.md');
	await user.press('Space', 'F2', ...keys);
	await hand.pickUp(at.row('oil'));
	await write.release();
	await user.expectSaved({ 'Shed.md': SHED.replace('[ ] axe', `[x] ${axe}`) });
	await hand.moveTo(at.row('saw', 'above'));
	await hand.release();
	await user.expectSaved({ 'Shed.md': `- [ ] oil\n- [ ] saw\n- [x] ${axe}\n` });
});

test('a bullet that is dragged while its row is being edited takes the new text along', async () => {
	const hand = await open();
	await user.command('open-sidebar');
	await user.press('Home', 'F2', 'End', '!');
	await hand.carry(at.checkbox('ash'), at.file('Shed.md'));
	await user.expectSaved({ ...MOVED, 'Shed.md': MOVED['Shed.md'].replace('ash', 'ash!') });
});

test.each([
	[
		'a drop',
		() => new at.Hand(user).carry(at.checkbox('elm'), at.file('Other.md')),
		{ 'A.md': A.replace('- [ ] elm\n', '') },
	],
	['a tick', () => user.tick('elm'), { 'A.md': A.replace('[ ] elm', '[x] elm') }],
])('an undo that waits in the editor does not wait for %s that came after it', FAULT_HOOKS, async (_, act, after) => {
	const hand = await open(A, { 'Other.md': '' });
	const write = await user.hold('write', 'Shed.md');
	await hand.carry(at.checkbox('ash'), at.file('Shed.md'));
	await user.press('Control+z');
	await act();
	await write.release();
	await user.idle();
	await user.expectSaved({ ...START, ...after });
});

test('a drag within an editor comes after the keys that wait on rows', FAULT_HOOKS, async () => {
	const hand = await open('- [ ] ash\n- [ ] elm\n- [ ] oak\n- [ ] yew\n');
	const write = await user.hold('write', 'Shed.md');
	await hand.carry(at.row('ash'), at.file('Shed.md'));
	await user.press('End', 'Space');
	await hand.carry(at.checkbox('yew'), at.gap('above', 'oak'));
	await write.release();
	await user.expectNote('- [ ] elm\n- [x] yew\n- [ ] oak\n');
});

test.each([
	[
		'Mod-Z takes later steps before a copy, although they cancel out',
		['Tab', 'Shift+Tab', 'Control+z'],
		COPIED,
		'\t- [ ] elm',
	],
	[
		'Mod-Y takes later typing, and not an undone copy',
		['Control+z', 'x', 'Control+z', 'Control+y'],
		START,
		'- [ ] elmx',
	],
])('%s', async (_, keys, notes, elm) => {
	const hand = await open(A.replace('elm', 'elm‸'));
	await user.page.keyboard.down('Alt');
	await hand.carry(at.checkbox('ash'), at.file('Shed.md')).finally(() => user.page.keyboard.up('Alt'));
	for (const key of keys) await user.idle().then(() => user.press(key));
	expect(await at.allNotes(user)).toEqual({ ...notes, 'A.md': A.replace('- [ ] elm', elm) });
});

test('a drag within an editor does not wait for a write to another note', FAULT_HOOKS, async () => {
	const hand = await open('- [ ] ash\n- [ ] elm\n- [ ] yew‸');
	await at.showView(user, { scope: 'note', pinned: 'Shed.md' });
	const write = await user.hold('write', 'Shed.md');
	await user.tick('axe');
	await hand.carry(at.checkbox('ash'), at.gap('below', 'yew'));
	await user.expectNote('- [ ] elm\n- [ ] yew‸\n- [ ] ash');
	await write.release();
});

test('with rows of two notes in hand, the deletion of either refuses the drop', async () => {
	const hand = await open(A, { 'Other.md': '' });
	await at.showView(user, { scope: 'vault' });
	await user.row('elm').click();
	await user.row('axe').click({ modifiers: ['ControlOrMeta'] });
	await hand.pickUp(at.row('elm'));
	await user.run(() => app.vault.delete(app.vault.getFileByPath('Shed.md')));
	await user.idle();
	await hand.moveTo(at.file('Other.md'));
	await hand.expectLabel('none', 'Shed has been deleted.');
	await hand.release();
	expect(await at.allNotes(user)).toEqual({ 'A.md': A, 'Other.md': '' });
});
