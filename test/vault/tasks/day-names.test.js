import moment from 'moment';
import 'moment/min/locales';
import { expect, test } from 'vitest';
import { DayNames, hasWords } from '../../../src/vault/tasks/day-names';

const nameOf = (day, language, format) => moment(day).locale(language).format(format);
const namesBy = (format, readDate = moment) => new DayNames(format, moment.locales(), readDate);

test.each(['YYYY-MM-DD dddd', 'YYYYMMDD-ddd', 'YY.MM.DD dd', '[Day] YYYY-MM-DD MMMM'])(
	'a name as %s is read in every language',
	(format) => {
		const names = namesBy(format);
		for (const day of ['2030-01-01', '2030-05-17', '2030-12-31'])
			expect(moment.locales().filter((each) => names.dayOf(nameOf(day, each, format)) !== day)).toEqual([]);
	},
);

test.each([
	['D MMMM YYYY', 'uk'],
	['D MMMM YYYY', 'el'],
	['LL', 'ca'],
	['dddd, MMMM Do YYYY', 'lt'],
	['gggg-[W]ww-dddd', 'de'],
])('%s in %s is read, which moment itself may not do', (format, language) => {
	for (const day of ['2029-12-31', '2030-08-09'])
		expect(namesBy(format).dayOf(nameOf(day, language, format))).toBe(day);
});

test.each([
	'2030-01-15 meeting',
	'2030-01-16 Dienstag',
	'2030-01-15 Dienstag 2',
	'2030-02-30 Dienstag',
	'Dienstag',
	'',
])('"%s" is no day', (name) => expect(namesBy('YYYY-MM-DD dddd').dayOf(name)).toBeNull());

test('other notes cost no dates, once the words are known', () => {
	let count = 0;
	const names = namesBy('YYYY-MM-DD dddd', (...args) => (count++, moment(...args)));
	names.dayOf('2030-01-15 meeting');
	const first = count;
	for (let index = 0; index < 500; index++) names.dayOf(`${1990 + (index % 50)}-01-15 meeting ${index}`);
	expect([first > 0, count]).toEqual([true, first]);
});

test('earlier names decide between the languages that the latest one fits', () => {
	const named = (language, ...days) => days.map((day) => ({ day, name: nameOf(day, language, 'D MMMM YYYY') }));
	const names = namesBy('D MMMM YYYY');
	expect(names.languageOf(named('de', '2030-04-01'))).toBe('en');
	expect(names.languageOf(named('de', '2030-04-01', '2030-03-31', '2030-01-31'))).toBe('de');
	expect(names.languageOf(named('de-at', '2030-04-01', '2030-03-31', '2030-01-31'))).toBe('de-at');
});

test('only a format with words differs between languages', () => {
	const formats = ['YYYY-MM-DD', '[add all] YYYY/MM/DD', 'YYYY-MM-DD ddd', 'MMM D YYYY', 'YYYY-MM-Do', 'LL'];
	expect(formats.map(hasWords)).toEqual([false, false, true, true, true, true]);
});
