// The model test has no editors. This one puts real histories, two panes and switches of notes under random steps.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { checkAsync } from '../../support/property.js';

const user = useBrowser({ hasSidebar: false });
const NOTES = { 'A.md': '- [ ] w1z\n- [ ] w2z\n- [ ] w3z\n', 'B.md': '- [ ] w4z\n- [ ] w5z\n', 'C.md': '- [ ] w6z\n' };
const NAMES = 'move move move type tick undo undo undo undo redo redo undoMove redoMove switch switch wayOn'.split(' ');
const steps = fc.noBias(
	fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.nat(11), fc.nat(11)), { minLength: 1, maxLength: 40, size: 'max' }),
);

/** This runs in the page. No step deletes, so every word must be in some note after each. */
async function takeSteps([steps, paths]) {
	const { api } = app.plugins.plugins['todo-outliner'];
	const leaves = app.workspace.getLeavesOfType('markdown');
	const pick = (list, index) => list[index % list.length];
	const todo = async (index) => {
		const { path, line, text } = pick((await api.list()).todos, index);
		return { path, line, expect: text };
	};
	const actions = {
		move: async (_, a, b) => api.move({ ...(await todo(a)), to: { path: pick(paths, b) } }),
		tick: async (_, a) => api.setStatus({ ...(await todo(a)), status: 'x' }),
		type: ({ view: { editor } }, _, b) => {
			const line = b % editor.lineCount();
			if (editor.getLine(line)) editor.replaceRange('!', { line, ch: editor.getLine(line).length });
		},
		undo: ({ view }) => view.editor.undo(),
		redo: ({ view }) => view.editor.redo(),
		undoMove: () => app.commands.executeCommandById('todo-outliner:undo-move'),
		redoMove: () => app.commands.executeCommandById('todo-outliner:redo-move'),
		switch: (leaf, _, b) => leaf.openFile(app.vault.getFileByPath(pick(paths, b)), { active: true }),
		wayOn: () =>
			[...document.querySelectorAll('.notice button')].find(({ textContent }) => textContent !== 'Undo')?.click(),
	};
	const counts = [];
	for (const [name, a, b] of steps) {
		const leaf = pick(leaves, a);
		app.workspace.setActiveLeaf(leaf, { focus: true });
		await actions[name](leaf, a, b);
		await window.whenIdle();
		for (const { view } of leaves) await view.save();
		counts.push(
			new Set(
				Object.values(await helper.storedFiles(paths))
					.join()
					.match(/w\dz/g),
			).size,
		);
	}
	return counts;
}

async function losesNoLine(prepare) {
	const notices = [];
	await checkAsync(4, steps, async (sequence) => {
		await user.restart();
		await prepare?.();
		await user.configure({ notes: NOTES });
		await user.switchTo('A.md');
		await user.switchTo('B.md', 'split');
		expect(await user.run(takeSteps, [sequence, Object.keys(NOTES)])).toEqual(sequence.map(() => 6));
		notices.push(...(await user.notices()));
	});
	expect(notices).toEqual(expect.arrayContaining(['The move was undone.', 'The move was redone.']));
}

const timeout = 120_000 * Number(process.env.FUZZ ?? 1);

test('no undo or redo in any pane takes a line from every note', { timeout }, () => losesNoLine());

test('nor does one where histories keep their effects', { ...FAULT_HOOKS, timeout }, () =>
	losesNoLine(() => user.run(() => void (host.keptHistories.hasEffects = true))),
);
