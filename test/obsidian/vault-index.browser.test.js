import { expect, test } from 'vitest';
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
