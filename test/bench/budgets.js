import { Meter } from './meter.js';
import { TARGET, noteOf } from './notes.js';

const COMMANDS = [
	'toggle-todo',
	'indent',
	'convert',
	'zoom-in',
	'zoom-reset',
	'fold-completed',
	'fold-to-level-2',
	'open-sidebar',
];

/** The time for which a first call holds the main thread, the editor's own work included, beside the usual budgets. */
export async function* budgets({ own, sizes }) {
	for (const lines of sizes) {
		const meter = await Meter.open(own);
		await meter.load(noteOf('sections', lines), 'B.md');
		await meter.load(noteOf('sections', lines));
		const times = await meter.run(
			async ([ids, target]) => {
				const time = async (run) => {
					await new Promise((resolve) => setTimeout(resolve, 100));
					const start = performance.now();
					await run();
					return performance.now() - start;
				};
				const { cm } = window.editor;
				const { api } = app.plugins.plugins['todo-outliner'];
				cm.dispatch({ selection: { anchor: cm.state.doc.toString().indexOf(target) }, scrollIntoView: true });
				const file = app.workspace.getActiveFile();
				const events = [
					[app.workspace, 'file-open', file],
					[app.workspace, 'active-leaf-change', app.workspace.activeLeaf],
					[app.workspace, 'layout-change'],
					[app.metadataCache, 'changed', file],
				];
				const handlers = [];
				for (const [source, ...event] of events) handlers.push(await time(() => source.trigger(...event)));
				const commands = [];
				for (const id of ids)
					commands.push([id, await time(() => app.commands.executeCommandById(`todo-outliner:${id}`))]);
				const [todo] = (await api.list({ path: 'A.md', limit: 1 })).todos;
				const move = await time(() => api.move({ ...todo, expect: todo.text, to: { path: 'B.md' } }));
				return {
					'slowest event, ms': Math.max(...handlers),
					...Object.fromEntries(commands),
					'move between two such notes': move,
				};
			},
			[COMMANDS, TARGET],
		);
		yield { lines, ...times };
		await meter.close();
	}
}
