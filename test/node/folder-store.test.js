// These moments lie within one request, so the store is driven directly.
import { readFileSync, renameSync, rmdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addTodo } from '../../src/core/operations/add-item';
import { USUAL_DIALECT } from '../../src/core/outline/dialect';
import { Access } from '../../src/node/disk/access.mts';
import { FolderStore } from '../../src/node/disk/folder-store.mts';
import { replaceFile } from '../../src/node/disk/safe-write.mts';
import { VaultLock } from '../../src/node/disk/vault-lock.mts';
import { Folder } from '../support/program.js';

const append = (outline) => addTodo(outline, { place: 'note-end' }, 'new', '\t');

function storeOver({ root }, lock = { check() {} }) {
	return new FolderStore({ root, lock, access: new Access(), dialect: () => USUAL_DIALECT });
}

test('a file that no longer holds what was read is not replaced, not even for a moment', () => {
	const path = new Folder({ 'A.md': 'theirs' }).path('A.md');
	const { ctimeMs, ino } = statSync(path);
	expect([replaceFile(path, Buffer.from('read'), Buffer.from('ours')), statSync(path)]).toMatchObject([
		false,
		{ ctimeMs, ino },
	]);
});

test('a note that another program has emptied in order to save it is not taken for an empty one', async () => {
	const vault = new Folder({ 'A.md': '' });
	const store = storeOver(vault);
	const editing = store.edit(store.find('A.md'), append);
	vault.write({ 'A.md': '- [ ] saved\n' });
	await editing;
	expect(vault.files['A.md']).toBe('- [ ] saved\n- [ ] new\n');
});

test('a folder that has become a link since it was listed is not written through', async () => {
	const vault = new Folder({ 'P/A.md': '- [ ] a\n', '../Out/A.md': '- [ ] a\n' });
	const store = storeOver(vault);
	const note = store.find('P/A.md');
	renameSync(vault.path('P'), vault.path('Q'));
	vault.link('P', '../Out');
	await expect(store.edit(note, append)).rejects.toThrow(/symbolic link/);
	expect(readFileSync(vault.path('../Out/A.md'), 'utf8')).toBe('- [ ] a\n');
});

test('a process that has lost its lock writes no more', async () => {
	const vault = new Folder({ 'A.md': '- [ ] a\n' });
	const lock = new VaultLock(vault.root);
	const store = storeOver(vault, lock);
	const tryToAdd = () =>
		store.edit(store.find('A.md'), append).then(
			() => 'written',
			({ message }) => message,
		);
	await lock.hold(async () => {
		expect(await tryToAdd()).toBe('written');
		rmdirSync(vault.path('.todo-outliner.lock'));
		await expect.poll(tryToAdd, { timeout: 20_000, interval: 200 }).toMatch(/taken over/);
	});
});
