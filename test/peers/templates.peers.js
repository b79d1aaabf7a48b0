import { describe, expect, test } from 'vitest';
import { usePeers } from './use-peers.js';

const CODE = 'a <% 6 * 7 %>';

describe.each(['periodic-0', 'periodic-1'])('with Templater and %s', (periodic) => {
	const user = usePeers(['templater', periodic]);

	async function setUp(notes, daily) {
		await user.configure({
			notes: {
				'Log/Empty.md': '',
				'T/Folder.md': '# <% tp.file.title %>\n',
				'T/Day.md': '<% tp.system.prompt("Mood?") %>\n',
				...notes,
			},
		});
		await user.configurePeer('periodic-notes', {
			daily: { enabled: true, folder: 'Log', ...daily },
			weekly: {},
			monthly: {},
			quarterly: {},
			yearly: {},
		});
		await user.configurePeer('templater-obsidian', {
			data_version: 2,
			templates_folder: 'T',
			trigger_on_file_creation_mode: 'folder',
			folder_templates: [{ folder: 'P', template: 'T/Folder.md' }],
		});
		await user.run(() => app.saveLocalStorage('templater-local-settings', { trigger_on_file_creation: true }));
	}

	async function carryOver() {
		await user.command('carry-over');
		await user.page.getByRole('button', { name: 'Move' }).click();
	}

	test('a new note gets its folder’s template, and the todo is not run', async () => {
		await user.open(`- [ ] ${CODE}‸\n`);
		await setUp();
		await user.command('move-to-note');
		await user.pick('P/New');
		await user.expectSaved({ 'A.md': '', 'P/New.md': `# New\n- [ ] ${CODE}\n` });
	});

	test('a daily template that asks a question loses nothing', async () => {
		const clock = await user.takeClock();
		const [yesterday, today] = [`Log/${await user.date(undefined, -1)}.md`, `Log/${await user.date()}.md`];
		await setUp({ [yesterday]: `- [ ] ${CODE}\n` }, { format: '/YYYY-MM-DD', template: 'T/Day.md' });
		await carryOver();
		await user.page.locator('.modal input').fill('good');
		await clock.runFor(5000);
		await user.press('Enter');
		await user.expectSaved({ [yesterday]: '', [today]: `good\n\n- [ ] ${CODE}\n` });
	});

	test('a habit that Templater writes is not doubled, and tomorrow’s note gets its template', async () => {
		const [yesterday, today, tomorrow] = await Promise.all(
			[-1, 0, 1].map((days) => user.date('[Log/]YYYY-MM-DD[.md]', days)),
		);
		const template = '## Tasks\n- [ ] <% "stretch" %>\n## Notes\n';
		const filled = (todo) => `## Tasks\n- [ ] stretch\n- [ ] ${todo}\n## Notes\n`;
		await user.open('- [ ] b‸\n');
		await setUp(
			{ [yesterday]: filled('a'), 'T/Habits.md': template },
			{ format: 'YYYY-MM-DD', template: 'T/Habits.md' },
		);
		await user.command('move-to-tomorrow');
		await user.expectSaved({ [tomorrow]: filled('b') });
		await carryOver();
		await user.expectSaved({ [today]: filled('a'), [yesterday]: '## Tasks\n## Notes\n' });
	});

	test('today’s note is the one that Periodic Notes opens', async () => {
		const [yesterday, today] = [`Log/${await user.date(undefined, -1)}.md`, `Log/Filed/${await user.date()}.md`];
		await setUp({ [yesterday]: '- [ ] a\n', [today]: '- [ ] b\n' }, { format: 'YYYY-MM-DD' });
		await carryOver();
		await user.expectSaved({ [today]: '- [ ] b\n- [ ] a\n', [today.replace('Filed/', '')]: null });
		await user.press('Escape');
		await user.command('periodic-notes:open-daily-note');
		await expect.poll(() => user.run(() => app.workspace.getActiveFile()?.path)).toBe(today);
	});
});

describe('with Templater', () => {
	const user = usePeers(['templater']);

	test('a dynamic command runs in reading view, and not in its row', async () => {
		await user.inSidebar('- [ ] *a* <%+ 6 * 7 %>');
		await user.run(() =>
			app.workspace.getMostRecentLeaf().setViewState({ type: 'markdown', state: { file: 'A.md', mode: 'preview' } }),
		);
		await user.page.locator('.markdown-reading-view').getByText('42').waitFor();
		await user.idle();
		await user.expectRows('[ ] a <%+ 6 * 7 %>');
	});
});
