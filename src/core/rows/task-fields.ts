// The Tasks plugin writes a task's fields into its text, each behind an emoji.

export type TaskField = { from: number; to: number } & ({ due: string } | { priority: string });

const PRIORITIES: Readonly<Record<string, string>> = {
	'🔺': 'Highest',
	'⏫': 'High',
	'🔼': 'Medium',
	'🔽': 'Low',
	'⏬': 'Lowest',
};
const FIELD = /(?:📅|📆|🗓)\ufe0f? ?(\d{4}-\d\d-\d\d)|(🔺|⏫|🔼|🔽|⏬)\ufe0f?/gu;

export function taskFields(text: string): TaskField[] {
	return Array.from(text.matchAll(FIELD), ({ 0: found, 1: due, 2: mark = '', index }) => ({
		from: index,
		to: index + found.length,
		...(due ? { due } : { priority: PRIORITIES[mark] ?? '' }),
	}));
}
