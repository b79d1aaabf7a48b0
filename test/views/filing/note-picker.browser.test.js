import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const NOTES = { 'Travel expenses.md': '', 'Tea boxes.md': '', 'Tall boxes.md': '' };

async function typeName(user, name, notes = NOTES) {
	await user.open('- [ ] ash‸\n- [ ] elm', { notes });
	await user.command('move-to-note');
	await user.type(name);
}

describe('with a keyboard', () => {
	const user = useBrowser();

	test('Shift-Enter makes the note that was typed, and the dialog says so', async () => {
		await typeName(user, 'Taxes');
		expect(await user.page.locator('.prompt-instructions').textContent()).toContain('shift ↵to create');
		await user.press('Shift+Enter');
		await user.expectFiles({ ...NOTES, 'Taxes.md': '- [ ] ash\n' });
		await user.expectNote('- [ ] elm');
	});

	test('Shift-Enter takes a note that has that name already', async () => {
		await typeName(user, 'tea boxes');
		await user.press('Shift+Enter');
		await user.expectFiles({ 'Tea boxes.md': '- [ ] ash\n', 'tea boxes.md': null });
	});

	test.each([
		['', /Type a name/],
		['Tax?', /cannot start with a dot, or contain/],
	])('Shift-Enter says why %j is no name, and the dialog stays', async (name, notice) => {
		await typeName(user, name);
		await user.press('Shift+Enter');
		await user.expectNotice(notice);
		await user.expectFocus('.prompt-input');
	});

	test('Shift-Enter makes an archive too', async () => {
		await user.open('- [x] ash\n', { notes: NOTES });
		await user.command('archive-note');
		await user.pick('another');
		await user.type('Taxes');
		await user.press('Shift+Enter');
		await user.page.getByRole('button', { name: 'Move 1 todo' }).click();
		await user.expectFiles({ ...NOTES, 'Taxes.md': '- [[A]]\n\t- [x] ash\n' });
	});

	test.each(['# Shed\n\n- [ ] saw\n', '---\nk: v\n---\n# **shed**\ntext\n\n- [ ] saw\n'])(
		'a note whose only heading is its title needs no second question: %j',
		async (text) => {
			await typeName(user, 'Shed\n', { 'Shed.md': text });
			await user.expectFiles({ 'Shed.md': `${text}- [ ] ash\n` });
		},
	);

	test.each(['# Later\n', '# Shed\n## Later\n', '- [ ] saw\n# Shed\n'])('%j does need it', async (text) => {
		await typeName(user, 'Shed\n', { 'Shed.md': text });
		await user.page.getByPlaceholder('Where in Shed?').waitFor();
	});
});

describe('on a phone', () => {
	const user = useBrowser({ platform: 'mobile' });

	test('the new note comes right after the best match, clear of the keyboard', async () => {
		await typeName(user, 'Taxes');
		const second = user.page.locator('.suggestion-item').nth(1);
		expect(await second.innerText()).toBe('Taxes\nNew note');
		await user.tap(second);
		await user.expectFiles({ ...NOTES, 'Taxes.md': '- [ ] ash\n' });
	});
});
