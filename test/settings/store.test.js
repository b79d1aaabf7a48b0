import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { SettingsStore } from '../../src/settings/store';

async function storeOver(data) {
	const disk = { data };
	const store = new SettingsStore({
		loadData: async () => (disk.data instanceof Error ? Promise.reject(disk.data) : disk.data),
		saveData: async (saved) => void (disk.data = saved),
	});
	await store.load();
	return { store, disk };
}

test.each([null, undefined, 'text', [1], new Error('damaged')])('%j gives the defaults', async (data) => {
	expect((await storeOver(data)).store.current).toEqual(DEFAULT_SETTINGS);
});

test('bad values fall back one by one', async () => {
	const { store } = await storeOver({
		keepCursorInContent: 'sometimes',
		headingIndent: -1,
		tabKeys: 'no',
		smartEnter: false,
	});
	expect(store.current).toEqual({ ...DEFAULT_SETTINGS, smartEnter: false });
});

test.each([
	[null, { version: 1 }],
	[{ version: 'x' }, { version: 1 }],
	[{ version: 7, later: { a: 1 }, keepCursorInContent: 'newer' }],
])('a save over %j has a version, and keeps what a newer one wrote', async (data, kept = data) => {
	const { store, disk } = await storeOver(data);
	await store.set('smartEnter', false);
	expect(disk.data).toEqual({ ...kept, smartEnter: false });
});
