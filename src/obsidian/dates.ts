import { moment } from 'obsidian';
import { shortDatesBy, type FormatDay } from '../core/dates/chip-text';
import type { ReadDate } from '../vault/tasks/day';

export { nearDayName } from '../core/dates/chip-text';

/** The typings of Obsidian's `moment` hide that it can be called. */
export const readDate = moment as unknown as ReadDate;

export const dateLanguages = (): string[] => moment.locales();

export const formatDay: FormatDay = (day, format) => readDate(day).format(format);

export const shortDate = shortDatesBy(formatDay);

export const longDate = (day: string): string => formatDay(day, 'ddd, ll');
