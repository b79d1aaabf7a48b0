import { expect } from 'vitest';
import { mark, unmark } from './marked.js';
import { IS_WINDOWS } from './system.js';

const PLUGIN = 'todo-outliner';
const ZONES = { above: 0.15, inside: 0.5, below: 0.85 };

/** A row's menu has these entries one step further in. */
const FURTHER_MENUS = [
	['Dates and priority…', /^Set (due|scheduled|priority|repeat)|^Move to another day/],
	['More…', /^(Set status|Edit in Tasks|Open |Exclude this|Move to another tag|Add tag|Change done date|Undo|Redo)/],
	['Move or sort…', /^(Move|Indent|Outdent|Convert|Sort)/],
	['Copy or paste…', /^(Cut|Copy|Paste|Duplicate|Export)/],
];

/** A test that uses the clipboard passes this to `useBrowser`. */
export const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

/** What a person does and sees in the app, with real keys and mouse. */
export class User {
	page;
	hasClock = false;
	/** The driver sets this function, which starts the app anew on a fresh vault. */
	restart;

	/** The result is copied whole, so a script must not return a file or a view, through which the whole app is reached. */
	run(script, argument) {
		return this.page.evaluate(script, argument);
	}

	/** Resolves once what was scheduled for the next frame is drawn. */
	settle() {
		return this.run(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
	}

	/**
	 * Resolves once no disk access, rendering or timer under a second is pending. An access that `hold` holds up does
	 * not count. A check that nothing has happened needs this or another sign first, or it passes before the work is done.
	 */
	idle() {
		if (this.hasClock) throw new Error('`idle` cannot see the timers of `page.clock`.');
		return this.run(() => window.whenIdle());
	}

	/** Restarts the app under Playwright's clock, and returns that. Time flows as usual until the test moves it. */
	async takeClock() {
		this.hasClock = true;
		await this.page.clock.install();
		await this.restart();
		return this.page.clock;
	}

	configure({ notes = {}, config = {}, settings }) {
		return this.run(
			async ([notes, config, settings, id]) => {
				for (const [key, value] of Object.entries(config)) app.vault.setConfig(key, value);
				if (Object.keys(config).length) app.workspace.updateOptions();
				if (settings) {
					await app.plugins.plugins[id].saveData(settings);
					await app.plugins.plugins[id].onExternalSettingsChange();
				}
				for (const [path, text] of Object.entries(notes)) await helper.createNote(path, text);
			},
			[notes, config, settings, PLUGIN],
		);
	}

	/** Creates a marked note and opens it. Its editor is `window.editor`. */
	async open(marked, { path = 'A.md', ...setUp } = {}) {
		const { text, ranges, folds } = unmark(marked);
		await this.configure({ ...setUp, notes: { ...setUp.notes, [path]: text } });
		await this.switchTo(path);
		await this.run(
			([ranges, folds]) => {
				const { EditorSelection } = helper.require('@codemirror/state');
				const { foldable, foldEffect } = helper.require('@codemirror/language');
				const { cm } = window.editor;
				const chosen = ranges.map((each) => EditorSelection.range(...each));
				// A first key would scroll to the cursor, and CodeMirror may then leave it behind the very quick second one.
				if (ranges.length) cm.dispatch({ selection: EditorSelection.create(chosen), scrollIntoView: true });
				for (const { from, to } of folds.map((line) => cm.state.doc.line(line + 1)))
					cm.dispatch({ effects: foldEffect.of(foldable(cm.state, from, to)) });
			},
			[ranges, folds],
		);
		await this.settle();
	}

	/** `where` is 'tab' or 'split' for a new pane. On a phone this also shuts the drawer and focuses the editor, as a tap would. */
	async switchTo(path, where = false) {
		await this.run(
			async ([path, where]) => {
				const leaf = app.workspace.getLeaf(where);
				await leaf.openFile(app.vault.getFileByPath(path), { active: true });
				await helper.viewsOpened();
				if (app.isMobile) app.workspace.rightSplit.collapse();
				if (app.isMobile) leaf.view.editor?.focus();
				window.editor = leaf.view.editor;
			},
			[path, where],
		);
	}

	async press(...keys) {
		for (const key of keys) await this.page.keyboard.press(key);
	}

	type(text) {
		return this.page.keyboard.type(text);
	}

	/** Copies in another app, and presses the key to paste. */
	async paste(text, html) {
		await this.run(
			(types) => navigator.clipboard.write([new ClipboardItem(types)]),
			html ? { 'text/plain': text, 'text/html': html } : { 'text/plain': text },
		);
		await this.press('Control+v');
	}

	async clipboard(type = 'text/plain') {
		const content = await this.run(async (type) => {
			const [item] = await navigator.clipboard.read();
			return item?.types.includes(type) ? (await item.getType(type)).text() : null;
		}, type);
		// On Windows the browser writes CRLF for each line end.
		return IS_WINDOWS && content ? content.replaceAll('\r\n', '\n') : content;
	}

	expectClipboard(text) {
		return expect.poll(() => this.clipboard()).toBe(text);
	}

	/** An id without a colon is the plugin's. */
	async command(id) {
		const known = await this.run(
			(id) => app.commands.executeCommandById(id),
			id.includes(':') ? id : `${PLUGIN}:${id}`,
		);
		expect(known, `command ${id}`).toBe(true);
		await this.settle();
	}

	api(name, request) {
		return this.run(([id, name, request]) => app.plugins.plugins[id].api[name](request), [PLUGIN, name, request]);
	}

	/** A failure is printed, as Obsidian's command line prints it. */
	cli(action, params) {
		return this.run(([command, params]) => helper.cli(command, params), [`${PLUGIN}:${action}`, params]);
	}

	/** The type of view in the main tab. */
	async expectView(type) {
		await expect.poll(() => this.run(() => app.workspace.getMostRecentLeaf().view.getViewType())).toBe(type);
	}

	async pick(...queries) {
		for (const query of queries) {
			const input = await this.page.waitForSelector('.prompt-input');
			await input.fill(query);
			await this.page.waitForSelector('.suggestion-item');
			await this.press('Enter');
			await input.waitForElementState('hidden');
		}
	}

	async openSettings() {
		await this.run((id) => {
			app.setting.open();
			app.setting.openTabById(id);
		}, PLUGIN);
		await this.settle();
	}

	/** Goes through the further menu of a row that has the entry, if the open menu lacks it. */
	async chooseInMenu(title, press = (entry) => entry.click()) {
		const entry = (name) => this.page.locator('.menu-item').getByText(name, { exact: true });
		const [further] = FURTHER_MENUS.find(([, titles]) => titles.test(title)) ?? [];
		if (further) {
			await entry(title).or(entry(further)).first().waitFor();
			if (!(await entry(title).count())) await press(entry(further));
		}
		await press(entry(title));
	}

	/** Opens a note, focuses the sidebar and presses keys there. */
	async inSidebar(note, ...keys) {
		await this.open(note);
		await this.command('open-sidebar');
		await this.press(...keys);
	}

	async chooseOptions(...titles) {
		for (const title of titles) {
			await this.page.getByLabel('View options').click();
			await this.chooseInMenu(title);
		}
		await this.page.getByRole('tree').focus();
	}

	/** Clicks a scope, such as Note or Due, in the sidebar's header. */
	showScope(name) {
		return this.page.getByRole('button', { name, exact: true }).click();
	}

	selectedRows() {
		return this.page.getByRole('treeitem', { selected: true }).evaluateAll((rows) => rows.map((row) => row.ariaLabel));
	}

	/** Returns a function that puts down, moves or lifts real fingers. */
	async fingers() {
		const session = await this.page.context().newCDPSession(this.page);
		return (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
	}

	/** Moves one finger from one point to another. One that `rests` first waits for a drag to start. */
	async slide(from, to, { rests = false } = {}) {
		const finger = await this.fingers();
		await finger('Start', from);
		if (rests) await this.page.locator('.todo-outliner-ghost').waitFor();
		for (let step = 1; step <= 6; step++)
			await finger('Move', { x: from.x + ((to.x - from.x) * step) / 6, y: from.y + ((to.y - from.y) * step) / 6 });
		await this.settle();
		await finger('End');
	}

	/** Playwright's own `tap` works only in a browser that it has started. */
	async tap(locator) {
		await locator.click({ trial: true });
		const { x, y, width, height } = await locator.boundingBox();
		const finger = await this.fingers();
		await finger('Start', { x: x + width / 2, y: y + height / 2 });
		await finger('End');
		await this.settle();
	}

	async centreOf(label, share = 0.5) {
		const { x, y, width, height } = await this.row(label).boundingBox();
		return { x: x + width * 0.6, y: y + height * share };
	}

	row(label) {
		return this.page.getByRole('treeitem', { name: label, exact: true });
	}

	tick(label) {
		return this.row(label).locator('input[type=checkbox]').click();
	}

	async pointAt(label, zone = 'inside', across = 0.6) {
		const { x, y, width, height } = await (typeof label === 'string' ? this.row(label) : label).boundingBox();
		await this.page.mouse.move(x + width * across, y + height * ZONES[zone], { steps: 3 });
		await this.settle();
	}

	async grab(label) {
		await this.pointAt(label);
		await this.page.mouse.down();
		await this.pointAt(label, 'inside', 0.7);
	}

	async drag(label, zone, target, across) {
		await this.grab(label);
		await this.pointAt(target, zone, across);
		await this.page.mouse.up();
	}

	/** Where the first `text` starts in the editor, or with `share` how far down its line. */
	pointOf(text, share = 0.5) {
		return this.run(
			([text, share]) => {
				const { cm } = window.editor;
				const position = cm.state.doc.toString().indexOf(text);
				const { top, height } = cm.lineBlockAt(position);
				return { x: cm.coordsAtPos(position).left + 4, y: cm.documentTop + top + height * share };
			},
			[text, share],
		);
	}

	/** The lines that the editor draws. */
	linesInSight() {
		return this.page.locator('.cm-line').allTextContents();
	}

	/** The selection is compared only if `marked` shows one. */
	async expectNote(marked) {
		const withRanges = unmark(marked).ranges.length > 0;
		const read = async () => {
			const seen = await this.run(() => {
				const { state } = window.editor.cm;
				const folds = [];
				const { foldedRanges } = helper.require('@codemirror/language');
				foldedRanges(state).between(0, state.doc.length, (from) => void folds.push(state.doc.lineAt(from).number - 1));
				return { text: state.doc.toString(), ranges: state.selection.ranges.map(({ from, to }) => [from, to]), folds };
			});
			return mark({ ...seen, ranges: withRanges ? seen.ranges : [] });
		};
		await this.settle();
		await expect.poll(read).toBe(marked);
	}

	/** Saves every editor, as two seconds of waiting would. */
	save() {
		return this.run(() =>
			Promise.allSettled(app.workspace.getLeavesOfType('markdown').map(({ view }) => view.save?.())).then(() => {}),
		);
	}

	stored(path) {
		return this.run((path) => helper.stored(path), path);
	}

	storedFiles(paths) {
		return this.run((paths) => helper.storedFiles(paths), paths);
	}

	/** What is on the disk once the editors have saved. */
	async expectSaved(files) {
		await this.settle();
		await expect.poll(() => this.save().then(() => this.storedFiles(Object.keys(files)))).toEqual(files);
	}

	/** Holds up each 'read' or 'write' of a file. `release` first waits for one, since keys can outrun the disk. */
	async hold(kind, path) {
		const gate = await this.page.evaluateHandle(
			([kind, path]) => {
				const { promise, resolve } = Promise.withResolvers();
				const gate = { isReached: false, open: resolve };
				host.intercept(kind, path, () => {
					gate.isReached = true;
					return promise;
				});
				return gate;
			},
			[kind, path],
		);
		const reached = () => this.page.waitForFunction((gate) => gate.isReached, gate);
		return { reached, release: () => reached().then(() => gate.evaluate((gate) => gate.open())) };
	}

	/** Changes a file behind Obsidian's back, as a sync does. */
	sync(path, text) {
		return this.run(([path, text]) => app.vault.adapter.write(path, text), [path, text]);
	}

	/** Exactly what is on the disk. Null for a file that is not there. */
	async expectFiles(files) {
		await this.settle();
		await expect.poll(() => this.storedFiles(Object.keys(files))).toEqual(files);
	}

	/** Two spaces a level, then the checkbox and the label. `‸` marks the active row, and ` ⌄` a collapsed one. */
	rows(page = this.page) {
		return page.getByRole('treeitem').evaluateAll((rows) =>
			rows.map((row) => {
				const box = row.querySelector('input[type=checkbox]') ? `[${row.dataset.status}] ` : '';
				const active = row.closest('[role=tree]').getAttribute('aria-activedescendant') === row.id ? '‸' : '';
				return `${'  '.repeat(row.ariaLevel - 1)}${box}${row.ariaLabel}${active}${row.ariaExpanded === 'false' ? ' ⌄' : ''}`;
			}),
		);
	}

	/** The active row is compared only if one is marked. */
	async expectRows(...rows) {
		const showsActive = rows.some((row) => row.includes('‸'));
		await this.settle();
		await expect
			.poll(async () => (await this.rows()).map((row) => (showsActive ? row : row.replace('‸', ''))))
			.toEqual(rows);
	}

	/** Today's date, or that of some days from now. */
	date(format = 'YYYY-MM-DD', days = 0) {
		return this.run(
			([format, days]) => helper.require('obsidian').moment().add(days, 'd').format(format),
			[format, days],
		);
	}

	notices() {
		return this.run(() => helper.notices);
	}

	async expectNotice(pattern) {
		await expect.poll(async () => (await this.notices()).join('\n')).toMatch(pattern);
	}

	async expectFocus(selector) {
		await expect.poll(() => this.run((selector) => document.activeElement.matches(selector), selector)).toBe(true);
	}

	/** Starts or continues a real composition, as an input method does. */
	async compose(text) {
		const session = await this.page.context().newCDPSession(this.page);
		await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
	}

	/** Leaves the word at the cursor in a composition, as Android's keyboards do with any word that the cursor is on. */
	async composeWordAtCursor() {
		const word = await this.run(() => {
			const { cm } = window.editor;
			const { from, to } = cm.state.wordAt(cm.state.selection.main.head);
			cm.dispatch({ selection: { anchor: from, head: to } });
			return cm.state.sliceDoc(from, to);
		});
		await this.compose(word);
		await this.page.waitForFunction(() => window.editor.cm.compositionStarted);
	}
}
