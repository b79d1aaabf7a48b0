import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TypingPace } from '../../../src/views/tree/typing-pace';

beforeEach(() => {
	vi.useFakeTimers();
	vi.stubGlobal('window', globalThis);
});

afterEach(() => {
	vi.useRealTimers();
	vi.unstubAllGlobals();
});

/** Returns the times at which some keys, so far apart, are drawn. */
function drawingsOf(keys, gap) {
	const [start, times] = [performance.now(), []];
	const draw = () => {
		pace.cancel();
		times.push(performance.now() - start);
	};
	const pace = new TypingPace(draw);
	for (let key = 0; key < keys; key++) {
		if (!pace.holdsBack()) draw();
		vi.advanceTimersByTime(gap);
	}
	vi.runAllTimers();
	return times;
}

test('a key after a pause is drawn at once', () => expect(drawingsOf(3, 200)).toEqual([0, 200, 400]));

test('quick keys share drawings, and the last is drawn soon after them', () =>
	expect(drawingsOf(25, 100)).toEqual([0, 1000, 2000, 2550]));
