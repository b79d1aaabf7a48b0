// Drags between the parts of the workspace, by real mouse or finger.
import { expect } from 'vitest';

const SIDEBAR = 'todo-outliner-sidebar';

/** A place is a function that resolves to a point, since a drag may move what it aims at. */
export const place =
	(locate, across = 0.5, down = 0.5) =>
	async (user) => {
		const { x, y, width, height } = await locate(user.page).boundingBox();
		return { x: x + width * across, y: y + height * down };
	};

const ZONES = { above: 0.15, inside: 0.5, below: 0.85 };
const PANES = { right: '.mod-right-split', left: '.mod-left-split', main: '.mod-root' };

export const rowIn = (page, side, start) =>
	page
		.locator(PANES[side])
		.getByRole('treeitem', { name: new RegExp(`^${start}`) })
		.first();
export const lineWith = (page, text) => page.locator('.cm-line:visible', { hasText: text }).first();

export const row = (start, zone = 'inside', side = 'right') =>
	place((page) => rowIn(page, side, start), 0.6, ZONES[zone]);
export const file = (path) => place((page) => page.locator(`.nav-files-container [data-path="${path}"]`));
export const tab = (name) => place((page) => page.locator('.mod-root .workspace-tab-header', { hasText: name }), 0.4);
export const button = (name, side = 'right') =>
	place((page) => page.locator(PANES[side]).getByRole('button', { name, exact: true }));
export const element = (selector, across, down) => place((page) => page.locator(selector).first(), across, down);
export const checkbox = (text) => place((page) => lineWith(page, text).locator('input'));

/** This is the gap below or above a line, `sideways` pixels from where its marker starts. */
export const gap =
	(side, text, sideways = 10) =>
	async (user) => {
		const line = lineWith(user.page, text);
		const { x, y, height } = await line.boundingBox();
		const marker = line.locator('.cm-formatting-list, input').first();
		const start = (await marker.count()) ? (await marker.boundingBox()).x : x;
		return { x: start + sideways, y: y + height * (side === 'below' ? 0.85 : 0.15) };
	};

export const handle = (text) => async (user) => {
	const { x, y } = await place((page) => lineWith(page, text))(user);
	await user.page.mouse.move(x, y);
	return element('.todo-outliner-handle')(user);
};

/** Holds one drag by the mouse. */
export class Hand {
	constructor(user) {
		this.user = user;
		this.label = user.page.locator('.todo-outliner-ghost');
	}

	async pickUp(from) {
		const { mouse } = this.user.page;
		const { x, y } = await from(this.user);
		await mouse.move(x, y);
		await mouse.down();
		await mouse.move(x, y + 7);
		await this.label.waitFor();
	}

	async moveTo(to) {
		const { x, y } = await to(this.user);
		await this.user.page.mouse.move(x, y, { steps: 2 });
		await this.user.settle();
	}

	release() {
		return this.user.page.mouse.up();
	}

	async carry(from, ...places) {
		await this.pickUp(from);
		for (const to of places) await this.moveTo(to);
		await this.release();
	}

	/** `effect` is 'move', 'copy' or 'none'. */
	expectLabel(effect, says) {
		const read = (el) => [el.dataset.effect, el.querySelector('[role=status]').textContent];
		return expect.poll(() => this.label.evaluate(read)).toEqual([effect, says]);
	}
}

/** Does the same with a finger, which rests first. */
export class Finger extends Hand {
	async pickUp(from) {
		this.touch = await this.user.fingers();
		this.point = await from(this.user);
		await this.touch('Start', this.point);
		await this.label.waitFor();
	}

	async moveTo(target) {
		const [from, to] = [this.point, await target(this.user)];
		for (const share of [0.3, 0.6, 1])
			await this.touch('Move', { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
		this.point = to;
		await this.user.settle();
	}

	release() {
		return this.touch('End');
	}
}

/** Shows a view, such as `{ scope: 'due' }`, in the sidebar on the right, or in a second one below the file list. */
export async function showView(user, state, side = 'right') {
	await user.run(
		async ([type, state, side]) => {
			const { workspace } = app;
			const leaf = side === 'left' ? workspace.getLeftLeaf(true) : workspace.getLeavesOfType(type)[0];
			await leaf.setViewState({ type, state });
			await workspace.revealLeaf(leaf);
		},
		[SIDEBAR, state, side],
	);
	await user.idle();
}

/** Returns what all the notes hold once their editors have saved. */
export async function allNotes(user) {
	await user.idle();
	await user.save();
	return user.run(() => helper.storedFiles(app.vault.getMarkdownFiles().map(({ path }) => path)));
}

/** Drags text, a file and a tab as Obsidian does. A must be in front of Shed's tab, and end with "word here". */
export async function expectOwnDragsToWork(user) {
	const { mouse } = user.page;
	const drag = async (from, to) => {
		await mouse.move(from.x, from.y);
		await mouse.down();
		// Chromium drags selected text only if the pointer starts slowly.
		await mouse.move(from.x + 6, from.y, { steps: 3 });
		await mouse.move(to.x, to.y, { steps: 6 });
		await mouse.up();
		await user.idle();
	};
	const lastLine = () => user.run(() => window.editor.getLine(window.editor.lastLine()));
	const endOfLine = place((page) => lineWith(page, 'here'), 0.9);
	const word = await user.pointOf('word');
	await user.run(() => {
		const line = window.editor.lastLine();
		window.editor.focus();
		window.editor.setSelection({ line, ch: 0 }, { line, ch: 4 });
	});
	await user.settle();
	await drag({ ...word, x: word.x + 12 }, await endOfLine(user));
	expect(await lastLine()).toBe(' hereword');
	await user.press('End');
	await drag(await file('Shed.md')(user), await endOfLine(user));
	expect(await lastLine()).toBe(' hereword[[Shed]]');
	await drag(
		await tab('Shed')(user),
		await place((page) => page.locator('.mod-root .workspace-tab-header').first(), 0.1)(user),
	);
	expect(await user.page.locator('.mod-root .workspace-tab-header').allTextContents()).toEqual(['Shed', 'A']);
}
