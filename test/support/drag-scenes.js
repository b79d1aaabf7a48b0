// Two notes, and the drags of one todo between them.
import { useBrowser } from './browser.js';
import * as at from './drags.js';

export const A = '- [ ] ash ^k1\n\t- [ ] fir\n- [ ] elm\n';
export const SHED = '- [ ] saw\n\t- [ ] oil\n- [ ] axe\n';
export const BOARD = '---\nkanban-plugin: board\n---\n\n## Lane\n\n- [ ] card\n';
export const START = { 'A.md': A, 'Shed.md': SHED };
export const MOVED = { 'A.md': '- [ ] elm\n', 'Shed.md': `${SHED}- [ ] ash ^k1\n\t- [ ] fir\n` };
export const COPIED = { 'A.md': A, 'Shed.md': `${SHED}- [ ] ash\n\t- [ ] fir\n` };
export const SOURCES = [
	['a row', at.row('ash')],
	['a bullet', at.checkbox('ash')],
];

export function useDrags(options, Holder = at.Hand) {
	const user = useBrowser(options);
	const open = async (text = A, notes = {}) => {
		// The cursor's line shows no checkbox.
		await user.open(text.includes('‸') ? text : `${text}‸`, { notes: { 'Shed.md': SHED, ...notes } });
		await user.page.waitForFunction(() => app.metadataCache.isCacheClean());
		await user.idle();
		return new Holder(user);
	};
	const openBeside = async (path, where = 'split', state) => {
		await user.run(
			async ([path, where, state]) => {
				const front = app.workspace.getMostRecentLeaf();
				await app.workspace.getLeaf(where).openFile(app.vault.getFileByPath(path), { active: false, state });
				await app.workspace.revealLeaf(front);
				app.workspace.setActiveLeaf(front, { focus: !app.isMobile });
			},
			[path, where, state],
		);
		await user.idle();
	};
	return { user, open, openBeside };
}
