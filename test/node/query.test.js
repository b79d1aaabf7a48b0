import { expect, test } from 'vitest';
import { dated, day } from '../support/days.js';
import { Folder } from '../support/program.js';

const NOTES = dated({
	'Work/Plan.md': '---\ntags: [job]\n---\n# Week\n- [ ] ash #later 📅 {1}\n\t- [ ] bud\n- [ ] elm ⏫ 📅 {0}\n',
	'Home.md': '- [ ] fir -5 OR "so" path:x\n- [x] oak ✅ {-1}\n- [-] yew ❌ {-3}\n- [x] box\n- [ ] fig ✅ {-1}\n',
	'{-2}.md': '- [x] ivy\n- [x] bay ✅ {0}\n- [ ] gum\n',
});
const names = (todos) => todos.map(({ text }) => text.slice(0, 3)).join(' ');
const listed = async (command, params) =>
	names(JSON.parse(await new Folder(NOTES).print(command, { ...params, format: 'json' })));

test.each([
	[{ query: '#job -#later' }, 'elm'],
	[{ query: '-#later', folder: 'Work' }, 'elm'],
	[{ query: 'plan week bud OR elm' }, 'bud elm'],
	[{ query: 'tomorrow OR high', limit: 2 }, 'ash bud'],
	[{ query: '#lat' }, ''],
	[{ query: '', path: 'Work/Plan.md' }, 'ash bud elm'],
	[{ tag: 'job' }, ''],
	[{ tag: 'later' }, 'ash'],
	[{ text: 'week' }, ''],
	[{ text: '-5' }, 'fir'],
	[{ text: 'ash OR elm' }, ''],
	[{ text: '"' }, 'fir'],
	[{ text: 'path:' }, 'fir'],
	[{ doneFrom: 'yesterday' }, 'bay oak'],
	[{ doneUntil: day(-2) }, 'ivy yew'],
	[{ doneFrom: day(-2), doneUntil: day(-1) }, 'ivy oak'],
	[{ doneFrom: day(-9), status: 'open' }, ''],
])('list with %j gives %j', async (params, found) => expect(await listed('list', params)).toBe(found));

test.each([
	[{ day: 'today' }, 'elm'],
	[{ day: 'none', folder: 'Work' }, 'bud'],
	[{ from: 'tomorrow' }, 'ash'],
	[{ until: 'today' }, 'elm'],
	[{ doneFrom: 'yesterday' }, 'bay oak'],
	[{ doneUntil: day(-2) }, 'ivy yew'],
])('a list as text, which shows no fields, still reads them for %j', async (params, found) => {
	const printed = await new Folder(NOTES).print('list', params);
	expect(printed.match(/(?<=\] )\w+/g).join(' ')).toBe(found);
});

test('due and export take a query', async () => {
	expect(await listed('due', { query: '#job #later' })).toBe('ash bud');
	const exported = await new Folder(NOTES).print('export', { query: 'path:work bud', format: 'json' });
	expect(names(JSON.parse(exported))).toBe('Wor Wee ash bud');
});

test('an assistant lists by query and by done day, and hears of a day that is none', async () => {
	const { call } = await new Folder(NOTES).connect();
	expect(names((await call('list_todos', { query: '-path:Home', doneUntil: 'today' })).todos)).toBe('ivy bay');
	expect((await call('list_todos', { doneFrom: 'soon' })).message).toContain('"doneFrom"');
});
