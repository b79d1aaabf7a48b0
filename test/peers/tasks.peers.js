import { expect, test } from 'vitest';
import { usePeers } from './use-peers.js';

const user = usePeers(['tasks']);
const status = (symbol, nextStatusSymbol, type) => ({
	symbol,
	name: type,
	nextStatusSymbol,
	availableAsCommand: true,
	type,
});
const statusSettings = {
	coreStatuses: [status(' ', '/', 'TODO'), status('x', ' ', 'DONE')],
	customStatuses: [
		status('/', 'x', 'IN_PROGRESS'),
		status('-', ' ', 'CANCELLED'),
		status('d', ' ', 'DONE'),
		status('i', 'i', 'NON_TASK'),
	],
};

/** `wanted` is a status to set, or null to tick. TODAY stands for the date. */
test.each([
	['- [ ] a', null, '- [/] a'],
	['-\t[/] a ^id', null, '-\t[x] a ✅ TODAY ^id'],
	['- [X] a', null, '- [ ] a'],
	['- [d] a ✅ 2030-01-01', null, '- [ ] a'],
	['- [/] a 🔁 every day 🏁 delete 📅 2030-01-01', null, '- [ ] a 🔁 every day 🏁 delete 📅 2030-01-02'],
	['- [/] a 🔁 now and then', null, '- [x] a 🔁 now and then ✅ TODAY'],
	[
		'- [ ] a 🔁 every day 📅 2030-01-01',
		'd',
		'- [ ] a 🔁 every day 📅 2030-01-02\n- [d] a 🔁 every day 📅 2030-01-01 ✅ TODAY',
	],
	['- [x] a ✅ 2030-01-01', '-', '- [-] a ❌ TODAY'],
	['- [-] a ❌ 2030-01-01', 'x', '- [x] a ✅ TODAY'],
	['- [ ] a  [due:: 2030-01-01]', 'x', '- [x] a  [due:: 2030-01-01]  [completion:: TODAY]', { taskFormat: 'dataview' }],
	['- [?] a', null, '- [x] a', { globalFilter: '#task' }],
])('%j with %j becomes %j', async (before, wanted, after, settings) => {
	await user.configurePeer('obsidian-tasks-plugin', { statusSettings, ...settings });
	await user.open(`${before}‸`);
	const [{ text }] = (await user.api('list', { path: 'A.md' })).todos;
	if (wanted === null) await user.command('toggle-todo');
	else await user.api('setStatus', { path: 'A.md', line: 0, expect: text, status: wanted });
	await user.expectNote(after.replace('TODAY', await user.date()));
});

test('its status types count', async () => {
	await user.open('- [d] a\n- [i] b\n- [/] c');
	await user.configurePeer('obsidian-tasks-plugin', { statusSettings });
	await user.expectRows('[d] a', '[/] c');
	expect((await user.api('list', { status: 'done' })).todos).toMatchObject([{ text: 'a' }]);
});
