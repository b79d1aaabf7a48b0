// The time to the Due view, and that of the real Tasks plugin to the same list.
import { median } from './figures.js';
import { TODO_NUMBER } from './large-vault.js';
import { PLUGIN, listedLines, openLargeVault, showView, switchOff } from './view-page.js';

export const TASKS = 'obsidian-tasks-plugin';

const QUERY = 'not done\nhas happens date\nsort by happens\nsort by priority\ngroup by happens';
/** The sidebar has about so many rows in the page. */
const ROWS_IN_SIGHT = 30;
const WHOLE_LIST = 'Whole list.md';
const FIRST_ROWS = 'First rows.md';
const WARM_ROUNDS = 3;
const HAS_DATE = /📅|⏳|🛫/u;

const noteWith = (path, query) => ({ path, text: `\`\`\`tasks\n${query}\n\`\`\`\n`, mtime: 0 });

/**
 * Resolves to the milliseconds until a frame has been drawn with the count that ends Tasks' list, and to the list.
 * The host renders each todo in a task of its own, and would lay out the growing list between them for minutes. That is
 * not Tasks' doing, so the list is hidden until it is complete.
 */
async function showQuery(meter, path, { switchesOn = false } = {}) {
	await meter.run(() => app.workspace.detachLeavesOfType('markdown'));
	if (switchesOn) await switchOff(meter, TASKS);
	await meter.heapMegabytes();
	const show = async ([id, path, switchesOn]) => {
		const counts = document.getElementsByClassName('task-count');
		const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
		const hiding = document.head.createEl('style', { text: '.block-language-tasks > * { display: none; }' });
		const start = performance.now();
		if (switchesOn) await app.plugins.enablePlugin(id);
		await app.workspace.getLeaf().openFile(app.vault.getFileByPath(path), { state: { mode: 'preview' } });
		while (app.plugins.plugins[id].getState() !== 'Warm') await nextFrame();
		const indexing = performance.now() - start;
		while (!counts.length) await nextFrame();
		hiding.remove();
		await nextFrame();
		const time = performance.now() - start;
		return {
			time,
			indexing,
			lines: Array.from(document.querySelectorAll('.task-description'), (el) => el.textContent),
		};
	};
	return meter.run(show, [TASKS, path, switchesOn]);
}

function checkSame(who, lines, dated) {
	const numbers = lines.map((line) => Number(TODO_NUMBER.exec(line)?.[1])).sort((a, b) => a - b);
	if (numbers.join() !== dated.join())
		throw new Error(`${who} lists ${numbers.length} todos, which are not the ${dated.length} open ones with a date.`);
}

async function timesOfDue(host, { files, dated }) {
	const meter = await openLargeVault(host, files, PLUGIN);
	const cold = await showView(meter, 'Due', { switchesOn: true });
	const lines = await listedLines(meter);
	// Due also shows the subtasks without a date beneath their todos, and a closed todo that leads to an open one.
	const openAndDated = lines.filter((line) => line.includes('[ ]') && HAS_DATE.test(line));
	checkSame('Due', openAndDated, dated);
	const warm = [];
	for (let round = 0; round < WARM_ROUNDS; round++) {
		await meter.command('show-note');
		await meter.heapMegabytes();
		warm.push((await showView(meter, 'Due')).all);
	}
	await meter.close();
	return { cold: cold.all, warm: median(warm), todos: lines.length };
}

/** The whole list takes so long that it is drawn only once. Its time once indexed is the rest of that run. */
async function timesOfTasks(host, { files, dated }) {
	const queries = [noteWith(WHOLE_LIST, QUERY), noteWith(FIRST_ROWS, `${QUERY}\nlimit ${ROWS_IN_SIGHT}`)];
	const meter = await openLargeVault(host, [...files, ...queries], TASKS);
	const shortCold = await showQuery(meter, FIRST_ROWS, { switchesOn: true });
	const shortWarm = [];
	for (let round = 0; round < WARM_ROUNDS; round++) shortWarm.push((await showQuery(meter, FIRST_ROWS)).time);
	const whole = await showQuery(meter, WHOLE_LIST, { switchesOn: true });
	checkSame('Tasks', whole.lines, dated);
	await meter.close();
	return {
		'Tasks, the whole list': { cold: whole.time, warm: whole.time - whole.indexing, todos: whole.lines.length },
		[`Tasks, limit ${ROWS_IN_SIGHT}`]: { cold: shortCold.time, warm: median(shortWarm), todos: shortCold.lines.length },
	};
}

/** Each plugin has a new page to itself, and the other's is closed meanwhile. */
export async function* besideTasks(own, tasks, vault) {
	const due = await timesOfDue(own, vault);
	const lists = { Due: due, ...(await timesOfTasks(tasks, vault)) };
	for (const [list, { cold, warm, todos }] of Object.entries(lists))
		yield {
			list,
			todos,
			'from switching on, ms': cold,
			'times Due': cold / due.cold,
			'once indexed, ms': warm,
			'times Due then': warm / due.warm,
		};
}
