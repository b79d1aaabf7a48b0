import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const user = useBrowser();
const START = { 'A.md': '- [ ] a\n- [ ] x', 'B.md': '- [ ] b' };
const TYPED = { ...START, 'A.md': '- [ ] a!\n- [ ] x' };
const MOVED = { 'A.md': '- [ ] a!', 'B.md': '- [ ] b\n- [ ] x' };

async function openAndType() {
	await user.open('- [ ] a‸\n- [ ] x', { notes: { 'B.md': START['B.md'], 'C.md': '' } });
	await user.type('!');
}

async function move() {
	expect(await user.api('move', { path: 'A.md', line: 1, expect: 'x', to: { path: 'B.md' } })).toMatchObject({
		ok: true,
	});
	await user.expectSaved(MOVED);
}

async function expectAfter(key, files) {
	await user.press(key);
	await user.idle();
	await user.expectSaved(files);
}

describe.each([
	['with', true],
	['without', false],
])('where a history is kept %s its effects', (_, hasEffects) => {
	const leaveAndReturn = async (path) => {
		await user.run((hasEffects) => void (host.keptHistories.hasEffects = hasEffects), hasEffects);
		await user.switchTo('C.md');
		await user.switchTo(path);
	};

	test('the source undoes and redoes the whole move, and the typing before it', async () => {
		await openAndType();
		await move();
		await leaveAndReturn('A.md');
		await expectAfter('Control+z', TYPED);
		await expectAfter('Control+z', START);
		await leaveAndReturn('A.md');
		await expectAfter('Control+y', TYPED);
		await expectAfter('Control+y', MOVED);
	});

	test('the destination does not undo its half alone', async () => {
		await openAndType();
		await user.switchTo('B.md');
		await move();
		await leaveAndReturn('B.md');
		await expectAfter('Control+z', TYPED);
		await leaveAndReturn('B.md');
		await expectAfter('Control+y', MOVED);
	});

	test('the same change, made by the user, is undone as itself', async () => {
		await openAndType();
		await move();
		await leaveAndReturn('A.md');
		await expectAfter('Control+z', TYPED);
		await user.run(() => window.editor.replaceRange('', { line: 0, ch: 8 }, { line: 1, ch: 7 }));
		await user.command('redo-move');
		await user.expectSaved(MOVED);
		await expectAfter('Control+z', { ...MOVED, 'A.md': TYPED['A.md'] });
	});
});

test.each(['A.md', 'B.md'])(
	'a second pane of %s undoes the whole move, and not its own copy of one half',
	async (path) => {
		await openAndType();
		await user.save();
		await user.switchTo(path, 'split');
		await user.run(() => void (window.second = app.workspace.getMostRecentLeaf()));
		await user.switchTo(path, 'split');
		await move();
		await expect.poll(() => user.run(() => window.second.view.editor.getValue())).toBe(MOVED[path]);
		await user.run(() => app.workspace.setActiveLeaf(window.second, { focus: true }));
		await expectAfter('Control+z', TYPED);
		await expectAfter('Control+y', MOVED);
	},
);

test('a sync that resembles the moved text is undone as itself', async () => {
	await openAndType();
	await move();
	await user.sync('A.md', '- [ ] a! x');
	await user.expectNote('- [ ] a! x');
	await expectAfter('Control+z', MOVED);
	await expectAfter('Control+z', TYPED);
});
