import { expect, test } from 'vitest';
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

test('only what is missing is put back, as the user last had it', async () => {
	await user.open('- [ ] «a\n- [ ] b\n- [ ] c»\n');
	await imitateUnknownPlugin();
	await user.command('move-to-note');
	await user.pick('New');
	await user.expectNotice(/Moved/);
	await user.api('edit', { path: 'New.md', line: 1, expect: 'b', text: 'bee' });
	await user.api('remove', { path: 'New.md', line: 2, expect: 'c' });
	await user.run(() => window.finish('# T\n- [ ] a\n'));
	await user.expectNotice(/was put back/);
	await user.expectFiles({ 'New.md': '# T\n- [ ] a\n- [ ] bee\n' });
});

test('a captured task is put back too, and a notice has it if that fails', async () => {
	await imitateUnknownPlugin();
	await user.api('add', { text: 'call' });
	await user.run(() => window.finish('# T\n'));
	await user.expectFiles({ 'Tasks/Inbox.md': '# T\n- [ ] call\n' });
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
