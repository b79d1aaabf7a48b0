import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('each export of private-api.ts is named by a probe', () => {
	const source = readFileSync('src/obsidian/private-api.ts', 'utf8');
	const exported = [...source.matchAll(/^export (?:async )?(?:function|const) (\w+)/gm)].map(([, name]) => name);
	const probes = readdirSync(import.meta.dirname).map((name) => readFileSync(join(import.meta.dirname, name), 'utf8'));
	const named = [...probes.join().matchAll(/probe\(\s*['"`]([\w, ]+): /g)].flatMap(([, names]) => names.split(', '));
	expect(new Set(named)).toEqual(new Set(exported));
});
