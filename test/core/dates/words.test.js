import { afterEach, describe, expect, test, vi } from 'vitest';
import { isOnlyDate } from '../../../src/core/dates/date-words';
import { addDays, localDay } from '../../../src/core/dates/days';
import { dayInWords } from '../../../src/core/dates/words';

const THURSDAY = '2026-03-05';

afterEach(() => vi.unstubAllEnvs());

describe.each(['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Havana'])('in %s', (zone) => {
	// Havana's clocks skip midnight on 8 March.
	test.each([
		['today', THURSDAY],
		['fri', '2026-03-06'],
		['on Sunday', '2026-03-08'],
		['in 2 weeks', '2026-03-19'],
		['tomorrow at 5:30 pm', '2026-03-06'],
		['tomorrow 5.30', '2026-03-06'],
		['17:00 5.1.2027', '2027-01-05'],
		['fri night', '2026-03-06'],
		['last night', '2026-03-04'],
		['3d', '2026-03-08'],
		['3mo', '2026-06-05'],
		['mar 5', THURSDAY],
		['4 March', '2027-03-04'],
		['last monday', '2026-03-02'],
		['5.1.2027', '2027-01-05'],
		['2020-02-29', '2020-02-29'],
		...['2026-02-30', 'feb 30', '5pm', '3m', 'sat 2', 'call mum tomorrow', 'jan 5 to jan 7', ''].map((text) => [
			text,
			null,
		]),
	])('%j is %s', async (text, day) => {
		vi.stubEnv('TZ', zone);
		expect(await dayInWords(text, THURSDAY)).toBe(day);
	});
});

test('a day is that of the device, and a change of the clocks does not shift it', () => {
	const moment = new Date('2026-03-08T10:30Z');
	vi.stubEnv('TZ', 'Pacific/Kiritimati');
	expect(localDay(moment)).toBe('2026-03-09');
	vi.stubEnv('TZ', 'Pacific/Pago_Pago');
	expect(localDay(moment)).toBe('2026-03-07');
	vi.stubEnv('TZ', 'America/Havana');
	expect([1, 2].map((count) => addDays('2026-03-07', count))).toEqual(['2026-03-08', '2026-03-09']);
});

test.each([
	...[
		'Tuesday',
		'📅 Tue, Mar 3rd',
		'[[2026-03-03]]',
		'Dienstag, 3. März 2026',
		'3 марта',
		'2026年3月3日',
		'3/3/26',
	].map((text) => [text, true]),
	...['Work', 'May', 'Do', 'Sun', 'Sprint 12', '09:00 - 10:00', 'Friday drinks', '🔥', ''].map((text) => [text, false]),
])('%j is only a date: %s', (text, isDate) => expect(isOnlyDate(text)).toBe(isDate));
