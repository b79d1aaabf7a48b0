// Work that concerns a whole long note.
import { overRounds } from './figures.js';
import { Meter } from './meter.js';
import { TARGET, noteOf } from './notes.js';

const LINES = 100_000;
/** So long after the first change, the drawing and the saving are over. */
const AFTERMATH_MS = 1500;
const MAX_WAITS = 20;

const command = (id) => (meter) => meter.command(id);

/** Each has the shape of its note, the action, what must be done before it, and the host if that is the bare one. */
const WORKS = {
	'Fold completed todos': ['list', command('fold-completed')],
	'Fold to level 1': ['list', command('fold-to-level-1')],
	'Fold to level 2': ['sections', command('fold-to-level-2')],
	'Fold to level 6, which unfolds': ['sections', command('fold-to-level-6'), command('fold-to-level-2')],
	'Collapse all, in the sidebar': [
		'sections',
		(meter) => meter.run(() => document.querySelector('[aria-label="Collapse all"]').click()),
	],
	'Sort a short list': ['sections', command('sort-by-text')],
	'Sort one list of all the lines, done last': ['list', command('sort-done-last')],
	'Sort it by text, from a random order': ['shuffled', command('sort-by-text')],
	'Sort it done last, in the sidebar': ['list', command('sort-done-last'), goToFirstRow],
	'Bare editor: replace all those lines': ['list', replaceAll, prepareReplacement, 'bare'],
	'Move to an open note as long': ['sections', moveToOther, (meter) => openOther(meter, true)],
	'Move to a closed note as long': ['sections', moveToOther, (meter) => openOther(meter, false)],
	'Undo that move': [
		'sections',
		command('undo-move'),
		(meter) => openOther(meter, false).then(() => moveToOther(meter)),
	],
};

async function goToFirstRow(meter) {
	await meter.command('open-sidebar');
	await meter.press('Home');
}

function prepareReplacement(meter) {
	return meter.run(() => {
		const { Text } = helper.require('@codemirror/state');
		window.replacement = Text.of(window.editor.cm.state.doc.toJSON().reverse());
	});
}

function replaceAll(meter) {
	return meter.run(() => {
		const { cm } = window.editor;
		const { doc, selection } = cm.state;
		const changes = { from: 0, to: doc.length, insert: window.replacement };
		cm.dispatch({ changes, selection, scrollIntoView: true, filter: false });
	});
}

async function openOther(meter, isOpen) {
	await meter.configure({ notes: { 'B.md': noteOf('sections', LINES).replace(TARGET, '- [ ] another') } });
	if (!isOpen) return;
	await meter.switchTo('B.md', 'tab');
	await meter.run(() => app.workspace.setActiveLeaf(app.workspace.getLeavesOfType('markdown')[0], { focus: true }));
}

async function moveToOther(meter) {
	const line = await meter.run(() => app.workspace.activeEditor.editor.getCursor().line);
	const result = await meter.api('move', { path: 'A.md', line, expect: TARGET.slice(6), to: { path: 'B.md' } });
	if (!result.ok) throw new Error(result.message);
}

async function openAtTarget(host, shape) {
	const meter = await Meter.open(host);
	const renumber = (number) => String((number * 7919) % LINES);
	await meter.load(shape === 'shuffled' ? noteOf('list', LINES).replace(/\d+/g, renumber) : noteOf(shape, LINES));
	await meter.run((target) => {
		const { cm } = window.editor;
		cm.dispatch({
			selection: { anchor: cm.state.doc.toString().indexOf(target) + target.length },
			scrollIntoView: true,
		});
	}, TARGET);
	return meter;
}

/** Fails unless the action changes the text, the folds or the rows. */
async function longestTask(meter, act) {
	const state = () =>
		meter.run(() => {
			const { state } = app.workspace.getLeavesOfType('markdown')[0].view.editor.cm;
			const { size } = helper.require('@codemirror/language').foldedRanges(state);
			window.docs = new Set([...(window.docs ?? []), state.doc]);
			return [window.docs.size, size, document.querySelectorAll('[aria-expanded=false]').length].join();
		});
	await meter.run((ms) => sleep(ms), AFTERMATH_MS);
	await meter.heapMegabytes();
	const before = await state();
	const { task, busy } = await meter.longest(async () => {
		await act(meter);
		for (let waits = 0; before === (await state()); waits++) {
			if (waits === MAX_WAITS) throw new Error('The action changed nothing.');
			await meter.run((ms) => sleep(ms), AFTERMATH_MS);
		}
		await meter.run((ms) => sleep(ms), AFTERMATH_MS);
	});
	await meter.close();
	return { 'longest task': task, 'all tasks, ms': busy };
}

/** Each is the first call in a new page. */
export async function* longNotes({ rounds, matching, ...hosts }) {
	for (const [work, [shape, act, prepare, host = 'own']] of Object.entries(WORKS)) {
		if (!matching.test(work)) continue;
		const measure = async () => {
			const meter = await openAtTarget(hosts[host], shape);
			await prepare?.(meter);
			return longestTask(meter, act);
		};
		yield { work, ...(await overRounds(rounds, measure)) };
	}
}

export async function* pasting({ bare, own, rounds, matching }) {
	const places = { 'bare editor': bare, editor: own, sidebar: own };
	for (const [into, host] of Object.entries(places).filter(([name]) => matching.test(name))) {
		for (const lines of [10_000, 20_000]) {
			const measure = async () => {
				const meter = await Meter.open(host, { permissions: ['clipboard-read', 'clipboard-write'] });
				await meter.open('- [ ] first\n\t- [ ] second‸\n- [ ] third');
				if (into === 'sidebar') await meter.command('open-sidebar');
				await meter.run((text) => navigator.clipboard.writeText(text), noteOf('list', lines));
				return longestTask(meter, () => meter.press('Control+v'));
			};
			yield { into, lines, ...(await overRounds(rounds, measure)) };
		}
	}
}
