import { expect, test } from 'vitest';
import { FAULT_HOOKS, HOST_ONLY } from '../driver/marks.js';
import { TARGET, noteOf } from '../bench/notes.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();

/** What changes in the sidebar while `act` runs: attributes by name, and other changes by type. */
async function changesBy(act) {
	await user.idle();
	await user.run(() => {
		window.seen = [];
		const options = { subtree: true, childList: true, attributes: true, characterData: true };
		window.observer?.disconnect();
		window.observer = new MutationObserver((all) =>
			window.seen.push(...all.map((each) => each.attributeName ?? each.type)),
		);
		window.observer.observe(document.querySelector('.todo-outliner-view'), options);
	});
	await act();
	await user.idle();
	return user.run(() => window.seen);
}

const openLong = () => user.open(noteOf('list', 10_000).replace(TARGET, `${TARGET}‸`));

test('typing changes one text, and Enter builds no more than a row or two without scrolling', async () => {
	await openLong();
	expect((await changesBy(() => user.type('a'))).sort()).toEqual(['aria-label', 'characterData']);
	const scrollTop = () => user.page.getByRole('tree').evaluate((tree) => tree.scrollTop);
	const before = await scrollTop();
	const changes = await changesBy(() => user.press('Enter'));
	expect([1, 2]).toContain(changes.filter((name) => name === 'aria-label').length);
	expect(await scrollTop()).toBe(before);
});

test('each of many quick changes is drawn by the next frame', async () => {
	await user.open('- [ ] a‸');
	const counts = await user.run(async () => {
		const counts = [];
		for (let count = 0; count < 5; count++) {
			window.editor.replaceSelection('\n- [ ] b');
			await new Promise(requestAnimationFrame);
			counts.push(document.querySelectorAll('[role=treeitem]').length);
		}
		return counts;
	});
	expect(counts).toEqual([2, 3, 4, 5, 6]);
});

test('a click before a change has been drawn meets the right row', async () => {
	await user.open('- [ ] a‸\n- [ ] b');
	await user.run(() => {
		window.editor.replaceSelection('h');
		window.editor.replaceRange('- [ ] first\n', { line: 0, ch: 0 });
		document.querySelector('[role=treeitem][aria-label=b] input').click();
	});
	await user.expectNote('- [ ] first\n- [ ] ah\n- [x] b');
});

test('a hidden sidebar does nothing, and catches up when it is shown', async () => {
	await user.open('- [ ] a‸');
	await user.run(() => app.workspace.rightSplit.collapse());
	expect(await changesBy(() => user.type('b\nc'))).toEqual([]);
	await user.run(() => app.workspace.rightSplit.expand());
	await user.expectRows('[ ] ab', '[ ] c');
});

test('loading reads no note', FAULT_HOOKS, async () => {
	await user.configure({ notes: { 'A.md': '- [ ] a', 'Tasks/Inbox.md': '- [ ] b' } });
	await user.run(() =>
		app.plugins.disablePluginAndSave('todo-outliner').then(() => app.plugins.enablePluginAndSave('todo-outliner')),
	);
	await user.page.getByText('No note is open').waitFor();
	await user.idle();
	expect(await user.run(() => host.log.read)).toEqual([]);
});

test('loading makes no error object, whose stack would have the bundle parsed twice', HOST_ONLY, async () => {
	const made = await user.run(async () => {
		await app.plugins.disablePlugin('todo-outliner');
		const [original, messages] = [Error, []];
		const record = (_, given) => (messages.push(...given), original(...given));
		window.Error = new Proxy(Error, { construct: record, apply: (target, _, given) => record(target, given) });
		await app.plugins.enablePlugin('todo-outliner').finally(() => (window.Error = original));
		return messages;
	});
	expect(made).toEqual([]);
});

test('in a vault too large to search at once, Enter takes the best match for what was typed', HOST_ONLY, async () => {
	await user.open('- [ ] a‸');
	await user.run(() => {
		app.workspace.detachLeavesOfType('file-explorer');
		app.vault.mount(
			'Large',
			Array.from({ length: 60_000 }, (_, index) => ({
				path: `${index % 99}/Note ${index}.md`,
				text: '',
				mtime: index,
			})),
		);
	});
	await user.command('move-to-note');
	await user.page.locator('.suggestion-item').first().waitFor();
	await user.page.keyboard.insertText('note 41234');
	await user.press('Enter');
	await user.expectNotice(/Moved to .*Note 41234\./);
});

test('rows of mixed heights can all be scrolled to, without gaps or overlaps', async () => {
	await user.inSidebar(
		Array.from({ length: 600 }, (_, index) => `- [ ] todo ${index}${' word'.repeat((index % 4) * 9)}`).join('\n'),
	);
	const layout = () =>
		user.page.getByRole('tree').evaluate((tree) => {
			const view = tree.getBoundingClientRect();
			const rows = [...tree.querySelectorAll('[role=treeitem]:not(.is-apart)')].map((row) =>
				row.getBoundingClientRect(),
			);
			const active = tree.querySelector('.has-cursor').getBoundingClientRect();
			const isCovered = rows[0].top <= view.top + 1 && rows.at(-1).bottom >= view.bottom - 40;
			return { isCovered, showsActive: active.top >= view.top - 1 && active.bottom <= view.bottom + 1 };
		});
	for (const key of ['End', 'PageUp', 'PageUp', 'ArrowUp', 'Home', 'PageDown', 'PageDown']) {
		await user.press(key);
		await user.settle();
		await expect.poll(layout, { message: key }).toEqual({ isCovered: true, showsActive: true });
	}
	await user.pointAt(user.page.locator('.has-cursor'));
	await user.page.mouse.wheel(0, 6000);
	await expect.poll(layout).toEqual({ isCovered: true, showsActive: false });
});
