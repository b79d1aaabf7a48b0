import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { imitateTemplater } from '../support/imitations/templater.js';

const user = useBrowser();
const CODE = 'a <% 6 * 7 %>';
const TEMPLATE = { 'T.md': '# <% tp.file.title %>\n' };
const ran = () => user.run(() => window.templaterImitation.ran);
const answer = async (text) => {
	await user.page.waitForFunction(() => window.templaterImitation.questions.length);
	await user.run((text) => window.templaterImitation.answer(text), text);
};
const click = (name) => user.page.locator('.modal button', { hasText: name }).click();

/** A template plugin that gives no sign of itself: it reads a new note, and writes that back on `window.finish()`. */
const imitateUnknownPlugin = () =>
	user.run(
		() =>
			void app.vault.on('create', async (file) => {
				if (file.extension !== 'md') return;
				const text = await app.vault.read(file);
				window.finish = (fresh = text) => app.vault.modify(file, fresh);
			}),
	);

test.each([
	['a move', 'P/New.md', () => user.command('move-to-note').then(() => user.pick('P/New')), `# New\n- [x] ${CODE}\n`],
	[
		'a capture',
		'Tasks/Inbox.md',
		() => user.command('capture').then(() => user.type(`${CODE}\n`)),
		`# Inbox\n- [ ] ${CODE}\n`,
	],
	['a script', 'Tasks/Inbox.md', () => user.api('add', { text: CODE }), `# Inbox\n- [ ] ${CODE}\n`],
	[
		'a new list',
		'Tasks/Trip.md',
		() =>
			user
				.command('new-list')
				.then(() => user.type('Trip\n'))
				.then(() => user.page.getByPlaceholder('Add a task').fill(CODE))
				.then(() => user.press('Enter')),
		`# Trip\n- [ ] ${CODE}\n`,
	],
	[
		'an archive',
		'P/Old.md',
		() =>
			user
				.command('archive-note')
				.then(() => user.pick('another', 'P/Old'))
				.then(() => click('Move')),
		`# Old\n- [[A]]\n\t- [x] ${CODE}\n`,
	],
	['an export', 'P/Out.md', () => user.cli('export', { path: 'A.md', to: 'P/Out.md' }), `# Out\n\n- [x] ${CODE}\n`],
])('a note that is made for %s gets its folder’s template, and no todo is run', async (_, path, act, text) => {
	await user.open(`- [x] ${CODE}‸\n`, { notes: TEMPLATE });
	await user.run(imitateTemplater, { folderTemplates: { P: 'T.md', Tasks: 'T.md' } });
	await act();
	await user.expectSaved({ [path]: text });
	expect(await ran()).toEqual(['tp.file.title']);
});

test('a note that someone else has just made is not run with a todo in it either', async () => {
	await user.run(imitateTemplater);
	await user.configure({ notes: { 'B.md': '<% 1 + 1 %>\n' } });
	await user.api('add', { path: 'B.md', text: CODE });
	await user.expectFiles({ 'B.md': `2\n\n- [ ] ${CODE}\n` });
});

test('the daily template is run, and a move waits for its question', async () => {
	const clock = await user.takeClock();
	const today = `${await user.date()}.md`;
	await user.configure({
		notes: { 'T.md': '<% tp.system.prompt("Mood?") %>\n', 'Tasks/Inbox.md': `- [ ] ${CODE}\n` },
		settings: { dailyTemplate: 'T' },
	});
	await user.run(imitateTemplater);
	await user.command('open-inbox');
	await user.page.locator('.mod-root [role=treeitem] input').click();
	await user.page.waitForFunction(() => window.templaterImitation.questions.length);
	await clock.runFor(5000);
	await user.expectFiles({ 'Tasks/Inbox.md': `- [ ] ${CODE}\n` });
	await answer('good');
	await user.expectFiles({ 'Tasks/Inbox.md': '', [today]: `good\n\n- [x] ${CODE}\n` });
});

test('each subtree that a slow template overwrites is put back, whatever twins the template has', async () => {
	const [yesterday, today] = [`${await user.date(undefined, -1)}.md`, `${await user.date()}.md`];
	await user.configure({
		notes: {
			'T.md': '## Plan\n- [ ] stretch\n',
			[yesterday]: '## Plan\n- [ ] stretch\n\t- slowly\n- [ ] bank\n## Home\n- [ ] sweep\n',
		},
		settings: { dailyTemplate: 'T' },
	});
	await imitateUnknownPlugin();
	await user.command('carry-over');
	await click('Move');
	const whole = {
		[yesterday]: '## Plan\n## Home\n',
		[today]: '## Plan\n- [ ] stretch\n- [ ] stretch\n\t- slowly\n- [ ] bank\n\n## Home\n- [ ] sweep\n',
	};
	await user.expectFiles(whole);
	await user.run(() => window.finish());
	await user.expectNotice(/was rewritten.*put back/);
	await user.expectFiles(whole);
});

async function moveToNewNote() {
	await user.open('- [ ] «ash\n- [ ] elm\n- [ ] fir»\n');
	await imitateUnknownPlugin();
	await user.command('move-to-note');
	await user.pick('New');
	await user.expectNotice(/Moved/);
}

async function expectLeftAlone(text) {
	await user.idle();
	await user.expectSaved({ 'New.md': text });
	expect((await user.notices()).join()).not.toMatch(/rewritten/);
}

test('todos are put back as the user last had them, and only once', async () => {
	await moveToNewNote();
	await user.api('edit', { path: 'New.md', line: 1, expect: 'elm', text: 'oak' });
	await user.api('remove', { path: 'New.md', line: 2, expect: 'fir' });
	await user.run(() => window.finish('# T\n'));
	await user.expectNotice(/was put back/);
	await user.expectFiles({ 'New.md': '# T\n- [ ] ash\n- [ ] oak\n' });
	await user.run(() => window.finish('# U\n'));
	await user.idle();
	await user.expectFiles({ 'New.md': '# U\n' });
});

describe.each([
	['closed', () => {}],
	['open', () => user.switchTo('New.md', 'split')],
])('with the new note %s', (_, show) => {
	test.each([
		['ticks', '- [x] ash\n- [x] elm\n- [x] fir\n'],
		['rewords', '- [ ] one\n- [ ] two\n- [ ] three\n'],
		['deletes one of', '- [ ] ash\n- [ ] fir\n'],
		['deletes', ''],
		['writes a diary in place of', 'Slept well.\n'],
	])('nothing is put back when another device %s the todos', async (_, text) => {
		await moveToNewNote();
		await show();
		await user.sync('New.md', text);
		await expectLeftAlone(text);
	});

	test('they are put back when a template writes back the empty note that it had read', async () => {
		await moveToNewNote();
		await show();
		await user.run(() => window.finish());
		await user.expectNotice(/was put back/);
		await user.expectSaved({ 'New.md': '- [ ] ash\n- [ ] elm\n- [ ] fir\n' });
	});
});

test('nothing is put back once someone has ticked one of them', async () => {
	await moveToNewNote();
	await user.sync('New.md', '- [x] ash\n- [ ] elm\n- [ ] fir\n');
	await user.idle();
	await user.run(() => window.finish('Done.\n'));
	await expectLeftAlone('Done.\n');
});

test('a new todo does not renew the five minutes', async () => {
	const clock = await user.takeClock();
	await moveToNewNote();
	await clock.fastForward('04:00');
	await user.api('add', { path: 'New.md', text: 'yew' });
	await clock.fastForward('01:30');
	await user.api('add', { path: 'New.md', text: 'box' });
	await user.run(() => window.finish('# T\n'));
	// This is written after anything that the guard would put back.
	await clock.runFor(2000);
	await user.api('add', { path: 'New.md', text: 'bay' });
	await user.expectFiles({ 'New.md': '# T\n- [ ] bay\n' });
});

test('a daily note that the plugin did not make is not guarded', async () => {
	const today = `${await user.date()}.md`;
	await user.open('- [ ] ash‸\n', { notes: { [today]: '' } });
	await user.command('move-to-today');
	await user.expectNotice(/Moved/);
	await user.run((path) => app.vault.modify(app.vault.getFileByPath(path), 'Diary\n'), today);
	await user.idle();
	await user.expectFiles({ [today]: 'Diary\n' });
});

test('a captured task is put back too', async () => {
	await imitateUnknownPlugin();
	await user.api('add', { text: 'call' });
	await user.run(() => window.finish('# T\n'));
	await user.expectFiles({ 'Tasks/Inbox.md': '# T\n- [ ] call\n' });
});

test('a notice has what cannot be put back', async () => {
	await imitateUnknownPlugin();
	await user.api('add', { text: 'call' });
	await user.run(() => window.finish('```\nnever closed'));
	await user.expectNotice(/could not be put back into it:\n- \[ \] call/);
});

test('a note that was made for a move goes with its undo, template and all', async () => {
	await user.open('- [ ] a‸\n', { notes: TEMPLATE });
	await user.run(imitateTemplater, { folderTemplates: { P: 'T.md' } });
	await user.command('move-to-note');
	await user.pick('P/New');
	await user.expectNotice(/Moved/);
	await user.command('undo-move');
	await user.expectSaved({ 'A.md': '- [ ] a\n', 'P/New.md': null });
});
