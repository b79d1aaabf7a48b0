import { Meter, median } from './meter.js';
import { SHAPES, TARGET, noteOf } from './notes.js';

const BATCH = 16;

const KEYS = {
	type: ['a'],
	tab: ['Tab', 'Shift+Tab'],
	move: ['Control+Shift+ArrowUp', 'Control+Shift+ArrowDown'],
	tick: ['Alt+k'],
	enter: ['Enter'],
};

export async function prepare(host, shape, size) {
	const meter = await Meter.open(host);
	await meter.load(noteOf(shape, size));
	await meter.run(
		([target, isFolded]) => {
			const { foldEffect, foldable } = host.require('@codemirror/language');
			const { cm } = window.editor;
			const { state } = cm;
			const folds = [];
			for (let line = 1; isFolded && line <= state.doc.lines; line += 10) {
				const range = foldable(state, state.doc.line(line).from, state.doc.line(line).to);
				if (range) folds.push(foldEffect.of(range));
			}
			const anchor = state.doc.toString().indexOf(target) + target.length;
			const centre = host.require('@codemirror/view').EditorView.scrollIntoView(anchor, { y: 'center' });
			cm.dispatch({ effects: [...folds, centre], selection: { anchor } });
			app.hotkeyManager.setHotkeys('todo-outliner:toggle-todo', [{ modifiers: ['Alt'], key: 'K' }]);
		},
		[TARGET, shape === 'folded'],
	);
	return meter;
}

/** Enter on an empty item is another action, so a letter that is not measured follows each. */
async function costOfEnter(meter, count) {
	let sum = 0;
	for (let index = 0; index < count / 2; index++) {
		sum += await meter.costOfKeys(1, KEYS.enter);
		await meter.costOfKeys(1, KEYS.type);
	}
	return sum / (count / 2);
}

/** Fails if the keys did not change the note, so that no contender wins by doing nothing. */
export async function costOf(meter, action, count = BATCH) {
	await meter.run(() => void (window.docBefore = window.editor.cm.state.doc));
	const cost = action === 'enter' ? await costOfEnter(meter, count) : await meter.costOfKeys(count, KEYS[action]);
	if (await meter.run(() => window.docBefore === window.editor.cm.state.doc))
		throw new Error(`${action} changed nothing`);
	return cost;
}

/** One row for each shape and size. All contenders are open at once, and take turns. */
export async function* editing({ bare, own, others, rounds, sizes, shapes = Object.keys(SHAPES) }) {
	for (const shape of shapes) {
		for (const size of sizes) {
			const contenders = [
				{ name: 'bare', host: bare, actions: ['type', 'enter'] },
				{ name: '', host: own, actions: Object.keys(KEYS) },
			];
			contenders.push(...others.map(({ name, host }) => ({ name, host, actions: ['type', 'tab'] })));
			const costs = new Map();
			for (const contender of contenders) contender.meter = await prepare(contender.host, shape, size);
			// The first round warms the code up, and does not count.
			for (let round = 0; round <= rounds; round++) {
				for (const { name, meter, actions } of contenders) {
					for (const action of actions) {
						const cost = await costOf(meter, action, name && name !== 'bare' ? BATCH / 2 : BATCH);
						const label = `${name} ${action}`.trim();
						costs.set(label, round ? [...costs.get(label), cost] : []);
					}
				}
			}
			for (const { meter } of contenders) await meter.close();
			const ms = Object.fromEntries([...costs].map(([label, all]) => [label, median(all)]));
			const { 'bare type': keystroke, ...rest } = ms;
			const ratios = Object.entries(rest).map(([label, cost]) => [label, cost / keystroke]);
			yield { shape, lines: size, 'bare keystroke, ms': keystroke, ...Object.fromEntries(ratios) };
		}
	}
}
