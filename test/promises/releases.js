import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** A release wrote each of these wrongly, and a correction breaks no promise. New fields go in Tasks' order. */
const CORRECTIONS = [
	['📅 2030-02-01 ⏫', '⏫ 📅 2030-02-01'],
	['📅 2030-01-02 🔽', '🔽 📅 2030-01-02'],
	['[due:: 2030-01-05] [scheduled:: 2030-01-04]', '[scheduled:: 2030-01-04] [due:: 2030-01-05]'],
];

const corrected = (record) => CORRECTIONS.reduce((text, [wrong, right]) => text.replaceAll(wrong, right), record);

const recordsIn = (folder) =>
	readdirSync(folder)
		.filter((name) => name.endsWith('.json'))
		.map((name) => [name, JSON.parse(corrected(readFileSync(join(folder, name), 'utf8')))]);

/** Each release is the name of its record, and that record. */
export const RELEASES = recordsIn(import.meta.dirname);

/** These have each tool's whole input, calls at the edges of it, refusals and exit codes. */
export const PROGRAM_RELEASES = recordsIn(join(import.meta.dirname, 'program'));
