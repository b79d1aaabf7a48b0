import { expect, test } from 'vitest';
import { FAULT_HOOKS, HOST_ONLY } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { dated } from '../../support/days.js';
import { countParses } from '../../support/parses.js';

const user = useBrowser();

/** Each view lists one of these two todos, or both. */
const todosNamed = (name) => `- [ ] ${name} #home 📅 {1}\n- [x] ${name} ✅ {-1}\n`;
const NOTES = dated({ 'A.md': todosNamed('ash'), 'P/B.md': todosNamed('box'), 'P/C.md': todosNamed('elm') });
const SAVED = { id: 'mine', name: 'Mine', scope: 'vault', query: '#home', options: { grouping: 'folders' } };
const VAULT_WIDE = ['show-vault', 'show-due', 'show-tags', 'show-done', 'view-mine'];

const expectRowOf = (name) => expect.poll(async () => (await user.rows()).join('\n')).toContain(`] ${name}`);

async function workOf(act) {
	await user.idle();
	await user.run(countParses);
	await user.run(() => host.log.read.splice(0));
	await act();
	await user.idle();
	return user.run(() => ({ read: host.log.read, parses: window.parses }));
}

async function show(command) {
	await user.command(command);
	await user.idle();
}

test.for(VAULT_WIDE)('after %s, one changed note costs one read and one parse', FAULT_HOOKS, async (command) => {
	await user.configure({ notes: NOTES, settings: { savedViews: [SAVED] } });
	await show(command);
	await expectRowOf('box');
	const work = await workOf(async () => {
		await user.sync('P/B.md', NOTES['P/B.md'].replaceAll('box', 'oak'));
		await expectRowOf('oak');
	});
	expect(work).toEqual({ read: ['P/B.md'], parses: 1 });
});

test('switching among all the views reads and parses no note', FAULT_HOOKS, async () => {
	await user.configure({ notes: NOTES, settings: { savedViews: [SAVED] } });
	await user.switchTo('A.md');
	await show('show-vault');
	await expectRowOf('elm');
	const work = await workOf(async () => {
		// The index rests while the note's own view is shown, so each of the others is also entered from there.
		for (const command of [...VAULT_WIDE, ...VAULT_WIDE.flatMap((each) => ['show-note', each])]) {
			await show(command);
			await expectRowOf(command === 'show-note' ? 'ash' : 'elm');
		}
	});
	expect(work).toEqual({ read: [], parses: 0 });
});

test('among many notes, those read so far are shown while the disk holds up the last', FAULT_HOOKS, async () => {
	const paths = Array.from({ length: 150 }, (_, index) => `${index}.md`);
	await user.configure({ notes: Object.fromEntries(paths.map((path) => [path, '- [ ] a\n'])) });
	await user.idle();
	const earlier = await user.hold('read', paths[120]);
	const last = await user.hold('read', paths.at(-1));
	await user.command('show-vault');
	// By then no drawing is due for another reason.
	await earlier.reached();
	await user.idle();
	await earlier.release();
	await user.page.getByText('0/149').waitFor();
	await last.release();
	await user.page.getByText('0/150').waitFor();
});

test('a quick Enter takes the suggested tag, however long the tags take to count', HOST_ONLY, async () => {
	await user.configure({ notes: { 'A.md': '- [ ] a #home #hat', 'B.md': '- [ ] b #work' } });
	await show('show-vault');
	await user.press('Control+f');
	await user.run(async () => {
		const { metadataCache } = app;
		const getFileCache = metadataCache.getFileCache.bind(metadataCache);
		// Each note takes longer than work may run without a pause.
		metadataCache.getFileCache = (file) => {
			const end = performance.now() + 10;
			while (performance.now() < end);
			return getFileCache(file);
		};
		for (const text of ['#', 'h', 'o']) document.execCommand('insertText', false, text);
		// No other task comes between the letters and the Enter.
		for (let count = 0; count < 10; count++) await Promise.resolve();
		document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
	});
	expect(await user.page.getByLabel('Filter todos').inputValue()).toBe('#home ');
});
