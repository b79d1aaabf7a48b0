import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, defaultsFor } from '../../src/settings/settings';
import { SettingsStore } from '../../src/settings/store';

async function storeOver(data, defaults) {
	const disk = { data };
	const store = new SettingsStore(
		{
			loadData: async () => (disk.data instanceof Error ? Promise.reject(disk.data) : structuredClone(disk.data)),
			saveData: async (saved) => void (disk.data = structuredClone(saved)),
		},
		defaults,
	);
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
	[null, { version: 2 }],
	[{ version: 'x' }, { version: 2 }],
	[{ version: 7, later: { a: 1 }, keepCursorInContent: 'newer' }],
])('a save over %j has a version, and keeps what a newer one wrote', async (data, kept = data) => {
	const { store, disk } = await storeOver(data);
	await store.set('smartEnter', false);
	expect(disk.data).toEqual({ ...kept, smartEnter: false });
});

const MAC = defaultsFor({ isMacOS: true });
const changed = ({ current: { taskLists, indentHeadings, foldKeys } }) => [taskLists, indentHeadings, foldKeys];

test.each([
	[null, [false, false, false]],
	[{ smartEnter: false }, [false, false, false]],
	[{ version: 1 }, [true, true, true]],
	[{ version: 1, indentHeadings: false, foldKeys: 'bad' }, [true, false, true]],
])('on macOS, %j has task lists, heading indentation and fold keys as %j, also after a save', async (data, values) => {
	const { store, disk } = await storeOver(data, MAC);
	expect([changed(store), disk.data]).toEqual([values, data]);
	await store.set('tabKeys', false);
	expect([changed((await storeOver(disk.data, MAC)).store), disk.data.version]).toEqual([values, 2]);
});

test.each([
	[null, [true, true, true]],
	[{ version: 2 }, [true, false, false]],
	[{ version: 2, taskLists: false }, [false, false, false]],
])('a task list that is restored over %j gives %j', async (data, values) => {
	const { store, disk } = await storeOver(data, MAC);
	await store.keepRestoredTaskLists();
	expect(changed((await storeOver(disk.data, MAC)).store)).toEqual(values);
});
