// Notes with dates that are counted from today.
import moment from 'moment';
import { expect } from 'vitest';

export const day = (days) => moment().add(days, 'd').format('YYYY-MM-DD');

/** Puts dates for `{0}`, `{-1}` and the like into a text, or into the paths and texts of some notes. */
export function dated(given) {
	if (typeof given === 'string') return given.replace(/\{(-?\d+)\}/g, (_, days) => day(Number(days)));
	return given && Object.fromEntries(Object.entries(given).map((entry) => entry.map(dated)));
}

export const rowStarting = (user, start) => user.page.getByRole('treeitem', { name: new RegExp(`^${start}\\b`) });

/** Each group with todos is its name and their first words. `>` marks a subtask, and `‸` the active row if any has it. */
export async function expectGroups(user, ...groups) {
	const read = async () => {
		const words = (await user.rows()).map((row) => {
			const [, indent, word] = /^( *)(?:\[.\] )?([^ ‸]+)/.exec(row);
			const active = groups.join().includes('‸') && row.includes('‸') ? '‸' : '';
			return (indent ? ` ${'>'.repeat(indent.length / 2 - 1)}` : '\n') + word + active;
		});
		return words
			.join('')
			.split('\n')
			.filter((group) => group.includes(' '));
	};
	await expect.poll(read).toEqual(groups);
}

/** Makes some notes, with dates for `{0}` and the like, and shows a scope such as `due` in the sidebar. */
export async function showScopeOf(user, scope, notes, settings) {
	await user.configure({ notes: dated(notes), settings });
	await user.command(`show-${scope}`);
	await user.idle();
}
