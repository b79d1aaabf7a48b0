import { moment } from 'obsidian';

export type Day = ReturnType<typeof moment.utc>;

/** Obsidian's `moment`, whose typings hide that it can be called. With no text it gives the present. */
export const readDate = moment as unknown as (text?: string, format?: string, isStrict?: boolean) => Day;
