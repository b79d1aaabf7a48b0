import { describe, expect, test } from 'vitest';
import { HOST_ONLY } from '../../driver/marks.js';
import { dated, day } from '../../support/days.js';
import { A, BOARD, COPIED, MOVED, SHED, SOURCES, START, useDrags } from '../../support/drag-scenes.js';
import * as at from '../../support/drags.js';

const { user, open, openBeside } = useDrags();
const holdingAlt = async (work) => {
	await user.page.keyboard.down('Alt');
	await work().finally(() => user.page.keyboard.up('Alt'));
};
const activePath = () => user.run(() => app.workspace.getActiveFile().path);

test.each([
	[-30, 'below “saw”', '- [ ] saw\n\t- [ ] oil\n- [ ] elm\n- [ ] axe\n'],
	[10, 'below “oil”', '- [ ] saw\n\t- [ ] oil\n\t- [ ] elm\n- [ ] axe\n'],
	[90, 'into “oil”', '- [ ] saw\n\t- [ ] oil\n\t\t- [ ] elm\n- [ ] axe\n'],
])('in another editor, a drop %d px beside a subtask lands %s', async (sideways, where, after) => {
	const hand = await open();
	await openBeside('Shed.md');
	await hand.pickUp(at.checkbox('elm'));
	await hand.moveTo(at.gap('below', 'oil', sideways));
	await hand.expectLabel('move', `Move to Shed, ${where}`);
	await hand.release();
	await user.expectNotice(/Moved to Shed\. Undo/);
	await user.type('!');
	await user.expectSaved({ 'Shed.md': after.replace('elm', 'elm!') });
});

test('from the sidebar, a drop on the far end of a line nests only once the pointer has paused at the bullets', async () => {
	const hand = await open();
	await openBeside('Shed.md');
	await hand.pickUp(at.row('elm'));
	await hand.moveTo(at.gap('below', 'axe', 200));
	await hand.expectLabel('move', 'Move to Shed, below “axe”');
	await hand.moveTo(at.gap('below', 'axe'));
	await user.page.waitForTimeout(400);
	await hand.moveTo(at.gap('below', 'axe', 200));
	await hand.expectLabel('move', 'Move to Shed, into “axe”');
	await hand.moveTo(at.element('.mod-root .workspace-tabs:last-child .cm-scroller'));
	await hand.expectLabel('move', 'Move to Shed, at the end');
	await hand.release();
	await user.expectSaved({ 'Shed.md': `${SHED}- [ ] elm\n` });
});

test.each([
	['a todo amid text', 'ash', 'Move to Shed, below “one”', '# T\n\none\n\n- [ ] ash\n\ntwo\n'],
	['a section', 'Top', 'Move to Shed, after the section “T”, as heading 1', '# T\n\none\n\ntwo\n# Top\n- [ ] ash\n'],
])('the label names the place of %s', async (_, dragged, says, after) => {
	const hand = await open('## Top\n- [ ] ash\n', { 'Shed.md': '# T\n\none\n\ntwo\n' });
	await openBeside('Shed.md');
	await hand.pickUp(at.row(dragged));
	await hand.moveTo(at.gap('below', 'one'));
	await hand.expectLabel('move', says);
	await hand.release();
	await user.expectSaved({ 'Shed.md': after });
});

test.each([
	['tags', '#work'],
	['due', 'Today'],
])('in %s, the label promises no change to a todo that is under %s already', async (scope, group) => {
	const hand = await open(dated('- [ ] ash #work ⏳ {0}\n'));
	await at.showView(user, { scope });
	await hand.pickUp(at.checkbox('ash'));
	await hand.moveTo(at.row(group));
	await hand.expectLabel('move', 'It is there already.');
	await holdingAlt(() => hand.release());
	await user.expectNote(dated('- [ ] ash #work ⏳ {0}\n').repeat(2));
});

test('a section from elsewhere can reach level 1 in the margin of a narrow pane', async () => {
	const hand = await open('## Top\n- [ ] ash\n', { 'Shed.md': '# a\n## b\n### c\n#### deep\n' });
	await openBeside('Shed.md');
	await hand.pickUp(at.row('Top'));
	await hand.moveTo(at.gap('below', 'deep', -29));
	await hand.expectLabel('move', 'Move to Shed, after the section “a”, as heading 1');
	await hand.release();
});

test('a bullet can be dropped below a callout that ends its note', async () => {
	const hand = await open('‸top\n\n- [ ] elm\n\n> [!todo]\n> - [ ] in');
	await hand.carry(at.checkbox('elm'), at.element('.cm-scroller'));
	await user.expectNote('top\n\n> [!todo]\n> - [ ] in\n\n- [ ] elm');
});

test('a release far below the days of Due plans nothing', async () => {
	const hand = await open();
	await at.showView(user, { scope: 'due' });
	await hand.carry(at.checkbox('ash'), at.element('[role=tree]', 0.5, 0.8));
	expect(await at.allNotes(user)).toEqual(START);
});

test('rows that are dropped in another editor keep the focus, and the sidebar its note', async () => {
	const hand = await open();
	await openBeside('Shed.md');
	await hand.carry(at.row('ash'), at.gap('below', 'axe'));
	await user.expectSaved(MOVED);
	await user.expectRows('[ ] elm‸');
	await user.expectFocus('[role=tree]');
});

test('a drop into a folded item opens it, and one in a zoom stays inside', async () => {
	const hand = await open('- [ ] ash ⌄\n\t- [ ] fir\n- [ ] elm‸\n- [ ] yew\n');
	await hand.carry(at.row('yew'), at.gap('below', 'ash', 90));
	await user.expectNote('- [ ] ash\n\t- [ ] fir\n\t- [ ] yew\n- [ ] elm\n');
	await at.lineWith(user.page, 'ash').click();
	await user.command('zoom-in');
	await hand.carry(at.row('elm'), at.gap('below', 'yew', -50));
	await user.expectNote('- [ ] ash\n\t- [ ] fir\n\t- [ ] yew\n\t- [ ] elm\n');
});

test('a view of an empty note, and a map, take drops, and a node of the map can be dragged', async () => {
	const hand = await open(A, { 'Empty.md': '' });
	await at.showView(user, { scope: 'note', pinned: 'Empty.md' });
	await hand.carry(at.checkbox('elm'), at.element('[role=tree]'));
	await user.expectRows('[ ] elm‸');
	await at.showView(user, { scope: 'note', pinned: 'Empty.md', layout: 'map' });
	await hand.carry(at.checkbox('fir'), at.row('elm'));
	await user.expectSaved({ 'A.md': '- [ ] ash ^k1\n', 'Empty.md': '- [ ] elm\n\t- [ ] fir\n' });
	await hand.carry(at.row('fir'), at.file('Shed.md'));
	await user.expectSaved({ 'Empty.md': '- [ ] elm\n', 'Shed.md': `${SHED}- [ ] fir\n` });
});

describe.each(SOURCES)('from %s', (_, source) => {
	test('Alt makes it a copy, and Mod-Z takes back that and then the edit before it', async () => {
		const hand = await open(`${A}‸`);
		await user.type('x');
		await hand.pickUp(source);
		await hand.moveTo(at.file('Shed.md'));
		await hand.expectLabel('move', 'Move to Shed');
		await holdingAlt(() => hand.expectLabel('copy', 'Copy to Shed'));
		await hand.expectLabel('move', 'Move to Shed');
		await holdingAlt(() => hand.release());
		await user.expectNotice(/Copied to Shed\./);
		await user.expectSaved({ ...COPIED, 'A.md': `${A}x` });
		await user.press('Control+z');
		await user.expectSaved({ ...START, 'A.md': `${A}x` });
		await user.expectNotice(/The copy was undone/);
		await user.press('Control+y');
		await user.expectSaved({ ...COPIED, 'A.md': `${A}x` });
		await user.command('undo-move');
		await user.expectSaved({ ...START, 'A.md': `${A}x` });
		await user.press('Control+z');
		await user.expectSaved(START);
	});

	test.each([
		['its own editor', at.gap('below', 'elm'), `${A}- [ ] ash\n\t- [ ] fir\n`],
		['its own row', at.row('ash', 'above'), `- [ ] ash\n\t- [ ] fir\n${A}`],
		['its own file', at.file('A.md'), `${A}- [ ] ash\n\t- [ ] fir\n`],
	])('Alt from the start drops a copy on %s', async (_, target, after) => {
		const hand = await open();
		await holdingAlt(() => hand.carry(source, target));
		await user.expectNote(after);
		await user.press('Control+z');
		await user.expectNote(A);
	});

	test('Alt plans a copy for a day', async () => {
		const hand = await open();
		await at.showView(user, { scope: 'due' }, 'left');
		await holdingAlt(() => hand.carry(source, at.row('Today', 'inside', 'left')));
		await user.expectNote(A.replace('- [ ] elm', `- [ ] ash ⏳ ${day(0)}\n\t- [ ] fir\n$&`));
		expect(await user.selectedRows()).toEqual([expect.stringMatching(/^ash/)]);
	});

	test('a rest on a tab shows it, and its editor then takes the drop', async () => {
		const hand = await open();
		await openBeside('Shed.md', 'tab');
		await hand.carry(source, at.tab('Shed'), at.gap('below', 'axe'));
		await user.expectSaved(MOVED);
		await user.press('Control+z');
		await user.expectSaved(START);
	});

	test.each([
		['that tab', at.tab('Shed'), undefined],
		['its Reading view', at.element('.markdown-preview-view:visible'), { mode: 'preview' }],
	])('after a rest on a tab, Mod-Z undoes a drop on %s', async (_, target, state) => {
		const hand = await open();
		await openBeside('Shed.md', 'tab', state);
		await hand.pickUp(source);
		await hand.moveTo(at.tab('Shed'));
		await expect.poll(activePath).toBe('Shed.md');
		await hand.moveTo(target);
		await hand.release();
		await user.expectSaved(MOVED);
		await user.press('Control+z');
		await user.expectSaved(START);
	});

	test('after a rest on the tab of a third note, Mod-Z undoes a drop on a file', async () => {
		const hand = await open(A, { 'Other.md': 'other' });
		await openBeside('Other.md', 'tab');
		await hand.pickUp(source);
		await hand.moveTo(at.tab('Other'));
		await expect.poll(activePath).toBe('Other.md');
		await hand.moveTo(at.file('Shed.md'));
		await hand.release();
		await user.expectSaved(MOVED);
		await user.press('Control+z');
		await user.expectSaved({ ...START, 'Other.md': 'other' });
	});

	test('a rest on a folder opens it', async () => {
		const hand = await open(A, { 'In/Box.md': SHED });
		await hand.carry(source, at.file('In'), at.file('In/Box.md'));
		await user.expectSaved({ 'A.md': MOVED['A.md'], 'In/Box.md': MOVED['Shed.md'] });
	});

	test('Escape cancels over a file, and other keys do nothing meanwhile', async () => {
		const hand = await open(`${A}‸`);
		await hand.pickUp(source);
		await hand.moveTo(at.file('Shed.md'));
		await user.press('x', 'Delete', 'Escape');
		expect(
			await user.page
				.locator('[class*=outliner-drop], [class*=-shade], [class*=outliner-drag], .todo-outliner-ghost')
				.count(),
		).toBe(0);
		await hand.release();
		expect([await at.allNotes(user), await activePath(), await user.notices()]).toEqual([START, 'A.md', []]);
	});

	test.each([
		[
			'is changed by a sync',
			() => user.sync('A.md', `- [ ] new\n${A}`),
			{ ...MOVED, 'A.md': '- [ ] new\n- [ ] elm\n' },
		],
		['is closed', () => user.run(() => app.workspace.detachLeavesOfType('markdown')), MOVED],
		['loses its sidebar', () => user.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar')), MOVED],
		[
			'loses that todo',
			() => user.sync('A.md', '- [ ] elm\n'),
			{ ...START, 'A.md': '- [ ] elm\n' },
			/no longer in the note/,
		],
		[
			'is deleted',
			() => user.run(() => app.vault.delete(app.vault.getFileByPath('A.md'))),
			{ ...START, 'A.md': null },
			/A has been deleted/,
		],
	])('nothing is lost if the note %s during the drag', async (_, change, after, notice = /Moved to Shed/) => {
		const hand = await open();
		await hand.pickUp(source);
		await change();
		await user.idle();
		await hand.moveTo(at.file('Shed.md'));
		await hand.release();
		await user.expectNotice(notice);
		await user.expectSaved(after);
	});

	test.each([
		['is closed', () => user.run(() => app.workspace.getLeavesOfType('markdown')[1].detach()), SHED],
		['is deleted', () => user.run(() => app.vault.delete(app.vault.getFileByPath('Shed.md'))), null],
	])('nothing is lost if the editor under the pointer %s', async (_, change, shed) => {
		const hand = await open();
		await openBeside('Shed.md');
		await hand.pickUp(source);
		await hand.moveTo(at.gap('below', 'axe'));
		await change();
		await user.idle();
		await hand.release();
		const notes = await at.allNotes(user);
		// The editor of A has slid under the pointer, and takes the drop.
		expect([notes['A.md'].match(/\w{3}/g).sort(), notes['Shed.md'] ?? null]).toEqual([['ash', 'elm', 'fir'], shed]);
	});
});

test.each([
	['its own note', at.row('ash'), at.file('A.md'), 'That is in A already.'],
	['a picture', at.row('ash'), at.file('pic.png'), 'Only a Markdown note takes todos.'],
	['a folder', at.row('ash'), at.file('In'), 'Drop it on a note. A folder opens if you rest on it.'],
	['the ribbon', at.row('ash'), at.element('.workspace-ribbon'), 'It cannot be dropped here.'],
	['the outside', at.row('ash'), () => ({ x: -20, y: 300 }), expect.stringMatching(/^A drag stays in its window/)],
	['Overdue', at.row('ash'), at.row('Overdue', 'inside', 'left'), 'Drop it on today, a coming day or Later.'],
	['a day, for a heading', at.row('Top'), at.row('Today', 'inside', 'left'), 'Only an open todo can be planned.'],
	['a board, for a section', at.row('Top'), at.file('Board.md'), 'A board takes no sections.'],
	['its editor, for a section', at.row('Top'), at.gap('below', 'card'), 'A board takes no sections.'],
])('a drop on %s looks impossible, and says why', async (_, source, target, says) => {
	const notes = dated({ 'pic.png': 'x', 'In/Old.md': '- [ ] old 📅 {-1}', 'Board.md': BOARD });
	const hand = await open(`# Top\n${A}`, notes);
	await openBeside('Board.md');
	await at.showView(user, { scope: 'due' }, 'left');
	const before = await at.allNotes(user);
	await hand.pickUp(source);
	await hand.moveTo(target);
	await hand.expectLabel('none', says);
	await hand.release();
	expect([await at.allNotes(user), await user.notices()]).toEqual([before, [says]]);
});

test('a drop on Later asks for the day, also from an editor', async () => {
	const hand = await open(A, dated({ 'Far.md': '- [ ] far 📅 {30}' }));
	await at.showView(user, { scope: 'due' });
	await hand.carry(at.checkbox('elm'), at.row('Later'));
	await user.type('in 20 days');
	await user.page.locator('.suggestion-item', { hasText: 'in 20 days' }).waitFor();
	await user.press('Enter');
	await user.expectNote(A.replace('elm', `elm ⏳ ${day(20)}`));
	await user.press('Control+z');
	await user.expectNote(A);
});

test('the menu of a row in Done changes its day, as a drop does', async () => {
	await open(dated('- [x] ash ✅ {0}\n- [x] elm ✅ {-1}'));
	await at.showView(user, { scope: 'done' });
	await at.rowIn(user.page, 'right', 'ash').click({ button: 'right' });
	await user.chooseInMenu('Change done date…');
	await user.pick('Yesterday');
	await user.expectNote(dated('- [x] ash ✅ {-1}\n- [x] elm ✅ {-1}'));
});

test.each([
	['wor', '#wor'],
	['WORK', '#work'],
])('Add tag takes %s for %s', async (typed, tag) => {
	await open('- [ ] ash‸\n- [ ] elm #work');
	await user.command('add-tag');
	await user.pick(typed);
	await user.expectNote(`- [ ] ash ${tag}\n- [ ] elm #work`);
});

test.each([
	['an editor', '.mod-root .workspace-tabs:last-child .cm-scroller'],
	['the file list', '.nav-files-container'],
])('%s scrolls near its edge', async (_, scroller) => {
	const many = Array.from({ length: 80 }, (_, index) => [`Note ${index}.md`, '']);
	const hand = await open(A, { ...Object.fromEntries(many), 'Long.md': '- [ ] todo\n'.repeat(80) });
	await openBeside('Long.md');
	await hand.pickUp(at.row('ash'));
	await hand.moveTo(at.element(scroller, 0.5, 0.99));
	await expect.poll(() => user.page.locator(scroller).evaluate((el) => el.scrollTop)).toBeGreaterThan(300);
	await user.press('Escape');
	await hand.release();
});

test('a notice does not cover the inbox button from the next drag', async () => {
	const hand = await open();
	await hand.carry(at.row('ash'), at.button('Open inbox'));
	await user.expectNotice(/Moved to Tasks\/Inbox/);
	await hand.carry(at.checkbox('elm'), at.button('Open inbox'));
	await user.expectSaved({ 'A.md': '', 'Tasks/Inbox.md': A });
});

test('a click with Alt on a bullet still adds a cursor', async () => {
	await open('- a\n- b‸');
	await user.page
		.locator('.cm-formatting-list')
		.first()
		.click({ modifiers: ['Alt'] });
	expect(await user.run(() => window.editor.listSelections().length)).toBe(2);
});

test('Obsidian’s own drags of a file, a tab and text work, also after a drag of ours', HOST_ONLY, async () => {
	const hand = await open(`${A}\nword here`);
	await openBeside('Shed.md', 'tab');
	await hand.carry(at.row('elm'), at.row('ash', 'above'));
	await at.expectOwnDragsToWork(user);
});

test('a drag works inside a pop-out window', HOST_ONLY, async () => {
	await open();
	const opening = user.page.context().waitForEvent('page');
	await user.run(() => app.workspace.openPopoutLeaf().openFile(app.vault.getFileByPath('Shed.md')));
	const hand = new at.Hand({ page: await opening, settle: () => user.settle() });
	await hand.carry(at.checkbox('axe'), at.gap('above', 'saw'));
	await user.expectSaved({ 'Shed.md': '- [ ] axe\n- [ ] saw\n\t- [ ] oil\n' });
});
