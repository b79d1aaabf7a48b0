import moment from 'moment';
import 'moment/min/locales';
import { describe, expect, test } from 'vitest';
import { addDays } from '../../../src/core/dates/days';
import { DayNames, hasWords, withLatinDigits } from '../../../src/vault/tasks/day-names';

const nameOf = (day, language, format) => moment(day).locale(language).format(format);
const namesBy = (format, readDate = moment) => new DayNames(format, moment.locales, readDate);

test.each(['YYYY-MM-DD dddd', 'YYYYMMDD-ddd', 'YY.MM.DD dd', '[Day] YYYY-MM-DD MMMM'])(
	'a name as %s is read in every language',
	(format) => {
		const names = namesBy(format);
		for (const day of ['2030-01-01', '2030-05-17', '2030-12-31'])
			expect(moment.locales().filter((each) => names.dayOf(nameOf(day, each, format), 'en') !== day)).toEqual([]);
	},
);

test.each([
	['D MMMM YYYY', 'uk'],
	['D MMMM YYYY', 'el'],
	['LL', 'ca'],
	['L', 'de'],
	['GGGG-[W]WW-ddd', 'en'],
	['GGGG-[W]WW-ddd', 'ru'],
	['dddd, MMMM Do YYYY', 'lt'],
	['gggg-[W]ww-dddd', 'de'],
])('%s in %s is read, which moment itself may not do', (format, language) => {
	for (const day of ['2029-12-31', '2030-08-09'])
		expect(namesBy(format).dayOf(nameOf(day, language, format), 'en')).toBe(day);
});

test.each([
	'2030-01-15 meeting',
	'2030-01-16 Dienstag',
	'2030-01-15 Dienstag 2',
	'2030-02-30 Dienstag',
	'Dienstag',
	'',
])('"%s" is no day', (name) => expect(namesBy('YYYY-MM-DD dddd').dayOf(name, 'en')).toBeNull());

test.each([
	['YYYY-MM-DD dddd', (index) => `${1990 + index}-01-15 meeting`],
	['YYYY-MM-DD[ Daily] ddd', (index) => `${1990 + index}-01-15 Daily`],
	['DD MMM YYYY', (index) => `Mar ${1990 + index}`],
	['DD-MMM-YY', (index) => `10 Nov ${1990 + index}`],
])('beside %s, names that nearly fit cost few dates, once the words are known', (format, nameAt) => {
	let count = 0;
	const names = namesBy(format, (...args) => (count++, moment(...args)));
	names.dayOf(nameAt(0), 'en');
	count = 0;
	for (let index = 0; index < 50; index++) expect(names.dayOf(nameAt(index), 'en')).toBeNull();
	expect(count).toBeLessThan(50 * moment.locales().length);
});

test('a name that two languages read differently is read in the usual one', () => {
	const names = namesBy('D MMMM YYYY');
	expect(['pl', 'hr'].map((usual) => names.dayOf('3 listopada 2026', usual))).toEqual(['2026-11-03', '2026-10-03']);
});

describe('the language in use', () => {
	const readDate = (date = '2030-10-01', ...how) => moment(date, ...how);
	const daysBefore = (length, last = '2030-10-01') => Array.from({ length }, (_, index) => addDays(last, -1 - index));
	const named = (format, language, days) => days.map((day) => nameOf(day, language, format));

	test.each([
		['D. MMMM YYYY', 'de'],
		['D. MMMM YYYY', 'de-at'],
		['D MMMM YYYY', 'nl'],
		['D MMMM YYYY', 'pl'],
		['D MMMM YYYY', 'hr'],
		['DD MMM YYYY', 'es'],
		['YYYY/MM-MMMM/YYYY-MM-DD', 'de'],
		['YYYY-MM-DD', 'ar'],
		['YYYY-MM-DD dddd', 'pt-br'],
		['YYYY-MM-DD dddd', 'pt'],
		['LL', 'en-gb'],
		['GGGG-[W]WW-ddd', 'it'],
	])('is found from a year of names as %s in %s', (format, language) => {
		const names = named(format, language, daysBefore(365));
		expect(named(format, namesBy(format, readDate).languageOf(names), daysBefore(365))).toEqual(names);
	});

	test('follows a change, but neither a stray note nor a coming one', () => {
		const format = 'YYYY-MM-DD dddd';
		const withEnglish = (days) =>
			namesBy(format, readDate).languageOf([
				...named(format, 'en', daysBefore(99, '2030-09-20')),
				...named(format, 'de', days),
			]);
		expect([daysBefore(5), daysBefore(2), daysBefore(9, '2031-01-01')].map(withEnglish)).toEqual(['de', 'en', 'en']);
	});
});

test('the digits of any script are read', () => {
	expect(withLatinDigits('٢٠٣٩-०७-২৮ 14')).toBe('2039-07-28 14');
});

test('only a format with words differs between languages', () => {
	const formats = ['YYYY-MM-DD', '[add all] YYYY/MM/DD', 'YYYY-MM-DD ddd', 'MMM D YYYY', 'YYYY-MM-Do', 'LL'];
	expect(formats.map(hasWords)).toEqual([false, false, true, true, true, true]);
});
