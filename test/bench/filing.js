// Each of these is measured against the same work at a tenth of the size, or against the least that it could cost.
import { overRounds, rotated } from './figures.js';
import { Meter } from './meter.js';
import { noteOf, taskListOf } from './notes.js';

const ACTIONS_IN_BATCH = 10;
const TICKED_ROWS = 30_000;
const ARCHIVED = { notes: 3000, todosInEach: 4 };

const TASK_ACTIONS = {
	move: (meter, step) => meter.sendKey(`Control+Shift+Arrow${step % 2 ? 'Down' : 'Up'}`),
	complete: (meter) => meter.sendKey(' '),
	async add(meter) {
		await meter.run(() =>
			Object.assign(document.querySelector('.todo-outliner-adder input'), { value: 'New' }).focus(),
		);
		await meter.sendKey('Enter');
	},
};

async function openTaskList(host, tasks) {
	const meter = await Meter.open(host);
	await meter.configure({ settings: { taskLists: true }, notes: { 'Tasks/Long.md': taskListOf(tasks) } });
	await meter.switchTo('Tasks/Long.md');
	await meter.page.locator('.todo-outliner-tasks [role=treeitem]').first().waitFor();
	await meter.press('ArrowDown');
	await meter.type('the');
	await meter.run(async () => {
		window.nextWrite = () =>
			new Promise((resolve, reject) => {
				const listener = app.vault.on(
					'modify',
					({ path }) => path.startsWith('Tasks/') && resolve(app.vault.offref(listener)),
				);
				setTimeout(reject, 20_000, new Error('The list was not written.'));
			});
		// Until then, Space would be part of the name that was typed.
		await sleep(1100);
	});
	return meter;
}

export async function* taskLists({ own, rounds }) {
	const measure = async (round) => {
		const meters = [await openTaskList(own, 300), await openTaskList(own, 3000)];
		const sample = {};
		for (const [action, act] of Object.entries(TASK_ACTIONS)) {
			const costs = meters.map(() => 0);
			// The first two warm the code up, and do not count.
			for (let step = -2; step < ACTIONS_IN_BATCH; step++) {
				for (const meter of rotated(meters, round)) {
					const cost = await meter.cost(1, async () => {
						await meter.run(() => void (window.written = window.nextWrite()));
						await act(meter, step + 2);
						await meter.run(() => window.written);
					});
					if (step >= 0) costs[meters.indexOf(meter)] += cost / ACTIONS_IN_BATCH;
				}
			}
			Object.assign(sample, { [`${action} among 300, ms`]: costs[0], [action]: costs[1] / costs[0] });
		}
		for (const meter of meters) await meter.close();
		return sample;
	};
	yield { tasks: '3,000 against 300', ...(await overRounds(rounds, measure)) };
}

export async function* undoing({ own, rounds }) {
	for (const note of ['open', 'closed']) {
		const measure = async () => {
			const meter = await Meter.open(own);
			await meter.load(noteOf('list', TICKED_ROWS).replaceAll('[x]', '[ ]'));
			if (note === 'closed') {
				await meter.chooseOptions('Pin to this note');
				await meter.run(() => app.workspace.detachLeavesOfType('markdown'));
			}
			await meter.command('open-sidebar');
			await meter.press('Control+a');
			const costOf = async (key, done) => {
				await meter.heapMegabytes();
				const count = meter.page.locator('.todo-outliner-header').getByText(`${done}/${TICKED_ROWS}`, { exact: true });
				return meter.cost(1, () => meter.sendKey(key).then(() => count.waitFor()));
			};
			const [tick, undo] = [await costOf(' ', TICKED_ROWS), await costOf('Control+z', 0)];
			await meter.close();
			return { 'ticking, ms': tick, 'undo, ms': undo, ratio: undo / tick };
		};
		yield { note, rows: TICKED_ROWS, ...(await overRounds(rounds, measure)) };
	}
}

async function openVault(host) {
	const meter = await Meter.open(host);
	await meter.run(({ notes, todosInEach }) => {
		const done = Array.from({ length: todosInEach }, (_, at) => `- [x] Done todo ${at} with a few words\n`).join('');
		const files = Array.from({ length: notes }, (_, index) => ({
			path: `Folder ${index % 30}/Note ${index}.md`,
			text: `# Note ${index}\n\nSome text.\n\n- [ ] An open todo\n${done}`,
		}));
		// A new note would first be left to template plugins for a moment.
		app.vault.mount('Large', [...files, { path: `${new Date().toLocaleDateString('sv')}.md`, text: '', mtime: 0 }]);
		app.vault.announceFiles();
	}, ARCHIVED);
	await meter.indexed();
	return meter;
}

/** Resolves to the milliseconds until `act` is over. */
async function timeOf(meter, act) {
	await meter.heapMegabytes();
	const start = performance.now();
	await act();
	const time = performance.now() - start;
	await meter.indexed();
	return time;
}

export async function* archiving({ bare, own, rounds }) {
	const measure = async () => {
		const plain = await openVault(bare);
		const rewrite = () =>
			plain.run(async () => {
				for (const file of app.vault.getMarkdownFiles())
					await app.vault.modify(file, (await app.vault.read(file)).replace(/^- \[x\].*\n/gm, ''));
			});
		const baseline = await timeOf(plain, rewrite);
		await plain.close();

		const meter = await openVault(own);
		const count = ARCHIVED.notes * ARCHIVED.todosInEach;
		await meter.command('archive-vault');
		await meter.page.locator('.suggestion-item').first().waitFor();
		const preview = await timeOf(meter, () =>
			meter.sendKey('Enter').then(() => meter.untilShown(`Move ${count} todos`)),
		);
		const archive = await timeOf(meter, () =>
			meter.sendKey('Enter').then(() => meter.untilShown(`Moved ${count} todos`)),
		);
		await meter.press('Escape');
		const undo = await timeOf(meter, () =>
			meter.command('undo-move').then(() => meter.untilShown('The move was undone.')),
		);
		await meter.close();
		return {
			'reading and rewriting, ms': baseline,
			preview: preview / baseline,
			archiving: archive / baseline,
			undo: undo / baseline,
		};
	};
	yield { ...ARCHIVED, ...(await overRounds(rounds, measure)) };
}
