import { realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { RequestError } from '../../api/requests';
import { ifPossible } from '../disk/errors.mjs';

export const VAULT_VARIABLE = 'TODO_OUTLINER_VAULT';

function isFolder(path: string): boolean {
	let isOne = false;
	return ifPossible(() => (isOne = statSync(path).isDirectory())) && isOne;
}

/**
 * Returns the real path of the vault: the folder that is named, else the nearest one with Obsidian's settings, else the
 * current one. `isGuess` is for that last case.
 */
export function findVault(flag: string | undefined, configFolder: string): { root: string; isGuess: boolean } {
	const named = flag ?? (process.env[VAULT_VARIABLE] || undefined);
	if (named !== undefined) {
		// An assistant's settings pass through no shell.
		const path = named.replace(/^~(?=$|[\\/])/, homedir);
		if (isFolder(path)) return { root: realpathSync(path), isGuess: false };
		throw new RequestError('bad-request', `${flag === undefined ? VAULT_VARIABLE : '--vault'} does not name a folder.`);
	}
	const current = realpathSync(process.cwd());
	for (let folder = current; ; folder = dirname(folder)) {
		if (isFolder(join(folder, configFolder))) return { root: folder, isGuess: false };
		if (dirname(folder) === folder) return { root: current, isGuess: true };
	}
}
