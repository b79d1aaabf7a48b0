import { expect, test } from 'vitest';
import * as at from '../support/drags.js';
import { usePeers } from './use-peers.js';

const user = usePeers(['outliner', 'kanban']);
const BOARD = '---\nkanban-plugin: board\n---\n\n## Now\n\n- [ ] saw\n\n## Then\n\n- [ ] axe\n';

test('Obsidian’s own drags work, and a row goes into an editor', async () => {
	await user.configure({ notes: { 'A.md': '- [ ] ash\n- [ ] elm\n\nword here', 'Shed.md': '' } });
	await user.switchTo('A.md');
	await user.switchTo('Shed.md', 'tab');
	await user.page.locator('.workspace-tab-header', { hasText: /^A/ }).click();
	await user.switchTo('A.md');
	await at.lineWith(user.page, 'here').click();
	await new at.Hand(user).carry(at.row('ash'), at.gap('below', 'elm'));
	await user.expectNote('- [ ] elm\n- [ ] ash\n\nword here');
	await at.expectOwnDragsToWork(user);
});

test('Outliner keeps the drag of a bullet, and a section still goes to a file', async () => {
	await user.open('# Top\n- ash\n- elm\n\nend‸', { notes: { 'Shed.md': '' } });
	const { mouse } = user.page;
	const hand = new at.Hand(user);
	const from = await user.pointOf('- elm');
	await mouse.move(from.x, from.y);
	await mouse.down();
	await hand.moveTo(at.gap('above', 'ash', 4));
	expect(await hand.label.count()).toBe(0);
	await mouse.up();
	await user.expectNote('# Top\n- elm\n- ash\n\nend');
	await hand.carry(at.handle('Top'), at.file('Shed.md'));
	await user.expectSaved({ 'A.md': '', 'Shed.md': '# Top\n- elm\n- ash\n\nend\n' });
});

test('a row that is dropped on a board’s tab becomes a card, which Kanban can drag on', async () => {
	await user.open('- [ ] ash\n', { notes: { 'Board.md': BOARD } });
	await user.idle();
	await user.run(() => app.workspace.getLeaf('split').openFile(app.vault.getFileByPath('Board.md'), { active: false }));
	await at.showView(user, { scope: 'note', pinned: 'A.md' });
	const card = (text) => at.element(`.kanban-plugin__item:has-text("${text}")`);
	const hand = new at.Hand(user);
	await hand.pickUp(at.row('ash'));
	await hand.moveTo(card('saw'));
	await hand.expectLabel('none', 'This view takes no drop, but its tab does.');
	await hand.moveTo(at.tab('Board'));
	await hand.release();
	const [from, to] = [await card('ash')(user), await card('saw')(user)];
	const { mouse } = user.page;
	await mouse.move(from.x, from.y);
	await mouse.down();
	await mouse.move(to.x, to.y - 10, { steps: 20 });
	await user.idle();
	await mouse.up();
	await expect.poll(() => user.stored('Board.md')).toMatch(/## Now\n\n- \[ \] ash\n- \[ \] saw\n/);
});
