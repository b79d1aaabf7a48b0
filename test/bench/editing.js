import { setTimeout as sleep } from 'node:timers/promises';
import { overRounds, rotated } from './figures.js';
import { Meter } from './meter.js';
import { SHAPES, TARGET, noteOf } from './notes.js';

/** So many keys take a little longer than the delay of an autosave. */
const KEYS_IN_BATCH = 20;
const KEYS_TO_WARM_UP = 4;
/** The keys of a run come as a fast typist's do, at 100 words a minute. */
const IN_A_RUN_MS = 120;
/** A page needs this long for its key before the next page gets one. */
const TURN_MS = 40;
/** By then the work that follows the last key is over. */
const DRAIN_MS = 220;
const CONTROL_TOLERANCE = 0.05;
const PEER_ACTIONS = ['typing', 'Tab', 'move', 'Enter'];
const PEER_LIMIT_MS = 20_000;
const SLOW_RATIO = 10;

const KEYS = {
	typing: [...' more words'],
	Tab: ['Tab', 'Shift+Tab'],
	move: ['Control+Shift+ArrowUp', 'Control+Shift+ArrowDown'],
	tick: ['Alt+k'],
	// Enter on an empty item is another action, so a letter follows each. The two are measured apart.
	Enter: ['Enter', 'a'],
};

/** Opens a note with the cursor in its middle. Every editor is equally wide, whether or not its sidebar holds anything. */
export async function setUp(meter, shape, size) {
	await meter.load(noteOf(shape, size));
	await meter.run(
		async ([target, isFolded]) => {
			const { foldEffect, foldable } = helper.require('@codemirror/language');
			const { workspace, hotkeyManager, commands } = app;
			const { cm } = window.editor;
			const { state } = cm;
			const folds = [];
			for (let line = 1; isFolded && line <= state.doc.lines; line += 10) {
				const range = foldable(state, state.doc.line(line).from, state.doc.line(line).to);
				if (range) folds.push(foldEffect.of(range));
			}
			const anchor = state.doc.toString().indexOf(target) + target.length;
			const { scrollIntoView } = helper.require('@codemirror/view').EditorView;
			if (workspace.rightSplit.collapsed) await workspace.revealLeaf(workspace.getRightLeaf(false));
			cm.dispatch({ effects: folds, selection: { anchor } });
			// How many lines an editor draws depends on how it got there, and each line adds to the cost of a key.
			for (const position of [anchor, 0, anchor]) {
				await sleep(100);
				cm.dispatch({ effects: scrollIntoView(position, { y: 'center' }) });
			}
			await sleep(100);
			cm.focus();
			hotkeyManager.setHotkeys('todo-outliner:toggle-todo', [{ modifiers: ['Alt'], key: 'K' }]);
			// True Outliner does nothing in a note until it is told to.
			commands.executeCommandById('true-outliner:toggle-outline-mode');
			window.removeTyping = () =>
				cm.dispatch({
					changes: { from: anchor, to: anchor + cm.state.doc.length - state.doc.length },
					selection: { anchor },
				});
		},
		[TARGET, shape === 'folded'],
	);
}

/**
 * Gives each page the same autosaves. One that is pending is made now, and the next must write: keys that take each other
 * back, such as Tab and Shift-Tab, would otherwise spare their page the write.
 */
async function beginBatch(meter) {
	await meter.run(async () => {
		const [{ view }] = app.workspace.getLeavesOfType('markdown');
		await view.save();
		view.lastSavedData = '';
		window.docBefore = window.editor.cm.state.doc;
	});
	await meter.indexed();
}

/**
 * Gives each page one key in turn, so that whatever else the machine does meets them all alike. Resolves to each page's
 * main-thread milliseconds for a `key`, with all that follows it, and for the `letter` after an Enter.
 * It fails if a note did not change, so that nobody wins by doing nothing.
 */
export async function inTurn(players, { count = KEYS_IN_BATCH, gap = IN_A_RUN_MS } = {}) {
	const marks = players.map(() => []);
	await Promise.all(players.map(({ meter }) => beginBatch(meter)));
	for (let step = 0; step < count; step++) {
		for (const [index, { meter, action }] of players.entries()) {
			const turn = sleep(gap / players.length);
			if (!step || action === 'Enter') marks[index].push(await meter.busyTime());
			await meter.sendKey(KEYS[action][step % KEYS[action].length]);
			await turn;
		}
	}
	await sleep(DRAIN_MS);
	for (const [index, { meter, action }] of players.entries()) {
		marks[index].push(await meter.busyTime());
		if (await meter.run(() => window.docBefore === window.editor.cm.state.doc))
			throw new Error(`${action} changed nothing.`);
		await meter.run(() => window.removeTyping());
	}
	await sleep(DRAIN_MS);
	return marks.map((times, index) => {
		const key = (times.at(-1) - times[0]) / count;
		if (players[index].action !== 'Enter') return { key };
		const letters = times.reduce((sum, time, at) => (at && at % 2 === 0 ? sum + time - times[at - 1] : sum), 0);
		const letter = letters / (count / 2);
		return { key: 2 * key - letter, letter };
	});
}

/**
 * Resolves to the bare editor's milliseconds, and each rival's ratio to those, by action. Where a page has no key of its
 * own for an action, it types.
 */
async function compare(bare, rivals, actions, { round = 0, ...pace }) {
	const results = {};
	for (const action of actions) {
		const players = [bare, ...rivals].map((meter) => ({
			meter,
			action: action === 'Enter' || meter.hasPlugin ? action : 'typing',
		}));
		const order = rotated(players, round);
		const costs = await inTurn(order, pace);
		const [baseline, ...others] = players.map((player) => costs[order.indexOf(player)]);
		const figuresOf = (kind) => ({ ms: baseline[kind], ratios: others.map((cost) => cost[kind] / baseline[kind]) });
		results[action] = figuresOf('key');
		// The first letter makes an empty todo count, so it redraws more of the sidebar than later ones do.
		if (action === 'Enter') results['first letter'] = figuresOf('letter');
	}
	return results;
}

async function* eachNote({ shapes = Object.keys(SHAPES), sizes }, measure) {
	for (const shape of shapes) for (const lines of sizes) yield { shape, lines, ...(await measure(shape, lines)) };
}

/** Each round has new pages, since one page can be slower than its twin for as long as it lives. */
async function besideControl({ bare, control, own, rounds }, shape, size) {
	const row = await overRounds(rounds, async (round) => {
		const meters = await Promise.all([bare, control, own].map((host) => Meter.open(host)));
		await Promise.all(meters.map((meter) => setUp(meter, shape, size)));
		const [baseline, ...rivals] = meters;
		await compare(baseline, rivals, Object.keys(KEYS), { count: KEYS_TO_WARM_UP });
		const results = await compare(baseline, rivals, Object.keys(KEYS), { round });
		for (const meter of meters) await meter.close();
		const { Enter, ...others } = results;
		return {
			'bare key, ms': Object.values(others).map(({ ms }) => ms),
			'bare Enter, ms': Enter.ms,
			control: Object.values(results).map(({ ratios }) => ratios[0]),
			...Object.fromEntries(Object.entries(results).map(([action, { ratios }]) => [action, ratios[1]])),
		};
	});
	if (Math.abs(row.control.median - 1) > CONTROL_TOLERANCE) {
		console.error(`The control is at ${row.control}, so this row cannot be trusted. Close other programs.`);
		process.exitCode = 1;
	}
	return row;
}

export const editing = (setting) => eachNote(setting, (shape, size) => besideControl(setting, shape, size));

/** With no sidebar, beside the other plugins and the control. Notes in which one of those is very slow are for `peers`. */
export function closed(setting) {
	const { bare, control, own, others, rounds } = setting;
	const rivals = [{ name: 'control', host: control }, { name: 'ours', host: own }, ...others];
	return eachNote(setting, (shape, size) =>
		overRounds(rounds, async (round) => {
			const meters = await Promise.all([bare, ...rivals.map(({ host }) => host)].map((host) => Meter.open(host)));
			for (const meter of meters) await meter.run(() => app.workspace.detachLeavesOfType('todo-outliner-sidebar'));
			await Promise.all(meters.map((meter) => setUp(meter, shape, size)));
			const [baseline, ...players] = meters;
			const gap = Math.max(IN_A_RUN_MS, TURN_MS * meters.length);
			await compare(baseline, players, PEER_ACTIONS, { count: KEYS_TO_WARM_UP, gap });
			const results = await compare(baseline, players, PEER_ACTIONS, { round, gap });
			for (const meter of meters) await meter.close();
			const ratiosOf = (index) => PEER_ACTIONS.map((action) => results[action].ratios[index]);
			const cells = rivals.flatMap(({ name }, index) =>
				index
					? PEER_ACTIONS.map((action, at) => [`${name}, ${action}`, ratiosOf(index)[at]])
					: [[name, ratiosOf(index)]],
			);
			return Object.fromEntries(cells);
		}),
	);
}

/** Each other plugin has the bare editor to itself, since a slow one would disturb a third page. */
export function peers(setting) {
	const { bare, others, rounds } = setting;
	return eachNote(setting, async (shape, size) => {
		const row = {};
		for (const { name, host } of others) {
			const [baseline, peer] = await Promise.all([bare, host].map((each) => Meter.open(each)));
			const labelled = (valueOf) => Object.fromEntries(PEER_ACTIONS.map((each) => [`${name}, ${each}`, valueOf(each)]));
			const ratios = async (options) => {
				const results = await compare(baseline, [peer], PEER_ACTIONS, options);
				return labelled((action) => results[action].ratios[0]);
			};
			await setUp(baseline, shape, size);
			const trial = setUp(peer, shape, size).then(() => ratios({ count: 2 }));
			trial.catch(() => {});
			const first = await Promise.race([trial, sleep(PEER_LIMIT_MS, null, { ref: false })]);
			const count = first && Math.max(...Object.values(first)) > SLOW_RATIO ? 2 : KEYS_IN_BATCH / 2;
			Object.assign(
				row,
				first ? await overRounds(rounds, (round) => ratios({ count, round })) : labelled(() => 'too slow'),
			);
			await baseline.close();
			await (first ? peer.close() : peer.page.context().close());
		}
		return row;
	});
}
