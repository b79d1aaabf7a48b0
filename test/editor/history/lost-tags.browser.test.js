import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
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

describe('where a history is kept as the app keeps it', () => afterASwitch(false));
describe('where a history is kept with its effects', FAULT_HOOKS, () => afterASwitch(true));

function afterASwitch(hasEffects) {
	const leaveAndReturn = async (path) => {
		if (hasEffects) await user.run(() => void (host.keptHistories.hasEffects = true));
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
}

/** Moves the todo while a note has two panes, and focuses the one that got the change from the other. */
async function moveBesideSecondPane(path, move) {
	await openAndType();
	await user.save();
	await user.switchTo(path, 'split');
	await user.run(() => void (window.second = app.workspace.getMostRecentLeaf()));
	await user.switchTo(path, 'split');
	await move();
	await user.run(() => app.workspace.setActiveLeaf(window.second, { focus: true }));
}

describe.each(['A.md', 'B.md'])('a second pane of %s', (path) => {
	test('undoes the whole move, and not its own copy of one half', async () => {
		await moveBesideSecondPane(path, move);
		await expectAfter('Control+z', TYPED);
		await expectAfter('Control+y', MOVED);
	});

	test('takes a move and its undo as two steps', async () => {
		await moveBesideSecondPane(path, async () => {
			await move();
			await user.command('undo-move');
			await user.expectSaved(TYPED);
		});
		await expectAfter('Control+z', MOVED);
		await expectAfter('Control+z', TYPED);
	});
});

test('typing straight after a half in a second pane is a step of its own', async () => {
	await moveBesideSecondPane('B.md', move);
	await user.run(() => {
		const { Transaction } = helper.require('@codemirror/state');
		const { cm } = window.second.view.editor;
		// The history joins typing to a recent step. An early time makes the half count as recent on any machine.
		const annotations = [Transaction.userEvent.of('input.type'), Transaction.time.of(1000)];
		cm.dispatch({ changes: { from: cm.state.doc.length, insert: '?' }, annotations });
	});
	await user.expectSaved({ 'B.md': `${MOVED['B.md']}?` });
	await expectAfter('Control+z', MOVED);
});

test.each([
	['A.md', 'Undo in this note only', TYPED['A.md']],
	['B.md', 'Skip this step', `${MOVED['B.md']}?`],
])('where %s catches up on a move and more at once, the way on keeps the todo', async (path, button, left) => {
	await openAndType();
	await user.switchTo(path);
	await user.save();
	await user.press('Control+e');
	await move();
	await user.sync(path, `${MOVED[path]}?`);
	await user.idle();
	await user.press('Control+e', 'Control+z');
	await user.expectNotice(/cannot be undone/);
	await user.page.getByRole('button', { name: button }).click();
	await user.idle();
	await user.expectNote(left);
});

test('a sync after a move and more typing is undone as itself', async () => {
	await openAndType();
	await move();
	await user.type('?');
	await user.save();
	await user.sync('A.md', '- [ ] synced');
	await user.expectNote('- [ ] synced');
	await expectAfter('Control+z', { ...MOVED, 'A.md': '- [ ] a!?' });
});

test('a sync that resembles the moved text is undone as itself', async () => {
	await openAndType();
	await move();
	await user.sync('A.md', '- [ ] a! x');
	await user.expectNote('- [ ] a! x');
	await expectAfter('Control+z', MOVED);
	await expectAfter('Control+z', TYPED);
});
