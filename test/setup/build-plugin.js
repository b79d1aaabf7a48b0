import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The browser tests load `main.js`, which must never be older than the source. */
export function setup() {
	execFileSync(process.execPath, [fileURLToPath(new URL('../../esbuild.config.mjs', import.meta.url))]);
}
