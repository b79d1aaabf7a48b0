import moment from 'moment';
import 'moment/min/locales';
import { expect, test } from 'vitest';
import { Folder, dayIn } from '../support/program.js';

const FORMAT = 'YYYY-MM-DD_dddd';
const pathOf = (days, language, format = FORMAT) => `${moment(dayIn(days)).locale(language).format(format)}.md`;
const vaultOf = (notes, daily) => new Folder(notes, { 'daily-notes.json': { format: FORMAT, ...daily } });

test.each([
	['zh-cn', FORMAT],
	['de', 'YYYY/MM-MMMM/DD.MM.YYYY, ddd'],
	['uk', 'D MMMM YYYY'],
	['ja', 'YYYY年M月D日(ddd)'],
	['fr', 'YYYY/MMMM/Do'],
	['ar', 'YYYY-MM-DD'],
	['it', 'GGGG-[W]WW-dddd'],
	['de', 'L'],
])('daily notes in %s as %s are an archive already, and are carried over', async (language, format) => {
	const [earlier, yesterday, today] = [-40, -1, 0].map((days) => pathOf(days, language, format));
	const notes = { [earlier]: '- [x] old\n', [yesterday]: '- [x] ash\n- [ ] bud\n' };
	const vault = vaultOf({ ...notes, 'P.md': '- [x] oak\n' }, { format });
	expect(await vault.print('list', { 'done-from': dayIn(-1) })).toBe(`${yesterday}:1: [x] ash\n`);
	await vault.print('carry-over');
	await vault.print('archive');
	expect(vault.files).toEqual({
		...notes,
		[yesterday]: '- [x] ash\n',
		[today]: expect.stringMatching(/^- \[ \] bud\n[^]*oak/),
		'P.md': '',
	});
});

test('a note that only starts as a daily note does is none', async () => {
	const wrongDay = pathOf(-1, 'de').replace(dayIn(-1), dayIn(-2));
	const vault = vaultOf({
		[`${dayIn(-1)}_meeting.md`]: '- [x] a\n',
		[wrongDay]: '- [x] b\n',
		[`Meetings/${pathOf(-3, 'de')}`]: '- [x] c\n',
	});
	expect(await vault.print('archive', { to: 'Old' })).toContain('Moved 3 todos from 3 notes');
});

test('a day that has a note gets no second one, whatever the locale or the path', async () => {
	const notes = { [pathOf(0, 'ru')]: '- [ ] a\n', [pathOf(-1, 'en')]: '- [ ] b\n', 'P.md': '- [x] c\n' };
	const vault = vaultOf(notes);
	const { call } = await vault.connect({ params: { locale: 'de' } });
	expect((await call('list_todos')).dailyNote).toBe(pathOf(0, 'ru'));
	for (const language of ['en', 'de', 'ja'])
		expect(await call('add_todo', { path: pathOf(0, language), text: 'x', create: true })).toMatchObject({
			ok: false,
			message: expect.stringContaining(pathOf(0, 'ru')),
		});
	expect((await vault.run('archive', { to: pathOf(0, 'en') })).code).toBe(1);
	expect((await vault.run('export', { to: pathOf(0, 'en') })).code).toBe(1);
	await call('carry_over');
	await vault.print('archive', { locale: 'en' });
	expect(Object.keys(vault.files).sort()).toEqual(Object.keys(notes).sort());
	expect(vault.files[pathOf(0, 'ru')]).toMatch(/a\n- \[ \] b\n[^]*\[x\] c/);
});

test.each([
	['de', 'de'],
	['de_CH', 'de'],
	['zh', 'zh-cn'],
	['zh-TW', 'zh-tw'],
	['en', 'en'],
])('--locale %s names a new note and fills its template in %s', async (locale, language) => {
	const notes = { [pathOf(-1, 'fr')]: '- [ ] a\n', 'T.md': '{{date:MMMM}}\n' };
	const vault = vaultOf(notes, { template: 'T' });
	await vault.print('carry-over', { locale });
	expect(vault.files[pathOf(0, language)]).toBe(`${moment().locale(language).format('MMMM')}\n\n- [ ] a\n`);
});

test('without --locale, a new note follows the latest ones, and else is English', async () => {
	const dailyNoteOf = async (notes) => (await (await vaultOf(notes).connect()).call('list_todos')).dailyNote;
	expect(await dailyNoteOf({ [pathOf(-9, 'en')]: '', [pathOf(-3, 'es')]: '', [pathOf(-2, 'es')]: '' })).toBe(
		pathOf(0, 'es'),
	);
	expect(await dailyNoteOf({ [pathOf(-9, 'es')]: '', [pathOf(-2, 'en')]: '' })).toBe(pathOf(0, 'en'));
	expect(await dailyNoteOf({})).toBe(pathOf(0, 'en'));
});

test.each(['list', 'mcp'])('%s refuses an unknown locale', async (command) => {
	const { code, err } = await new Folder().run(command, { locale: 'Deutsch' });
	expect([code, err]).toEqual([2, expect.stringContaining('such as de')]);
});

test.each([
	['without a year', 'DD-MM dddd', 'de', {}],
	['in Latin digits', 'YYYY-MM-DD', 'en', { locale: 'ar' }],
	['in a folder of its month', 'YYYY/MMMM/DD', 'ru', { locale: 'en' }],
])("today's note %s is the one that takes the archive", async (_, format, language, params) => {
	const today = pathOf(0, language, format);
	const vault = vaultOf({ [today]: '- [x] a\n', 'P.md': '- [x] b\n' }, { format });
	await vault.print('archive', params);
	await vault.run('add', { path: pathOf(0, 'ar', format), text: 'c', create: true });
	expect(vault.files).toEqual({ [today]: expect.stringMatching(/^- \[x\] a\n[^]*\[x\] b\n$/), 'P.md': '' });
});

test('a day whose note has not been downloaded gets no other', async () => {
	const notes = { [`.${pathOf(0, 'de')}.icloud`]: '', 'P.md': '- [x] b\n' };
	const vault = vaultOf(notes);
	expect([(await vault.run('archive')).err, vault.files]).toEqual([expect.stringContaining('cannot be read'), notes]);
});
