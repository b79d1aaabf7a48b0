import { expect, test } from 'vitest';
import { ActionOrder } from '../../src/vault/action-order';

/** Each work logs its start, and ends when the test says so. */
function gates() {
	const [started, ends] = [[], {}];
	const work = (name) => () => new Promise((resolve) => started.push(name) && (ends[name] = resolve));
	const end = (name) => new Promise((resolve) => setImmediate(resolve, ends[name]?.()));
	return { started, work, end };
}

test('actions run side by side, an undo waits for them, and later actions wait for each undo', async () => {
	const [order, { started, work, end }] = [new ActionOrder(), gates()];
	void [order.act(work('a')), order.act(work('b')), order.alone(work('undo')), order.alone(work('redo'))];
	await end('b');
	expect(started).toEqual(['a', 'b']);
	await end('a');
	await end('undo');
	void order.act(work('c'));
	await end(null);
	expect(started).toEqual(['a', 'b', 'undo', 'redo']);
	await end('redo');
	void order.act(work('d'));
	expect(started).toEqual(['a', 'b', 'undo', 'redo', 'c', 'd']);
});

test('moves run one at a time, each between its two signals, even if one fails', async () => {
	const { started, work, end } = gates();
	const order = new ActionOrder((isUnderWay) => started.push(isUnderWay));
	const failing = order.move(() => work('a')().then(() => Promise.reject(new Error('Disk full.')))).catch(String);
	void order.move(work('b'));
	await end(null);
	expect(started).toEqual([true, 'a']);
	await end('a');
	await end('b');
	expect([await failing, started]).toEqual(['Error: Disk full.', [true, 'a', false, true, 'b', false]]);
});
