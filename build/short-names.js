// `npm run names` writes short-names.txt anew. The build only reads that list, since finding it takes some seconds.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import esbuild from 'esbuild';
import ts from 'typescript';
import { findShortNames } from './find-names.js';
import { NAMES_FILE, PLUGIN, ROOT } from './plugin.js';

export async function namesThatMayBeShort() {
	const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), {}, ts.sys);
	const { metafile } = await esbuild.build({ ...PLUGIN, write: false });
	const bundled = Object.keys(metafile.outputs[PLUGIN.outfile].inputs);
	const libraries = bundled.filter((path) => path.includes('node_modules/')).map((path) => join(ROOT, path));
	return findShortNames(ts.createProgram(fileNames, options), libraries);
}

if (process.argv[1] === import.meta.filename) {
	const lines = (await namesThatMayBeShort()).join(' ').match(/\S.{0,118}(?= |$)/g);
	writeFileSync(NAMES_FILE, `${lines.join('\n')}\n`);
}
