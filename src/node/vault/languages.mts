// Obsidian does not save its language in the vault, although the names of daily notes depend on it.
import moment from 'moment';
import { RequestError } from '../../api/requests';
import type { ReadDate } from '../../vault/tasks/day';

export const readDate = moment as ReadDate;

/** Obsidian has codes of its own for these languages. */
const MOMENT_CODES: Readonly<Record<string, string>> = { zh: 'zh-cn', no: 'nb', cz: 'cs', kh: 'km' };

/** Loading takes as long as a short command, so it waits until a vault needs it. */
export async function loadLanguages(): Promise<void> {
	await import('moment/min/locales.js');
}

export const loadedLanguages = (): string[] => moment.locales();

/** Resolves to the language that a code such as `de`, `zh-TW` or `pt_BR` means. */
export async function readLocale(typed: string): Promise<string> {
	await loadLanguages();
	const code = typed.trim().toLowerCase().replaceAll('_', '-');
	const [base = ''] = code.split('-');
	const language = [code, MOMENT_CODES[base], base].find((each) => each && loadedLanguages().includes(each));
	if (!language)
		throw new RequestError('bad-request', 'Give --locale the code of a language, such as de, ja or zh-TW.');
	return language;
}
