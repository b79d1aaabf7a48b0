// A prompt holds no text from the notes. That reaches the assistant only as the result of a tool, and so as data.
import type { McpServer } from '@modelcontextprotocol/server';
import { addDays } from '../../core/dates/days';
import type { FolderVault, Landmarks } from '../vault/folder-vault.mjs';

const CLOSING =
	'Keep it short, and name the note of each todo. Change nothing until I agree. Then make the changes, and tell me of any that was refused.';

const PROMPTS = {
	daily_review: {
		title: 'Daily review',
		description: 'Go through what is overdue and due today, and plan the day',
		steps: ({ today, dailyNote, inbox }: Landmarks) => [
			`Help me plan today, ${today}.`,
			`1. Call list_todos with status "open" and until "${today}", for what is overdue or due today.`,
			`2. List the open todos of today's note, ${JSON.stringify(dailyNote)}, and of my inbox, ${JSON.stringify(inbox)}. Either may not exist yet.`,
			'3. Propose at most five todos for today, the most pressing first.',
			'4. For each other overdue todo, propose a new date or cancelling it.',
		],
	},
	weekly_review: {
		title: 'Weekly review',
		description: 'Look back on the last seven days, empty the inbox, and plan the next seven',
		steps: ({ today, inbox }: Landmarks) => [
			`Help me review my week. Today is ${today}.`,
			`1. Call list_todos with doneFrom "${addDays(today, -7)}", and sum up what I finished. That finds only todos with a done date or in a daily note.`,
			`2. Call it with status "open" and until "${addDays(today, -1)}". Propose a new date for each, or cancelling it.`,
			`3. List the open todos of my inbox, ${JSON.stringify(inbox)}, if it exists. Propose a note and a heading for each; get_outline shows a note's headings.`,
			`4. Call list_todos with status "open", from "${today}" and until "${addDays(today, 7)}", and point out days that are too full.`,
		],
	},
};

export function addPrompts(server: McpServer, vault: FolderVault): void {
	const landmarks = () => Promise.resolve(vault.landmarks);
	for (const [name, { steps, ...about }] of Object.entries(PROMPTS))
		server.registerPrompt(name, about, async () => {
			const text = [...steps(await vault.request(false, landmarks)), CLOSING].join('\n');
			return { messages: [{ role: 'user' as const, content: { type: 'text' as const, text } }] };
		});
}
