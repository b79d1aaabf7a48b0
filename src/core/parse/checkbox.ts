import { OPEN } from '../outline/status';

export const NO_BREAK_SPACE = '\u00a0';
const CHECKBOX = /\[([^])\](?=[ \t\u00a0]|$)/uy;

/** Returns the status of the checkbox at `position`, or null where there is none. */
export function readStatus(text: string, position: number): string | null {
	CHECKBOX.lastIndex = position;
	const status = CHECKBOX.exec(text)?.[1] ?? null;
	return status === NO_BREAK_SPACE ? OPEN : status;
}

export function checkboxLength(status: string | null): number {
	return status === null ? 0 : status.length + 2;
}

const ANY_CHECKBOX = /\[[^][\udc00-\udfff]?\](?![^ \t\u00a0\r\n])/;

/** Tells quickly whether a whole note is worth parsing for its todos. */
export const mayHoldCheckbox = (text: string): boolean => ANY_CHECKBOX.test(text);
