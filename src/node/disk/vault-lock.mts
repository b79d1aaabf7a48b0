import { lstatSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, diskError, ifPossible } from './errors.mjs';
import { onceReleased } from './held-files.mjs';

/** The lock is in the vault, since processes that an assistant starts may not share a folder for temporary files. */
const LOCK = '.todo-outliner.lock';
/** Its holder touches the lock every second, so one that is older than this was left by a process that was killed. */
const STALE_MS = 5000;
/** Assistants give up on a call after a minute, and must not find it carried out later. */
const MAX_WAIT_MS = 45_000;

/** Lets one process at a time write to a vault. */
export class VaultLock {
	private isHeld = false;

	constructor(
		private readonly root: string,
		private readonly onWait: () => void,
	) {}

	async hold<T>(work: () => Promise<T>): Promise<T> {
		const release = await this.acquire();
		this.isHeld = true;
		try {
			return await work();
		} finally {
			this.isHeld = false;
			await release().catch(() => {});
		}
	}

	/** A process that was suspended for long has lost its lock to another. */
	check(): void {
		if (!this.isHeld) throw new Error('Another todo-outliner has taken over the vault. Try again.');
	}

	private async acquire(): Promise<() => Promise<void>> {
		// The library hooks into the process as it loads, which a reading command has no use for.
		const { default: lockfile } = await import('proper-lockfile');
		const lockfilePath = join(this.root, LOCK);
		const options = { lockfilePath, stale: STALE_MS, update: 1000, onCompromised: () => (this.isHeld = false) };
		const deadline = performance.now() + MAX_WAIT_MS;
		while (performance.now() < deadline) {
			removeIfBroken(lockfilePath);
			try {
				return await onceReleased(() => lockfile.lock(this.root, options));
			} catch (error) {
				if (codeOf(error) !== 'ELOCKED') throw diskError(`The vault's lock, ${LOCK}, could not be made`, error);
			}
			this.onWait();
			await sleep(10 + Math.random() * 50);
		}
		throw new Error('Another todo-outliner is still writing to the vault. Nothing was changed. Try again later.');
	}
}

/** The library would wait for ever for a lock from the future, and cannot remove one that is a file or holds one. */
function removeIfBroken(lockfilePath: string): void {
	ifPossible(() => {
		const stats = lstatSync(lockfilePath, { throwIfNoEntry: false });
		const age = Date.now() - (stats?.mtimeMs ?? 0);
		if (stats && (!stats.isDirectory() || age < -STALE_MS || (age > STALE_MS && readdirSync(lockfilePath).length)))
			rmSync(lockfilePath, { recursive: true });
	});
}
