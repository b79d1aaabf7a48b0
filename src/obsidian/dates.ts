import { moment } from 'obsidian';
import type { ReadDate } from '../vault/tasks/day';

/** The typings of Obsidian's `moment` hide that it can be called. */
export const readDate = moment as unknown as ReadDate;
