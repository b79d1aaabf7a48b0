import { afterAll, expect, test } from 'vitest';
import { Tally, checkAsync } from '../support/property.js';
import { ACTION_NAMES, OUTSIDE_NAMES, stepsOf } from '../support/random-vault-steps.js';
import { VaultModel } from '../support/vault-model.js';

const FAILURES = ['failOnce', 'failInNote'];
/** Undoing a copy out of order may take away the last of a line, so only the test that undoes in order makes any. */
const NAMES = [...ACTION_NAMES.filter((name) => name !== 'copyMany'), 'move', 'move', 'undo', 'undo', 'redo'];

/** At least these shares of the steps change a note, of the faults strike, and of the links are there to be checked. */
const SHARES = Object.fromEntries([...NAMES, ...FAILURES, 'link'].map((name) => [name, 0.2]));

afterAll(() => {
	if (process.env.FUZZ) console.log(`${VaultModel.steps} steps`);
});

test('no line is ever in no note, and links keep their targets, whatever comes between the writes', async () => {
	const tally = new Tally();
	const steps = stepsOf({
		names: [...NAMES, ...OUTSIDE_NAMES],
		faults: [...FAILURES, ...FAILURES, ...OUTSIDE_NAMES],
		filters: ['any', 'moves', 'note'],
	});
	await checkAsync(150, steps, async (sequence) => {
		const model = new VaultModel(tally);
		for (const step of sequence) await model.run(step);
	});
	tally.expectShares({ ...SHARES, ...Object.fromEntries(OUTSIDE_NAMES.map((name) => [name, 0.15])) });
});

test('undoing everything restores every byte, and so does redoing it', async () => {
	const tally = new Tally();
	const steps = stepsOf({
		names: [...NAMES, 'copyMany', 'typeAtTop'],
		faults: [...FAILURES, 'typeAtTop'],
		filters: ['any'],
	});
	await checkAsync(80, steps, async (sequence) => {
		const model = new VaultModel(tally);
		// A note that was made for a write which then failed stays behind, empty.
		const texts = async () => Object.fromEntries(Object.entries(await model.store.texts()).filter(([, text]) => text));
		const start = await texts();
		for (const step of sequence) {
			const result = await model.run(step);
			// The user is told that such an undo has left a copy behind.
			if (result?.skipped?.length || /all the same/.test(result?.message)) return void tally.count('whole', false);
			// A copy can be undone only until its source is typed in.
			if (result?.isLeftBehind) break;
		}
		const end = await texts();
		const all = async (name) => {
			let count = 0;
			for (let result; (result = await model.run({ name, filter: 'any', numbers: [0] })); count++)
				expect(result).toMatchObject({ ok: true });
			return count;
		};
		const count = await all('undo');
		const withTyping = ([path, text]) => [path, text.replace(/^top/, /^top.*/.exec(end[path])[0])];
		expect(await texts()).toEqual(Object.fromEntries(Object.entries(start).map(withTyping)));
		for (let step = 0; step < count; step++) await model.run({ name: 'redo', filter: 'any', numbers: [0] });
		expect(await texts()).toEqual(end);
		tally.count('whole', count > 0);
	});
	tally.expectShares({ ...SHARES, copyMany: 0.2, whole: 0.7 });
});
