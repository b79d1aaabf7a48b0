import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import * as at from './drags.js';

const MAX_IDLE_WAITS = 12;
const MAX_HOLDS = 60;
const HOLD_MS = 300;
const PARTS = { click: '.todo-outliner-text', tick: 'input', label: '[data-field=due]' };

/** Returns a seeded source of choices. */
export function diceOf(seed) {
	const numbers = fc.sample(fc.noBias(fc.nat(1_000_000)), { seed, numRuns: 1000 });
	const below = (count) => numbers.pop() % count;
	return {
		below,
		between: (low, high) => low + below(high - low + 1),
		pick: (choices) => choices[below(choices.length)],
	};
}

/** The row that a click was aimed at had moved by the time that it landed. A person would have seen that. */
export class MissedClick extends Error {}

/** Plays inputs such as `['key', 'Tab']`, `['command', 'duplicate']`, `['click', 'ash']` or `['drag', 'ash', 'B.md']`. */
export class Player {
	/** Without `dice` the player waits for each input to finish. */
	constructor(user, dice) {
		Object.assign(this, { user, dice });
	}

	/** Makes each read and write take so long, and longer while the player aims at a row. */
	slowDown(ms) {
		return this.user.run((ms) => {
			const wait = async () => {
				const access = sleep(ms).then(() => window.aiming?.promise);
				helper.pending.add(access);
				await access;
				helper.pending.delete(access);
			};
			window.slowDisk = ['read', 'write'].map((kind) => host.intercept(kind, null, wait));
		}, ms);
	}

	speedUp() {
		return this.user.run(() => window.slowDisk?.forEach((stop) => stop()));
	}

	async play(input) {
		const { user, dice } = this;
		const [kind, what] = input;
		if (kind === 'key') await user.press(what);
		else if (kind === 'command') await user.run((id) => app.commands.executeCommandById(`todo-outliner:${id}`), what);
		else if (kind === 'drag' || kind === 'copy') await this.#drag(input);
		else await this.#click(what, kind);
		await (dice ? pause(dice.between(30, 120)) : this.finish());
	}

	/** A slow disk may keep the page busy for longer than `idle` waits. */
	async finish() {
		for (let count = 1; count < MAX_IDLE_WAITS; count++)
			if (
				await this.user.idle().then(
					() => true,
					() => false,
				)
			)
				return;
		await this.user.idle();
	}

	/**
	 * Drags a row, or with no word the editor's first checkbox, to a file or above a row. The first play adds to the input
	 * what the label showed. A hurried player holds on until it shows that too, as a person would.
	 */
	async #drag(input) {
		const { user } = this;
		const [kind, word, target] = input;
		const hand = new at.Hand(user);
		const rowOf = (start) => (page) =>
			page.locator(`.todo-outliner-view:focus-within [role=treeitem][aria-label^="${start}"]`).first();
		const to = target.endsWith('.md') ? at.file(target) : at.place(rowOf(target), 0.6, 0.15);
		const holdDisk = () => user.run(() => void (window.aiming = Promise.withResolvers())).then(() => user.settle());
		const freeDisk = () => user.run(() => window.aiming.resolve());
		const holdOnUntil = async (isReady) => {
			for (let tries = 0; !(await isReady()) && tries < MAX_HOLDS; tries++) {
				await freeDisk();
				await pause(HOLD_MS);
				await holdDisk();
			}
		};
		// A dialog or a field may still be taking the keys that have waited for it.
		const isUncovered = async () => !(await user.page.locator('.modal-container, .todo-outliner-draft').count());
		const isDropRight = async () => {
			if (!(await isUncovered())) return false;
			await hand.moveTo(to);
			const effect = await hand.label.getAttribute('data-effect');
			return !word || effect === (input[3] ??= effect);
		};
		await holdDisk();
		// Keys that wait to go from the sidebar to the editor are left out if the user gets there first.
		const isInEditor = () => user.run(() => window.editor.hasFocus());
		await holdOnUntil(async () => (await isUncovered()) && (word || (await isInEditor())));
		await user.run(() => {
			const note = ({ type, clientX, clientY }) =>
				(window.hits[type] = document.elementFromPoint(clientX, clientY).closest('[role=treeitem]')?.ariaLabel ?? '');
			window.hits = {};
			for (const type of ['pointerdown', 'pointerup']) addEventListener(type, note, { capture: true, once: true });
		});
		try {
			if (kind === 'copy') await user.page.keyboard.down('Alt');
			await hand.pickUp(word ? at.place(rowOf(word), 0.6) : at.element('.cm-line input'));
			await holdOnUntil(isDropRight);
		} catch (error) {
			throw error.name === 'TimeoutError' && this.dice ? new MissedClick(word, { cause: error }) : error;
		} finally {
			await hand.release();
			if (kind === 'copy') await user.page.keyboard.up('Alt');
			await freeDisk();
		}
		const { pointerdown, pointerup } = await user.run(() => window.hits);
		if (!pointerdown.startsWith(word) || !(target.endsWith('.md') || pointerup.startsWith(target)))
			throw new MissedClick(word);
	}

	async #click(word, kind) {
		const { user } = this;
		await user.run(() => void (window.aiming = Promise.withResolvers()));
		await user.settle();
		await user.settle();
		const point = await user
			.run(
				([word, selector]) => {
					const rows = [...document.activeElement.closest('.todo-outliner-view').querySelectorAll('[role=treeitem]')];
					const row = rows.find(({ ariaLabel }) => ariaLabel.startsWith(word));
					const onClick = ({ target }) =>
						(window.isHit = target.closest('[role=treeitem]') === row && row.ariaLabel.startsWith(word));
					window.isHit = false;
					window.addEventListener('click', onClick, { capture: true, once: true });
					const { x, y, height } = row?.querySelector(selector).getBoundingClientRect() ?? {};
					return row && { x: x + 6, y: y + Math.min(10, height / 2) };
				},
				[word, PARTS[kind]],
			)
			.catch(() => null);
		if (point) await user.page.mouse.click(point.x, point.y);
		const isHit = await user.run(() => (window.aiming.resolve(), window.isHit));
		if (!point || !isHit) throw new MissedClick(word);
	}
}
