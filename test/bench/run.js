// Measures the built plugin in the browser host. See docs/performance.md.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { HELPER_PLUGIN } from '../driver/pages.js';
import { launchHost } from '../host/launch.js';
import { PROJECT_ROOT } from '../host/server.js';
import { closed, editing, peers } from './editing.js';
import { format } from './figures.js';
import { archiving, taskLists, undoing } from './filing.js';
import { links } from './links.js';
import { loading } from './loading.js';
import { longNotes, pasting } from './long-tasks.js';
import { parsing } from './parsing.js';
import { archivingOnDisk, listing, serving } from './program.js';
import { rows } from './rows.js';
import { memory, picking } from './vault.js';
import { views } from './views.js';

const PARTS = {
	editing,
	closed,
	peers,
	taskLists,
	undoing,
	archiving,
	links,
	longNotes,
	pasting,
	rows,
	parsing,
	loading,
	views,
	picking,
	memory,
	listing,
	archivingOnDisk,
	serving,
};

const { values, positionals } = parseArgs({
	allowPositionals: true,
	options: {
		only: { type: 'string', default: Object.keys(PARTS).join() },
		sizes: { type: 'string', default: '1000,10000,100000' },
		shapes: { type: 'string' },
		matching: { type: 'string', default: '' },
		rounds: { type: 'string', default: '5' },
	},
});
const unknown = values.only.split(',').find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);

const hostWith = (...plugins) => launchHost({ plugins: [HELPER_PLUGIN, ...plugins] });

const others = [];
for (const folder of positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path))) {
	const { id, name } = JSON.parse(readFileSync(resolve(folder, 'manifest.json'), 'utf8'));
	others.push({ id, name, host: await hostWith(folder) });
}
const setting = {
	bare: await hostWith(),
	control: await hostWith(),
	own: await hostWith(PROJECT_ROOT),
	others,
	rounds: Number(values.rounds),
	matching: new RegExp(values.matching, 'i'),
	sizes: values.sizes.split(',').map(Number),
	shapes: values.shapes?.split(','),
};

const print = (cells) => console.log(`| ${cells.join(' | ')} |`);

function printHeader(columns) {
	console.log();
	print(columns);
	print(columns.map(() => '---'));
}

try {
	for (const name of values.only.split(',')) {
		let header;
		console.log(`\n## ${name}`);
		for await (const row of PARTS[name](setting)) {
			const columns = Object.keys(row);
			// A row with another first column starts a new table.
			if (columns[0] !== header) printHeader(columns);
			header = columns[0];
			print(Object.values(row).map(format));
		}
	}
} finally {
	for (const host of [setting.bare, setting.control, setting.own, ...others.map((other) => other.host)])
		await host.close();
}
