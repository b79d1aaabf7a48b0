import { describe, expect, test } from 'vitest';
import { HOST_ONLY } from '../../driver/marks.js';
import { MOVED, SOURCES, START, useDrags } from '../../support/drag-scenes.js';
import * as at from '../../support/drags.js';

describe('with a finger on a tablet', HOST_ONLY, () => {
	const { user, open, openBeside } = useDrags({ platform: 'tablet' }, at.Finger);
	const openPinned = async () => {
		const finger = await open();
		await user.run(() => [app.workspace.leftSplit, app.workspace.rightSplit].forEach((side) => side.setPinned(true)));
		await user.run(() => document.activeElement.blur());
		return finger;
	};

	test('a rest beside a sidebar that is not pinned closes it, and leaves a pinned one', async () => {
		const finger = await open();
		await user.run(() => app.workspace.leftSplit.setPinned(true));
		await user.command('open-sidebar');
		await finger.pickUp(at.row('ash'));
		await finger.moveTo(at.gap('below', 'elm'));
		await finger.expectLabel('move', 'Move below “elm”');
		await finger.moveTo(at.file('Shed.md'));
		await finger.release();
		await user.expectSaved(MOVED);
	});

	test('a pinch with its second finger on a node of the map drags nothing', async () => {
		const { label } = await openPinned();
		await at.showView(user, { scope: 'note', layout: 'map' });
		const points = [await at.element('[role=tree]')(user), await at.row('elm')(user)];
		const [first, second] = points.map((point, id) => ({ ...point, id }));
		const touch = await user.fingers();
		await touch('Start', first);
		await touch('Start', first, second);
		await touch('Move', { ...first, y: first.y + 40 }, second);
		await user.idle();
		expect(await label.count()).toBe(0);
		await touch('End');
	});

	describe.each(SOURCES)('%s goes', (_, source) => {
		test.each([
			['to a file', null, [at.file('Shed.md')]],
			['into another editor', 'split', [at.gap('below', 'axe')]],
			['into the editor of a tab that it rests on', 'tab', [at.tab('Shed'), at.gap('below', 'axe')]],
			['to a row, after a rest on the button of Vault', null, [at.button('Vault'), at.row('axe', 'below')]],
		])('%s, and no keyboard comes up', async (_, where, places) => {
			const finger = await openPinned();
			if (where) await openBeside('Shed.md', where);
			await finger.carry(source, ...places);
			await user.expectSaved(MOVED);
			expect(await user.run(() => document.activeElement.isContentEditable)).toBe(false);
			await user.tap(user.page.getByRole('button', { name: 'Undo' }));
			await user.expectSaved(START);
		});
	});
});
