// Obsidian does not save its language in the vault, although the names of daily notes depend on it.
import moment from 'moment';
import { RequestError } from '../../api/requests';
import type { ReadDate } from '../../vault/tasks/day';

export const readDate = moment as ReadDate;

/** Obsidian has codes of its own for these languages. */
const MOMENT_CODES: Readonly<Record<string, string>> = { zh: 'zh-cn', no: 'nb', cz: 'cs', kh: 'km' };

let allLanguages: string[] | undefined;

/** Loading them takes as long as a short command, so it waits until a vault needs it. */
export function languages(): string[] {
	// eslint-disable-next-line @typescript-eslint/no-require-imports -- Only `require` loads on demand and at once.
	if (!allLanguages) require('moment/min/locales.js');
	return (allLanguages ??= moment.locales());
}

/** Returns the language that a code such as `de`, `zh-TW` or `pt_BR` means. */
export function readLocale(typed: string): string {
	const code = typed.trim().toLowerCase().replaceAll('_', '-');
	const [base = ''] = code.split('-');
	const language = [code, MOMENT_CODES[base], base].find((each) => each && languages().includes(each));
	if (!language)
		throw new RequestError('bad-request', 'Give --locale the code of a language, such as de, ja or zh-TW.');
	return language;
}
