import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { CLIPBOARD } from '../support/user.js';

const user = useBrowser(CLIPBOARD);
const clipboard = () => user.clipboard();

test('what the sidebar shows is copied, or saved to a new file', async () => {
	await user.open('# h\n- [ ] <q>a\n- [x] b', { notes: { 'A todos.html': 'mine' } });
	await user.chooseOptions('Open only', 'Export…');
	await user.pick('copy markdown');
	await expect.poll(clipboard).toBe('# h\n- [ ] <q>a\n');
	await user.command('export');
	await user.pick('copy json');
	await expect
		.poll(async () => (await clipboard()).startsWith('[') && JSON.parse(await clipboard()).map(({ line }) => line))
		.toEqual([1, 2]);
	await user.command('export');
	await user.pick('save html');
	await user.expectNotice(/Exported to A todos 2.html/);
	const shown = await user.run(
		async () => new DOMParser().parseFromString(await helper.stored('A todos 2.html'), 'text/html').body.textContent,
	);
	expect(shown.replace(/\s+/g, ' ').trim()).toBe('A h [ ] <q>a');
});

test("diagnostics hold versions, settings and timings, and nothing of the user's", async () => {
	await user.open('- [ ] secret', { path: 'secret.md', settings: { excludedFolders: 'secret', smartEnter: false } });
	await user.command('copy-diagnostics');
	await user.expectNotice(/Copied/);
	expect(await clipboard()).not.toContain('secret');
	expect(JSON.parse(await clipboard())).toMatchObject({
		versions: { obsidian: '1.14.4' },
		settings: { smartEnter: false },
		activeNote: { lines: 1, todos: 1 },
		timingsMs: { load: expect.any(Number), parseActiveNote: expect.any(Number) },
	});
});
