// On Windows, a virus scanner or a sync client holds a file for a moment after each change to it.
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './errors.mjs';

/** These come to two and a half seconds. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

const isHeld = (error: unknown) =>
	[error, (error as Error | null)?.cause].some((each) => codeOf(each) === 'EPERM' || codeOf(each) === 'EBUSY');

/** Runs a step again while it fails on a file that is held. The step must have changed nothing when it fails so. */
export async function onceReleased<T>(step: () => T | Promise<T>): Promise<T> {
	for (const pause of PAUSES_MS) {
		try {
			return await step();
		} catch (error) {
			if (!isHeld(error)) throw error;
		}
		await sleep(pause);
	}
	return step();
}
