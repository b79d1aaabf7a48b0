import { expect, onTestFinished, test, vi } from 'vitest';
import { Emitter } from '../../../src/core/util/emitter';

test('a listener that throws is reported, and stops neither the others nor the caller', () => {
	const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
	onTestFinished(() => logged.mockRestore());
	const emitter = new Emitter();
	const error = new Error('broken');
	const heard = [];
	emitter.on(() => {
		throw error;
	});
	emitter.on((value) => heard.push(value));
	emitter.emit(1);
	emitter.emit(2);
	expect(heard).toEqual([1, 2]);
	expect(logged.mock.calls.map((call) => call.at(-1))).toEqual([error, error]);
});
