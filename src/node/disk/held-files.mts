// On Windows, a virus scanner or a sync client holds a file for a moment after each change to it.
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './errors.mjs';

/** These come to two and a half seconds. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];
/** A read waits less: it blocks the thread that keeps the lock alive, and EPERM may also mean that it is denied for good. */
const READ_PAUSES_MS = PAUSES_MS.slice(0, 5);
const MAX_WAIT_FOR_READS_MS = 1000;

const isHeld = (error: unknown) =>
	[error, (error as Error | null)?.cause].some((each) => codeOf(each) === 'EPERM' || codeOf(each) === 'EBUSY');

export const pauseThread = (ms: number): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Runs a write again while it fails on a file that is held. It must have changed nothing when it fails so. */
export async function onceReleased<T>(write: () => T | Promise<T>): Promise<T> {
	for (const pause of PAUSES_MS) {
		try {
			return await write();
		} catch (error) {
			if (!isHeld(error)) throw error;
		}
		await sleep(pause);
	}
	return write();
}

/** Does the same for the reads of one request. They share one wait, so that a thousand held notes do not stall a list. */
export class PatientReader {
	private waited = 0;

	read<T>(read: () => T): T {
		for (const pause of READ_PAUSES_MS) {
			try {
				return read();
			} catch (error) {
				if (!isHeld(error) || this.waited + pause > MAX_WAIT_FOR_READS_MS) throw error;
			}
			this.waited += pause;
			pauseThread(pause);
		}
		return read();
	}
}
