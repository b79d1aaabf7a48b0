import { Meter } from './meter.js';
import { noteOf } from './notes.js';

/** Each view is opened first, on a vault that has not been indexed, and the other after it. */
export async function* indexing({ own }) {
	for (const [view, other] of [
		['Vault', 'Due'],
		['Due', 'Vault'],
	]) {
		const meter = await Meter.open(own);
		await meter.fillVault(40_000, 5);
		await meter.heapMegabytes();
		let times;
		const longest = await meter.longest(async () => (times = await meter.run(showScope, view)));
		const count = await meter.page.locator('.todo-outliner-header .todo-outliner-count').textContent();
		const changing = await meter.longest(() =>
			meter.run(async () => {
				for (let index = 0; index < 100; index += 10) {
					await app.vault.append(
						app.vault.getFileByPath(`Folder ${index}/Note ${index}.md`),
						'- [ ] More 📅 2020-01-01\n',
					);
					await sleep(200);
				}
			}),
		);
		const filtering = await meter.longest(async () => {
			await meter.run(() => document.querySelector('[aria-label=Filter]').click());
			await meter.page.keyboard.type('few', { delay: 400 });
			await meter.press('Escape');
			await meter.run(() => sleep(1000));
		});
		const switching = await meter.longest(() => meter.run(showScope, other));
		yield {
			view,
			notes: 40_000,
			todos: parseInt(count.split('/').at(-1)),
			'first rows, ms': times[0],
			'all rows, ms': times[1],
			'longest task, ms': longest.task,
			'when notes change': changing.task,
			'when filtering': filtering.task,
			'when switching': switching.task,
			'longest wait, ms': Math.max(...[longest, changing, filtering, switching].map(({ wait }) => wait)),
		};
		await meter.close();
	}
}

/** Resolves to the times until the first todo shows, and until all do. It runs in the page. */
async function showScope(name) {
	const until = async (isOver) => {
		do await new Promise(requestAnimationFrame);
		while (!isOver());
		return performance.now() - start;
	};
	const start = performance.now();
	[...document.querySelectorAll('[aria-pressed]')].find((button) => button.textContent === name).click();
	return [
		await until(() => document.querySelector('[role=treeitem] input')),
		await until(() => !document.querySelector('progress').isShown()),
	];
}

export async function* picking({ own }) {
	const meter = await Meter.open(own);
	await meter.fillVault(80_000);
	await meter.load('- [ ] a');
	await meter.heapMegabytes();
	const longest = await meter.longest(async () => {
		await meter.command('move-to-note');
		await meter.page.keyboard.type('note 7777', { delay: 120 });
		await meter.page.locator('.suggestion-item', { hasText: /Note 7777$/ }).waitFor();
	});
	yield { notes: 80_000, 'longest task, ms': longest.task, 'longest wait, ms': longest.wait };
	await meter.close();
}

export async function* memory({ bare, own }) {
	for (const lines of [10_000, 100_000]) {
		const heaps = [];
		for (const host of [bare, own]) {
			const meter = await Meter.open(host);
			await meter.load(noteOf('list', lines));
			heaps.push(await meter.heapMegabytes());
			await meter.close();
		}
		yield { case: `a note of ${lines} lines, plugin included`, 'added, MB': heaps[1] - heaps[0] };
	}
	const meter = await Meter.open(own);
	await meter.configure({
		notes: Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.md`, noteOf('sections', 200)])),
	});
	const switchNotes = (times) =>
		meter.run(async (times) => {
			const leaf = app.workspace.getLeaf(false);
			for (let count = 0; count < times; count++) {
				await leaf.openFile(app.vault.getFileByPath(`${count % 20}.md`), { active: true });
				await new Promise(requestAnimationFrame);
			}
			leaf.history.backHistory = [];
		}, times);
	await switchNotes(200);
	const before = await meter.heapMegabytes();
	await switchNotes(1000);
	yield { case: '1,000 note switches', 'added, MB': (await meter.heapMegabytes()) - before };
	await meter.close();
}
