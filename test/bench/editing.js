import { setTimeout as sleep } from 'node:timers/promises';
import { Meter, median } from './meter.js';
import { SHAPES, TARGET, noteOf } from './notes.js';

const BATCH = 16;
const SLOW_MS = 100;
const OTHERS_LIMIT_MS = 20_000;

const KEYS = {
	type: ['a'],
	tab: ['Tab', 'Shift+Tab'],
	move: ['Control+Shift+ArrowUp', 'Control+Shift+ArrowDown'],
	tick: ['Alt+k'],
};

export async function prepare(host, shape, size) {
	const meter = await Meter.open(host);
	await setUp(meter, shape, size);
	return meter;
}

async function setUp(meter, shape, size) {
	await meter.load(noteOf(shape, size));
	await meter.run(
		([target, isFolded]) => {
			const { foldEffect, foldable } = helper.require('@codemirror/language');
			const { cm } = window.editor;
			const { state } = cm;
			const folds = [];
			for (let line = 1; isFolded && line <= state.doc.lines; line += 10) {
				const range = foldable(state, state.doc.line(line).from, state.doc.line(line).to);
				if (range) folds.push(foldEffect.of(range));
			}
			const anchor = state.doc.toString().indexOf(target) + target.length;
			const centre = helper.require('@codemirror/view').EditorView.scrollIntoView(anchor, { y: 'center' });
			cm.dispatch({ effects: [...folds, centre], selection: { anchor } });
			app.hotkeyManager.setHotkeys('todo-outliner:toggle-todo', [{ modifiers: ['Alt'], key: 'K' }]);
		},
		[TARGET, shape === 'folded'],
	);
}

/**
 * Enter on an empty item is another action, so Enter and a letter take turns, and each is measured by itself.
 * A key that is measured so costs more than one in a batch, so Enter is set beside the bare editor's letter here.
 */
async function costsInTurn(meter) {
	const sums = { enter: 0, letter: 0 };
	for (let index = 0; index < BATCH / 2; index++) {
		sums.enter += await meter.costOfKeys(1, ['Enter']);
		sums.letter += await meter.costOfKeys(1, KEYS.type);
	}
	return { enter: sums.enter / (BATCH / 2), letter: sums.letter / (BATCH / 2) };
}

/** Fails if the keys did not change the note, so that no contender wins by doing nothing. */
export async function costOf(meter, action, count = BATCH) {
	await meter.run(() => void (window.docBefore = window.editor.cm.state.doc));
	const cost = await meter.costOfKeys(count, KEYS[action]);
	if (await meter.run(() => window.docBefore === window.editor.cm.state.doc))
		throw new Error(`${action} changed nothing`);
	return cost;
}

/** Null for a plugin that takes longer than the limit over two of each key. Its page is then closed. */
async function prepareOther(host, shape, size) {
	const meter = await Meter.open(host);
	const trial = (async () => {
		await setUp(meter, shape, size);
		return (await costOf(meter, 'type', 2)) + (await costOf(meter, 'tab', 2));
	})();
	const cost = await Promise.race([trial, sleep(OTHERS_LIMIT_MS, null, { ref: false })]);
	if (cost !== null) return { meter, count: cost > SLOW_MS ? 2 : BATCH / 2 };
	trial.catch(() => {});
	await meter.page.context().close();
	return null;
}

async function measureNote({ bare, own, others, rounds }, shape, size) {
	const [bareMeter, ownMeter] = [await prepare(bare, shape, size), await prepare(own, shape, size)];
	const peers = [];
	for (const { name, host } of others) peers.push({ name, ...(await prepareOther(host, shape, size)) });
	const samples = [];
	// The first round warms the code up, and does not count.
	for (let round = 0; round <= rounds; round++) {
		const keystroke = await costOf(bareMeter, 'type');
		const sample = { 'bare keystroke, ms': keystroke };
		for (const action of Object.keys(KEYS)) sample[action] = (await costOf(ownMeter, action)) / keystroke;
		const { letter, enter } = await costsInTurn(bareMeter);
		Object.assign(sample, { enter: (await costsInTurn(ownMeter)).enter / letter, 'bare enter': enter / letter });
		for (const { name, meter, count } of peers)
			for (const action of ['type', 'tab'])
				sample[`${name} ${action}`] = meter ? (await costOf(meter, action, count)) / keystroke : 'too slow';
		if (round) samples.push(sample);
	}
	for (const meter of [bareMeter, ownMeter, ...peers.map((peer) => peer.meter)]) await meter?.close();
	return Object.fromEntries(
		Object.keys(samples[0]).map((label) => [label, median(samples.map((sample) => sample[label]))]),
	);
}

/** One row for each shape and size, in bare keystrokes. All contenders are open at once, and take turns. */
export async function* editing(setting) {
	for (const shape of setting.shapes ?? Object.keys(SHAPES))
		for (const lines of setting.sizes) yield { shape, lines, ...(await measureNote(setting, shape, lines)) };
}
