import { expect, test } from 'vitest';
import { addDays, isDay } from '../../../src/core/dates/days';

const twoDigits = (count) => Array.from({ length: count }, (_, number) => String(number).padStart(2, '0'));

test.each([
	[2000, 366],
	[2028, 366],
	[2030, 365],
	[2100, 365],
])('the days of %i are just its %i', (year, length) => {
	const texts = twoDigits(14).flatMap((month) => twoDigits(33).map((date) => `${year}-${month}-${date}`));
	expect(texts.filter(isDay)).toEqual(Array.from({ length }, (_, count) => addDays(`${year}-01-01`, count)));
});

test.each(['', '2030-1-01', ' 2030-01-01', '2030-01-011', '2028-02-29T10:00'])('%j is no day', (text) =>
	expect(isDay(text)).toBe(false),
);
