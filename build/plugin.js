// How main.js is bundled, and made small.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
export const NAMES_FILE = join(import.meta.dirname, 'short-names.txt');

export const PLUGIN = {
	absWorkingDir: ROOT,
	bundle: true,
	format: 'cjs',
	metafile: true,
	entryPoints: ['src/main.ts'],
	outfile: 'main.js',
	target: 'es2021',
	charset: 'utf8',
	external: ['obsidian', '@codemirror/*', '@lezer/*'],
};

export const shortNames = () => readFileSync(NAMES_FILE, 'utf8').trim().split(/\s+/);

/** Returns the names that the source imports from a module, other than those marked as types. */
function importsFrom(module) {
	const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'));
	const source = files.map((path) => readFileSync(join(ROOT, 'src', path), 'utf8')).join('\n');
	const lists = [...source.matchAll(/^import \{([^}]*)\} from '(.*)';/gm)].filter(([, , from]) => from === module);
	return [
		...new Set(
			lists.flatMap(([, list]) => list.split(',').flatMap((each) => /^\s*(?!type )(\w+)/.exec(each)?.[1] ?? [])),
		),
	];
}

/** Requires each of the app's modules once. Else each file would, and spell out each name wherever it uses it. */
export const sharedImports = {
	name: 'shared-imports',
	setup(build) {
		build.onResolve({ filter: /^(obsidian$|@codemirror\/)/ }, ({ path, namespace }) =>
			namespace === 'app' ? { external: true } : { path, namespace: 'app' },
		);
		build.onLoad({ filter: /./, namespace: 'app' }, ({ path }) => ({
			contents: `export const { ${importsFrom(path)} } = require('${path}');`,
		}));
	},
};

const NO_PARSER = 'export default class { pattern() { return /(?!)/; } }';
const NO_REFINER = 'export default class { refine(_, results) { return results; } }';
const UNUSED_DATE_PARTS = new Map([
	[/(ENTimeExpression|ENCasualTime)Parser\.js$/, NO_PARSER],
	[/(ENMergeDate(Time|Range)|ExtractTimezone\w+)Refiner\.js$/, NO_REFINER],
	[/chrono-node.dist.esm.timezone\.js$/, 'export const toTimezoneOffset = () => null;'],
]);

/** chrono-node brings all its parts, used or not. `dayInWords` asks it only for days, never for a time or a range. */
export const onlyDays = {
	name: 'only-days',
	setup(build) {
		for (const [filter, contents] of UNUSED_DATE_PARTS) build.onLoad({ filter }, () => ({ contents }));
	},
};
