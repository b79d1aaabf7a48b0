import moment from 'moment';
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { dated, day } from '../support/days.js';

const user = useBrowser();
const NOTES = dated({
	'Work/Plan.md': '---\ntags: [job]\n---\n# Week\n- [ ] ash #later 📅 {1}\n\t- [ ] bud\n- [ ] elm ⏫ 🛫 {-1}\n',
	'{-2}.md': '- [x] ivy\n- [x] oak ✅ {0}\n- [ ] fir ⏳ {20}\n',
});
const names = (todos) => todos.map(({ text }) => text.slice(0, 3)).join(' ');

beforeEach(() => user.configure({ notes: NOTES }));

test('a query finds the todos that the Vault view shows for the same text', async () => {
	await user.command('show-vault');
	const shown = async () => (await user.rows()).flatMap((row) => /\[.\] (\w+)/.exec(row)?.[1] ?? []).join(' ');
	for (const [query, found] of [
		['#job -#later', 'elm'],
		['plan tomorrow', 'ash bud'],
		['-path:Work/ ivy OR "done today"', 'ivy oak'],
		['high "started yesterday"', 'elm'],
		[`"scheduled ${moment(day(20)).format('MMM D')}"`, 'fir'],
	]) {
		expect(names((await user.api('list', { query })).todos)).toBe(found);
		expect(names(JSON.parse(await user.cli('list', { query, format: 'json' })))).toBe(found);
		await user.press('Control+f', 'Control+a');
		await user.type(query);
		await expect.poll(shown).toBe(found);
	}
	expect(await user.api('list', { query: 5 })).toMatchObject({ ok: false, reason: 'bad-request' });
});

test('both surfaces list by the done day, which may be that of a daily note', async () => {
	expect(names((await user.api('list', { doneUntil: 'yesterday' })).todos)).toBe('ivy');
	expect(names(JSON.parse(await user.cli('list', { doneFrom: 'yesterday', format: 'json' })))).toBe('oak');
});
