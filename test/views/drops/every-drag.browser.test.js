// Every source of a drag against every target. Each must write the bytes that the same move by command writes.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { dated } from '../../support/days.js';
import * as at from '../../support/drags.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser({ ...CLIPBOARD, viewport: { width: 1600, height: 1100 } });

/** The todo that is dragged has a subtask, a footnote, a relative link, and a block id that another note links to. */
const plan = (status) =>
	`# Now\n\n- [${status}] ash[^1] [map](./Map.md) #old 📅 {3}${status === 'x' ? ' ✅ {0}' : ''} ^k1\n\t- [ ] fir\n- [ ] elm\n- [ ] box\n\n# Then\n\n- [ ] yew\n\n[^1]: tall\n`;
const notesWith = (path, status = ' ') =>
	dated({
		[path]: plan(status),
		[path.replace(/[^/]+$/, 'Map.md')]: 'map\n',
		'Shed.md': '# Tools\n\n- [ ] saw #new\n- [ ] axe\n\n# Paint\n\n- [ ] red\n',
		'Log.md': '[[Plan#^k1]] [[Plan#Now]]\n',
		'Yard.md': '- [ ] hoe\n',
	});

const clickRow = (start, side = 'right', modifiers = []) =>
	at.rowIn(user.page, side, start).click({ modifiers, position: { x: 120, y: 8 } });
const rowSource = (scope, more) => ({
	scope,
	from: at.row('ash'),
	choose: () =>
		at
			.rowIn(user.page, 'right', 'ash')
			.locator('.todo-outliner-text')
			.click({ position: { x: 4, y: 8 } }),
	...more,
});
const putCursor = (text) =>
	at
		.lineWith(user.page, text)
		.click({ position: { x: 80, y: 8 } })
		.then(() => user.press('End'));

/** `choose` puts the keys on what is dragged. It comes before the drag too if there is a selection. */
const SOURCES = {
	'a row of Note': rowSource('note'),
	'a row of Vault': rowSource('vault'),
	'a row of Due': rowSource('due'),
	'a row of Tags': rowSource('tags'),
	'a row of Done': rowSource('done', { status: 'x' }),
	'a row of a task list': {
		path: 'Tasks/Plan.md',
		from: at.row('ash', 'inside', 'main'),
		choose: () =>
			user.page
				.locator('.mod-root [role=tree]')
				.press('Home')
				.then(() => user.press('ArrowDown')),
	},
	'rows of two notes': rowSource('vault', {
		isSelection: true,
		choose: () => SOURCES['a row of Vault'].choose().then(() => clickRow('hoe', 'right', ['ControlOrMeta'])),
	}),
	'the row of a heading': { scope: 'note', isSection: true, from: at.row('Now'), choose: () => clickRow('Now') },
	'a bullet': { from: at.checkbox('ash'), choose: () => putCursor('ash') },
	'selected bullets': {
		isSelection: true,
		from: at.checkbox('ash'),
		choose: () =>
			putCursor('elm').then(() =>
				at.lineWith(user.page, 'ash').click({ position: { x: 60, y: 8 }, modifiers: ['Shift'] }),
			),
	},
	'the handle of a section': { isSection: true, from: at.handle('Now'), choose: () => putCursor('Now') },
};

const showShed = () =>
	user.run(() => app.workspace.getLeaf('split').openFile(app.vault.getFileByPath('Shed.md'), { active: false }));
const moveToShed = () => user.command('move-to-note').then(() => user.pick('Shed'));
const joinShed = async ({ isSection }) => {
	await moveToShed();
	await user.pick(isSection ? 'End of note' : '');
};
const cutAndPaste = (goTo) => async (source) => {
	await user.command('cut');
	await goTo(source);
	await user.idle();
	await user.command('paste');
};
const bySection = (item, section) => (source) => (source.isSection ? section : item);
const shedRow = bySection('saw', 'Tools');

/** `to` gives the place of the drop. `takes` says whether the target takes a source at all. */
const TARGETS = {
	'the editor of its own note': {
		async arrange({ path }) {
			if (!path) return;
			const state = { type: 'markdown', state: { file: path } };
			await user.run((state) => app.workspace.getLeaf('split').setViewState(state), state);
		},
		to: ({ isSection }) => at.gap('below', isSection ? 'tall' : 'box', isSection ? -28 : 10),
		command: cutAndPaste(({ isSection }) => putCursor(isSection ? 'Then' : 'box')),
	},
	'the editor of another note': {
		arrange: showShed,
		to: ({ isSection }) => at.gap('below', isSection ? 'axe' : 'saw'),
		command: cutAndPaste((source) => putCursor(shedRow(source))),
	},
	'a row in a second sidebar': {
		arrange: () => at.showView(user, { scope: 'note', pinned: 'Shed.md' }, 'left'),
		to: (source) => at.row(shedRow(source), 'below', 'left'),
		command: cutAndPaste((source) => clickRow(shedRow(source), 'left')),
	},
	'a day in Due': {
		arrange: () => at.showView(user, { scope: 'due' }, 'left'),
		takes: ({ isSection, status }) => !isSection && !status,
		to: () => at.row('Tomorrow', 'inside', 'left'),
		command: () => user.command('schedule-tomorrow'),
	},
	'a tag': {
		arrange: () => at.showView(user, { scope: 'tags' }, 'left'),
		takes: ({ isSection }) => !isSection,
		to: () => at.row('#new', 'inside', 'left'),
		async command({ scope }) {
			if (scope !== 'tags') await user.command('add-tag');
			else await user.press('Shift+F10').then(() => user.chooseInMenu('Move to another tag…'));
			await user.pick('#new');
		},
	},
	'a tab': {
		async arrange({ path = 'Plan.md' }) {
			await user.switchTo('Shed.md', 'tab');
			await user.page.locator('.mod-root .workspace-tab-header', { hasText: 'Plan' }).click();
			expect(await user.run(() => app.workspace.getActiveFile().path)).toBe(path);
		},
		to: () => at.tab('Shed'),
		command: joinShed,
	},
	'a file in the file list': { to: () => at.file('Shed.md'), command: joinShed },
	'Reading view': {
		arrange: () =>
			user.run(() =>
				app.workspace
					.getLeaf('split')
					.openFile(app.vault.getFileByPath('Shed.md'), { active: false, state: { mode: 'preview' } }),
			),
		to: () => at.element('.markdown-preview-view:visible'),
		command: joinShed,
	},
	'the inbox button': { to: () => at.button('Open inbox'), command: () => user.command('move-to-inbox') },
	'a day, after a rest on the button of Due': {
		takes: ({ isSection, status }) => !isSection && !status,
		via: at.button('Due'),
		to: () => at.row('Tomorrow'),
		command: () => user.command('schedule-tomorrow'),
	},
};

async function arrange(source, target) {
	const { path = 'Plan.md', status, scope = 'note' } = source;
	await user.configure({ notes: notesWith(path, status), settings: { taskLists: true } });
	await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
	await user.switchTo(path);
	await at.showView(user, { scope });
	await target.arrange?.(source);
	return at.allNotes(user);
}

describe.each(Object.entries(SOURCES))('%s', (_, source) => {
	test.each(Object.entries(TARGETS))('onto %s', async (_, target) => {
		const before = await arrange(source, target);
		const hand = new at.Hand(user);
		if (source.isSelection) await source.choose();
		await hand.pickUp(source.from);
		if (target.via) await hand.moveTo(target.via);
		await hand.moveTo(target.to(source));
		const isTaken = target.takes?.(source) ?? true;
		expect(await hand.label.getAttribute('data-effect')).toBe(isTaken ? 'move' : 'none');
		await hand.release();
		const dragged = await at.allNotes(user);
		if (!isTaken) return expect(dragged).toEqual(before);
		expect(dragged).not.toEqual(before);
		await user.press('Control+z');
		expect(await at.allNotes(user)).toEqual(before);

		if (target.via) await at.showView(user, { scope: source.scope ?? 'note' });
		await source.choose();
		await user.idle();
		await target.command(source);
		// A paste first asks the system for the clipboard, which `idle` does not wait for.
		await expect.poll(() => at.allNotes(user)).toEqual(dragged);
	});
});
