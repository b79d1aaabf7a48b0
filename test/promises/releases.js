import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Each release is the name of its record, and that record. */
export const RELEASES = readdirSync(import.meta.dirname)
	.filter((name) => name.endsWith('.json'))
	.map((name) => [name, JSON.parse(readFileSync(join(import.meta.dirname, name), 'utf8'))]);
