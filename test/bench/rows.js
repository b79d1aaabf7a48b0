import { median } from './figures.js';
import { Meter } from './meter.js';
import { noteOf } from './notes.js';

const BATCH = 20;

async function costOfDrag(meter, from, x) {
	const { mouse } = meter.page;
	await mouse.move(from.x, from.y);
	await mouse.down();
	const cost = await meter.cost(BATCH, (index) => mouse.move(x, 220 + index * 20));
	await meter.page.locator('.todo-outliner-ghost:not([data-effect=none])').waitFor({ timeout: 1000 });
	await meter.press('Escape');
	await mouse.up();
	return cost;
}

export const ROW_ACTIONS = {
	arrows: (meter) =>
		meter.costOfKeys(BATCH, [...Array(BATCH / 2).fill('ArrowDown'), ...Array(BATCH / 2).fill('ArrowUp')]),
	async scrolling(meter) {
		await meter.page.mouse.move(1150, 400);
		return meter.cost(BATCH, (index) => meter.page.mouse.wheel(0, index < BATCH / 2 ? -50 : 50));
	},
	dragging: (meter) => costOfDrag(meter, { x: 1150, y: 200 }, 1150),
	'dragging a row over the editor': (meter) => costOfDrag(meter, { x: 1150, y: 200 }, 500),
	async 'dragging a bullet'(meter) {
		const box = await meter.run(() => {
			const boxes = [...document.querySelectorAll('.cm-line input')].map((el) => el.getBoundingClientRect());
			return boxes.find(({ top }) => top > 150).toJSON();
		});
		return costOfDrag(meter, { x: box.x + 4, y: box.y + 4 }, box.x + 4);
	},
};

/** The sidebar's keys, wheel and drag in the middle of few rows and of many. */
export async function* rows({ own, rounds }) {
	const meters = [];
	for (const size of [100, 100_000]) {
		const meter = await Meter.open(own);
		await meter.load(noteOf('list', size));
		await meter.command('open-sidebar');
		await meter.type('the');
		meters.push(meter);
	}
	for (const [action, measure] of Object.entries(ROW_ACTIONS)) {
		const costs = [[], []];
		for (let round = 0; round <= rounds; round++)
			for (const [index, meter] of meters.entries()) costs[index].push(await measure(meter));
		const [few, many] = costs.map((each) => median(each.slice(1)));
		yield {
			action,
			'100 rows, ms': few,
			'100,000 rows, ms': many,
			ratio: many / few,
			'rows in the page': (await meters[1].rows()).length,
		};
	}
	for (const meter of meters) await meter.close();
}
