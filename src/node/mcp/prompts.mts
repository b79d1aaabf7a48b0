// A prompt holds no text from the notes. That reaches the assistant only as the result of a tool, and so as data.
import type { McpServer } from '@modelcontextprotocol/server';
import { addDays } from '../../core/dates/days';
import type { FolderVault } from '../vault/folder-vault.mjs';

const CLOSING =
	'Give brief: true with every list_todos. Keep it short, and name the note of each todo. Change nothing until I agree. ' +
	'Then make the changes with as few calls as you can, since update_todo and move take several todos, and tell me of any that was refused.';

/** The notes are null if they do not exist, so that no call looks for them. */
interface Found {
	today: string;
	dailyNote: string | null;
	inbox: string | null;
}

const listOf = (what: string, path: string | null) =>
	path === null ? [] : [`List the open todos of ${what}, ${JSON.stringify(path)}.`];

const PROMPTS = {
	daily_review: {
		title: 'Daily review',
		description: 'Go through what is overdue, due today or left over, and plan the day',
		opening: ({ today }: Found) => `Help me plan today, ${today}.`,
		steps: ({ today, dailyNote, inbox }: Found) => [
			`Call list_todos with status "open" and until "${today}", for what is overdue or due today.`,
			'Call carry_over with dryRun, for the leftovers in my earlier daily notes. If that is refused, list the open todos of the latest one.',
			...listOf("today's note", dailyNote),
			...listOf('my inbox', inbox),
			'Propose at most five todos for today, the most pressing first, and say whether to carry the leftovers over.',
			'For each other overdue todo, propose a new date or cancelling it.',
		],
	},
	weekly_review: {
		title: 'Weekly review',
		description: 'Look back on the last seven days, check the projects, empty the inbox, and plan the next seven',
		opening: ({ today }: Found) => `Help me review my week. Today is ${today}.`,
		steps: ({ today, inbox }: Found) => [
			`Call list_todos with doneFrom "${addDays(today, -7)}", and sum up what I finished. That finds only todos with a done date or in a daily note.`,
			`Call it with status "open" and until "${addDays(today, 7)}". Propose a new date for each overdue todo, or cancelling it, and point out coming days that are too full.`,
			'Call list_notes with noDailyNotes, sort "open" and limit 20, for my projects. Point out those that have not changed for long.',
			...listOf('my inbox', inbox).map((step) => `${step} Propose a note for each, to move it to with joinTodos.`),
		],
	},
};

export function addPrompts(server: McpServer, vault: FolderVault): void {
	const ifThere = (path: string) => vault.api.store.find(path)?.path ?? null;
	const find = () => {
		const { today, dailyNote, inbox } = vault.landmarks;
		return Promise.resolve({ today, dailyNote: ifThere(dailyNote), inbox: ifThere(inbox) });
	};
	for (const [name, { opening, steps, ...about }] of Object.entries(PROMPTS))
		server.registerPrompt(name, about, async () => {
			const found = await vault.request(false, find);
			const numbered = steps(found).map((step, index) => `${index + 1}. ${step}`);
			const text = [opening(found), ...numbered, CLOSING].join('\n');
			return { messages: [{ role: 'user' as const, content: { type: 'text' as const, text } }] };
		});
}
