import { Meter } from './meter.js';
import { noteOf } from './notes.js';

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
