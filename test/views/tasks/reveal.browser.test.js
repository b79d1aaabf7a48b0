import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const user = useBrowser({ hasSidebar: false });
const PATH = 'Tasks/Shop.md';
const FILLER = Array.from({ length: 80 }, (_, index) => `- [ ] filler ${index}\n`).join('');
const LIST = `---\nkind: errands\n---\nAbout milk. ^intro\n\n${FILLER}- [ ] bread\n\t- [ ] rye ^rye\n\t\t- plain seeds\n- [ ] milk\n  whole ^Milk\n\n## Later\n- [ ] jam\n\n## Empty\n`;

const create = (text = LIST) => user.configure({ notes: { [PATH]: text }, settings: { taskLists: true } });
const follow = (link) => user.run((link) => app.workspace.openLinkText(link, ''), link);

/** Opens the list as a click on a search hit or a backlink does. `content` is the text that the search has read. */
function openHit(words, content = LIST) {
	const matches = words.map((word) => [content.indexOf(word), content.indexOf(word) + word.length]);
	return user.run(
		([path, match]) =>
			app.workspace.getLeaf().openFile(app.vault.getFileByPath(path), { active: true, eState: { match } }),
		[PATH, { content, matches }],
	);
}

async function expectRevealed(label) {
	await expect.poll(() => user.selectedRows()).toEqual([label]);
	await user.idle();
	const [row, tree] = await Promise.all([user.row(label).boundingBox(), user.page.getByRole('tree').boundingBox()]);
	expect(row.y).toBeGreaterThan(tree.y - 1);
	expect(row.y + row.height).toBeLessThan(tree.y + tree.height + 1);
	await user.expectView('todo-outliner-tasks');
}

async function expectEditorAt(text) {
	await user.expectView('markdown');
	const line = () =>
		user.run(() => [app.workspace.activeEditor.editor].map((editor) => editor.getLine(editor.getCursor().line))[0]);
	await expect.poll(line).toContain(text);
}

test.each([
	[['rye'], 'rye'],
	[['Later'], 'Later'],
	[['About', 'jam'], 'jam'],
])('a search hit on %j reveals its row', async (words, label) => {
	await create();
	await openHit(words);
	await expectRevealed(label);
});

test('a hit reveals a task in a list that is already open, under a collapsed parent', async () => {
	await create();
	await openHit(['bread']);
	await expectRevealed('bread');
	await user.press('ArrowLeft', 'Home');
	await openHit(['rye']);
	await expectRevealed('rye');
});

test.each([
	['has CRLF line ends', LIST.replaceAll('\n', '\r\n'), LIST.replaceAll('\n', '\r\n')],
	['has gained lines since the search', LIST.replace('- [ ] filler 0', '- [ ] new\n- [ ] filler 0'), LIST],
])('a hit finds its task in a list that %s', async (_, stored, searched) => {
	await create(stored);
	await openHit(['jam'], searched);
	await expectRevealed('jam');
});

test.each(['About', 'whole', 'plain seeds', 'Empty'])(
	'a hit on the hidden text %j opens the editor there',
	async (word) => {
		await create();
		await openHit([word]);
		await expectEditorAt(word);
	},
);

test.each([
	['Shop#^rye', 'rye'],
	['Shop#^milk', 'milk'],
	['Shop#later', 'Later'],
])('the link %s reveals its row, before the cache knows the note', async (link, label) => {
	await create();
	await follow(link);
	await expectRevealed(label);
});

test('Back from the editor that took over leads to where the user was', async () => {
	await create();
	await user.open('text');
	await openHit(['whole']);
	await expect.poll(() => user.run(() => app.workspace.activeEditor?.file.path)).toBe(PATH);
	await user.idle();
	await user.command('app:go-back');
	await expect.poll(() => user.run(() => app.workspace.activeEditor?.file.path)).toBe('A.md');
});

test('a link to a hidden block opens the editor there', async () => {
	await create();
	await user.page.waitForFunction((path) => app.metadataCache.getCache(path)?.blocks, PATH);
	await follow('Shop#^intro');
	await expectEditorAt('About');
});

test.each([
	['a plain link', () => follow('Shop')],
	['a link to a block that is gone', () => follow('Shop#^gone')],
	["a hit in the note's name", () => openHit([])],
])('%s opens the list', async (_, open) => {
	await create();
	await open();
	await user.row('filler 0').waitFor();
	await user.idle();
	await user.expectView('todo-outliner-tasks');
	expect(await user.selectedRows()).toEqual([]);
});
