// The views of the whole vault, with 40,000 notes and 20,000 todos.
import { setTimeout as sleep } from 'node:timers/promises';
import { countParses } from '../support/parses.js';
import { TASKS, besideTasks } from './beside-tasks.js';
import { WORKING_NOTE, dayFromToday, largeVault } from './large-vault.js';
import { PLUGIN, VIEWS, openLargeVault, showView, switchOff } from './view-page.js';

/** At 100 words a minute, keys are so far apart. */
const KEY_GAP_MS = 120;
/** By then the metadata cache has told of a write, and the view has followed. */
const AFTERMATH_MS = 700;
/** An editor saves two seconds late, and a ticked row lingers. */
const LONG_AFTERMATH_MS = 2800;
const SLOW_READ_MS = 300;
const FILTER = '#call -trip OR fix';
const FILTERING = 'Type a filter, and clear it';

const inForest = (meter, read) =>
	meter.page.evaluate(`(${read})(app.workspace.getLeavesOfType('${PLUGIN}-sidebar')[0].view.panel.forest)`);
const rowCount = (meter) => inForest(meter, (forest) => forest.count);
const writeCount = (meter) => meter.run(() => host.log.write.filter((path) => path.endsWith('.md')).length);

function check(isSo, what) {
	if (!isSo) throw new Error(`It did not happen that ${what}.`);
}

async function typeSlowly(meter, keys) {
	for (const key of keys) {
		await meter.press(key);
		await sleep(KEY_GAP_MS);
	}
}

/** Playwright's own search for an element would be a task in the page. */
async function click(meter, selector, options) {
	const { x, y, width, height } = await meter.run(
		(selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
		selector,
	);
	await meter.page.mouse.click(x + width / 2, y + height / 2, options);
}

async function goToFirstRow(meter) {
	await meter.command('open-sidebar');
	await meter.press('Home');
	await meter.settle();
}

/** Resolves to the milliseconds until each key has had its turn, and the rows are drawn. It runs in the page. */
async function timeUntilFiltered(id) {
	const { input } = app.workspace.getLeavesOfType(`${id}-sidebar`)[0].view.panel;
	const start = performance.now();
	while (input.isBusy) await sleep(5);
	await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
	return performance.now() - start;
}

async function changeNote(meter) {
	const todo = `- [ ] Another #call 📅 ${dayFromToday(1)}\n- [x] One more ✅ ${dayFromToday(-1)}\n`;
	const before = await rowCount(meter);
	await meter.run(
		([path, todo]) => app.vault.adapter.write(path, host.disk.get(path) + todo),
		[`${dayFromToday(-30)}.md`, todo],
	);
	await sleep(AFTERMATH_MS);
	check((await rowCount(meter)) > before, 'the changed note got a row');
}

/** Each has what is done first and not measured, the action, and what is put back afterwards. */
const ACTIONS = {
	[FILTERING]: {
		prepare: goToFirstRow,
		async act(meter) {
			const before = await rowCount(meter);
			await typeSlowly(meter, ['Control+f', ...FILTER.slice(0, 2)]);
			await meter.page.waitForFunction(() => document.querySelector('.suggestion-item') !== null);
			await typeSlowly(meter, FILTER.slice(2, -1));
			await meter.press(FILTER.at(-1));
			const lag = await meter.run(timeUntilFiltered, PLUGIN);
			check((await rowCount(meter)) < before, 'the filter hid rows');
			await meter.press('Escape');
			await meter.run(timeUntilFiltered, PLUGIN);
			check((await rowCount(meter)) === before, 'the rows came back');
			return { lag };
		},
	},
	'Tick a row': {
		prepare: goToFirstRow,
		async act(meter) {
			const before = await writeCount(meter);
			await click(meter, '[role=treeitem] input');
			await sleep(LONG_AFTERMATH_MS);
			check((await writeCount(meter)) > before, 'the tick was written');
		},
	},
	'Type in an editor, with Enter': {
		async prepare(meter) {
			await meter.switchTo(WORKING_NOTE);
			await meter.run(() => {
				window.editor.focus();
				window.editor.setCursor(window.editor.lastLine() - 1, Infinity);
			});
		},
		async act(meter) {
			const before = await writeCount(meter);
			await typeSlowly(meter, ['End', 'Enter', ...'pay #fix ', 'Enter', ...'go']);
			await sleep(LONG_AFTERMATH_MS);
			check((await writeCount(meter)) > before, 'the typing was saved');
		},
		undo: (meter) => meter.run(() => app.workspace.detachLeavesOfType('markdown')),
	},
	"Create today's note, and delete it": {
		async act(meter) {
			const path = `${dayFromToday(0)}.md`;
			await meter.run(() => app.commands.executeCommandById('daily-notes'));
			await sleep(AFTERMATH_MS);
			await meter.run((path) => app.vault.delete(app.vault.getFileByPath(path)), path);
			await sleep(AFTERMATH_MS);
		},
	},
	'Select all': {
		prepare: goToFirstRow,
		async act(meter) {
			await typeSlowly(meter, ['Control+a']);
			await meter.settle();
			check(await inForest(meter, (forest) => forest.hasSelection), 'rows were selected');
			await typeSlowly(meter, ['Escape']);
		},
	},
	'Collapse all, and expand all': {
		async act(meter) {
			const before = await rowCount(meter);
			await click(meter, '[aria-label="Collapse all"]');
			await meter.settle();
			check((await rowCount(meter)) < before, 'rows were collapsed');
			await click(meter, '[aria-label="Expand all"]');
			await meter.settle();
		},
	},
	'Plan all for today, on Overdue': {
		onlyIn: 'Due',
		prepare: goToFirstRow,
		async act(meter) {
			await click(meter, '[role=treeitem][aria-label^=Overdue]', { button: 'right' });
			await meter.run(() => {
				const items = [...document.querySelectorAll('.menu-item')];
				items.find((item) => item.textContent === 'Plan all for today').click();
			});
			while ((await inForest(meter, (forest) => forest.idAt(0).group.key)) === 'overdue') await sleep(KEY_GAP_MS);
			await sleep(AFTERMATH_MS);
		},
	},
};

/** Resolves to what `act` gives, with the longest task, the notes read and the parses meanwhile. */
async function measure(meter, act) {
	await meter.run(countParses);
	await meter.run(() => host.log.read.splice(0).length);
	let result;
	const { task, cpu } = await meter.longest(async () => {
		result = await act(meter);
	});
	const reads = await meter.run(() => host.log.read.filter((path) => path.endsWith('.md')).length);
	const parses = await meter.run(() => window.parses);
	return { ...result, longest: `${Math.round(task)} (${Math.round(cpu)})`, reads, parses };
}

async function measureView(meter, view) {
	await switchOff(meter, PLUGIN);
	await meter.run((id) => app.plugins.enablePlugin(id), PLUGIN);
	await meter.command('show-note');
	await meter.heapMegabytes();
	const cold = await measure(meter, () => showView(meter, view));
	check(cold.parses === cold.reads, 'each note that was read was counted as one parse');
	await showView(meter, view === 'Vault' ? 'Due' : 'Vault');
	const switching = await measure(meter, () => showView(meter, view));
	const change = await measure(meter, changeNote);
	const steps = { 'Open it for the first time': cold, 'Switch to it': switching, 'A closed note changes': change };
	for (const [name, { onlyIn = view, prepare, act, undo }] of Object.entries(ACTIONS)) {
		steps[name] = null;
		if (onlyIn !== view) continue;
		await prepare?.(meter);
		steps[name] = await measure(meter, act);
		await undo?.(meter);
	}
	const work = {
		view,
		rows: cold.rows,
		'first rows, ms': cold.first,
		'complete, ms': cold.all,
		'notes read': cold.reads,
		'switching, ms': switching.all,
		'reads / parses on switching': `${switching.reads} / ${switching.parses}`,
		'for a changed note': `${change.reads} / ${change.parses}`,
		'filtered after the last key, ms': steps[FILTERING].lag,
	};
	return { work, steps };
}

async function openOnSlowDisk(meter) {
	await switchOff(meter, PLUGIN);
	await meter.run((id) => app.plugins.enablePlugin(id), PLUGIN);
	await meter.command('show-note');
	await meter.run((delay) => host.intercept('read', null, () => sleep(delay)), SLOW_READ_MS);
	const { first, all } = await showView(meter, 'Due');
	return { 'Due, each read takes ms': SLOW_READ_MS, 'first rows, ms': first, 'complete, ms': all };
}

/** `matching` picks among the views, "Slow" for the slow disk, and "Tasks" for the comparison. */
export async function* views({ own, others, matching }) {
	const vault = largeVault();
	const results = [];
	const names = Object.keys(VIEWS).filter((name) => matching.test(name));
	const isSlowWanted = matching.test('Slow');
	const meter = names.length || isSlowWanted ? await openLargeVault(own, vault.files, PLUGIN) : null;
	for (const name of names) {
		results.push(await measureView(meter, name));
		yield results.at(-1).work;
	}
	if (isSlowWanted) yield await openOnSlowDisk(meter);
	await meter?.close();
	for (const action of Object.keys(results[0]?.steps ?? {})) {
		const cells = results.map(({ work, steps }) => [work.view, steps[action]?.longest ?? '']);
		yield { 'longest task, ms (CPU)': action, ...Object.fromEntries(cells) };
	}
	const tasks = others.find(({ id }) => id === TASKS);
	if (tasks && matching.test('Tasks')) yield* besideTasks(own, tasks.host, vault);
}
