import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The tests load `main.js` and the program, which must never be older than the source. */
export function setup() {
	execFileSync(process.execPath, [fileURLToPath(new URL('../../esbuild.config.mjs', import.meta.url))]);
}
