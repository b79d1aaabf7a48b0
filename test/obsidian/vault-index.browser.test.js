import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();
const NOTES = { 'B.md': '- [ ] b\n', 'C.md': '- [ ] c\n' };

async function expectReported() {
	await user.idle();
	const problems = user.page.problems.splice(0);
	expect(problems.length).toBeGreaterThan(0);
	for (const problem of problems) expect(problem).toContain('broken');
}

test.each(['changed', 'progressed'])('a listener that throws in %s does not stop the index', async (method) => {
	await user.configure({ notes: NOTES });
	await user.run((method) => {
		const listener = { changed() {}, progressed() {} };
		listener[method] = () => {
			throw new Error('broken');
		};
		app.plugins.plugins['todo-outliner'].index.watch(listener);
	}, method);
	await user.showScope('Vault');
	await user.expectRows('B', '  [ ] b', 'C', '  [ ] c');
	await user.sync('C.md', '- [ ] d\n');
	await user.expectRows('B', '  [ ] b', 'C', '  [ ] d');
	await expectReported();
});

test('a note that cannot be examined is named, and the others are shown', async () => {
	await user.configure({ notes: NOTES });
	await user.run(() => {
		const { exclusions } = app.plugins.plugins['todo-outliner'];
		exclusions.test = () => (file) => {
			if (file.path === 'B.md') throw new Error('broken');
			return false;
		};
	});
	await user.showScope('Vault');
	await user.expectRows('C', '  [ ] c');
	await user.page.getByText('B.md: broken').waitFor();
});

test('a note whose rows fail does not keep a view from catching up with the others', async () => {
	await user.configure({ notes: NOTES });
	await user.showScope('Vault');
	await user.row('c').waitFor();
	await user.showScope('Note');
	await user.run(() => {
		const { collapsed } = app.plugins.plugins['todo-outliner'];
		collapsed.recall = ({ path }) => {
			if (path === 'B.md') throw new Error('broken');
			return [];
		};
	});
	await user.showScope('Vault');
	await user.row('c').waitFor();
	await expect.poll(() => user.page.getByLabel('Indexing the vault').isVisible()).toBe(false);
	await expectReported();
});

test(
	'a note that is slow to read keeps no other waiting, and the view says that one is to come',
	FAULT_HOOKS,
	async () => {
		await user.configure({ notes: NOTES });
		await user.idle();
		const read = await user.hold('read', 'B.md');
		await user.showScope('Vault');
		await user.expectRows('C', '  [ ] c');
		expect(await user.page.getByLabel('Indexing the vault').isVisible()).toBe(true);
		await user.sync('C.md', '- [ ] d\n');
		await user.expectRows('C', '  [ ] d');
		await read.release();
		await user.expectRows('B', '  [ ] b', 'C', '  [ ] d');
		await user.page.getByLabel('Indexing the vault').waitFor({ state: 'hidden' });
	},
);

test.each([
	['is excluded', () => user.configure({ settings: { excludedFolders: 'Old' } })],
	['is deleted', () => user.run(() => app.vault.delete(app.vault.getFileByPath('Old/B.md')))],
])('a note that %s while it is first read gets no rows', FAULT_HOOKS, async (_, change) => {
	await user.configure({ notes: { 'Old/B.md': '- [ ] b\n', 'C.md': '- [ ] c\n' } });
	await user.idle();
	const read = await user.hold('read', 'Old/B.md');
	const otherRead = await user.hold('read', 'C.md');
	await user.showScope('Vault');
	await read.reached();
	await change();
	await user.idle();
	await otherRead.release();
	await user.idle();
	await read.release();
	await user.idle();
	await user.expectRows('C', '  [ ] c');
});
