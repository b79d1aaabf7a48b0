import { Component, Notice, type App } from 'obsidian';
import { nextTask } from '../../vault/yield-when-busy';
import type { ClipboardContent } from '../clipboard/html-list';
import { hasModifier, isCharacter } from '../key-events';
import { isField, type CopyText } from './edit-field';
import { holdKeys } from './hold-keys';
import { passOn, type Keystroke } from './pass-on';

/** An input is over when the promise that it returns, if any, has settled and its writes are done. */
export type Input = () => unknown;

interface InputNeeds {
	app: App;
	/** Returns a promise for the writes that are under way, or null if there are none. */
	writes(this: void): Promise<unknown> | null;
	/** Returns the way to ask later what a paste brings. */
	readPaste(event: ClipboardEvent): () => ClipboardContent;
	copyText: CopyText;
}

const isKeystroke = (waiting?: Input | Keystroke): waiting is Keystroke => typeof waiting === 'object';

/**
 * Runs keys, clicks and commands in the order given, each once the one before it has been written and shown.
 * A key that has waited goes to where the focus would have been by then: after F2, that is the field and not the rows.
 */
export class InputQueue extends Component {
	/** This is true during the synchronous part of an input. */
	isInTurn = false;
	/** Each panel has its rows here, with what a key does there. That returns false for a key that is not theirs. */
	readonly rows = new WeakMap<Element, (key: Keystroke) => unknown>();
	private readonly waiting: (Input | Keystroke)[] = [];
	/** What an input adds is part of that input, and so goes in before all that waits. */
	private nested = 0;
	private readonly running = new Set<Promise<unknown>>();
	private readonly handOvers = new Set<Promise<unknown>>();
	/** The first input that waits may run once this has resolved. */
	private written: Promise<unknown> = Promise.resolve();
	private isDraining = false;
	/** The next key that waits is meant for this element. Without one, it is meant for where it was pressed. */
	private focus: Element | null = null;
	/** These had the focus for the inputs so far. A key goes back to one if its own field or dialog has closed. */
	private earlierFocus: Element[] = [];
	/** The user has put the real focus here, after some inputs that still wait. */
	private usersFocus: Element | null = null;
	/** The next keys were meant for an editor that was not opened, since the user had gone elsewhere. */
	private isAstray = false;
	/** These inputs may end a field, so no later key may get into one before them. */
	private readonly fieldEnds = new WeakSet<Input>();
	private readonly dropped: Keystroke[] = [];
	private readonly watched = new WeakSet<Document>();

	constructor(private readonly needs: InputNeeds) {
		super();
	}

	override onunload(): void {
		this.isAstray = true;
	}

	get isBusy(): boolean {
		return this.isDraining || this.running.size > 0 || this.handOvers.size > 0 || this.needs.writes() !== null;
	}

	/** Says whether an earlier input has yet to begin. */
	get hasWaiting(): boolean {
		return (this.isInTurn ? this.nested : this.waiting.length) > 0;
	}

	/** Says whether the user has taken the focus elsewhere since the input in turn. */
	get hasLeft(): boolean {
		return this.usersFocus !== null && this.usersFocus !== this.focus;
	}

	/** Says whether an earlier input has gone on to an editor, which the input in turn is then meant for. */
	get isInEditor(): boolean {
		return this.isDraining && Boolean(this.focus?.closest('.cm-editor'));
	}

	/** Runs an input in its turn, which may be at once. */
	add(input: Input): void {
		if (this.isBusy || this.isInTurn) this.wait(input);
		else this.start(input);
	}

	/** Ends a field at once, unless keys are waiting that may yet be typed there, or open it. Then it waits its turn. */
	afterKeys(endField: Input): void {
		const isAhead = (each: Input | Keystroke) => isKeystroke(each) || this.fieldEnds.has(each);
		if (this.isInTurn || !this.waiting.some(isAhead)) return void endField();
		this.fieldEnds.add(endField);
		this.wait(endField);
		if (this.hasKeysOffRows) void this.holdKeys(this.written);
	}

	/** Takes a key or a paste on rows. One that is being passed on has had its turn. */
	press(event: KeyboardEvent | ClipboardEvent, rows: Element): void {
		const key = this.keystrokeOf(event, rows);
		if (this.isInTurn) this.track(this.rows.get(rows)?.(key));
		else if (this.isBusy) this.wait(key);
		else this.start(() => this.rows.get(rows)?.(key));
	}

	/** The keys from now on are meant for an element, wherever the inputs before them take the focus. */
	sendKeysTo(el: Element): void {
		if (!this.isDraining && !this.handOvers.size) return;
		this.usersFocus = el;
		this.add(() => this.moveFocus(el));
	}

	/** Goes from the rows to an editor, unless that would take the cursor from a user who has gone on meanwhile. */
	leaveRows(work: () => unknown): void {
		if (this.hasLeft) this.isAstray = true;
		else void this.handOver(async () => await work());
	}

	/** Keys wait during work that ends by moving the focus, such as opening a note, and then follow the focus. */
	async handOver(work: () => Promise<unknown>): Promise<void> {
		if (this.isInTurn || !this.isDraining) return this.holdKeysDuring(work, (el) => this.followFocus(el));
		// A dialog has not waited its turn, so the keys before it are still meant for where they were.
		let target: Element | undefined;
		this.add(() => target && this.moveFocus(target));
		await this.holdKeysDuring(work, (el) => (target = el));
	}

	private async holdKeysDuring(work: () => Promise<unknown>, onMoved: (el: Element) => unknown): Promise<void> {
		const before = activeDocument.activeElement;
		const handing = this.holdKeys(work()).finally(() => {
			const { activeElement } = activeDocument;
			this.handOvers.delete(handing);
			if (activeElement && activeElement !== before) onMoved(activeElement);
			if (this.hasKeysOffRows) void this.holdKeys(this.written);
		});
		this.handOvers.add(handing);
		this.watchFocus(activeDocument);
		await handing;
	}

	private holdKeys(work: Promise<unknown>): Promise<void> {
		return holdKeys(this.needs.app, work, (event) => this.wait(this.keystrokeOf(event, activeDocument.activeElement)));
	}

	private keystrokeOf(event: KeyboardEvent | ClipboardEvent, target: Element | null): Keystroke {
		return 'key' in event ? { target, event } : { target, pasted: this.needs.readPaste(event) };
	}

	/** During a hand-over, only the mouse tells the user's change of focus from the work's own. */
	private watchFocus(doc: Document): void {
		if (this.watched.has(doc)) return;
		let isMouseDown = false;
		this.watched.add(doc);
		this.registerDomEvent(doc, 'mousedown', () => (isMouseDown = true), true);
		this.registerDomEvent(doc, 'mouseup', () => (isMouseDown = false), true);
		this.registerDomEvent(doc, 'focusin', ({ target }) => {
			if (!this.isInTurn && (isMouseDown || !this.handOvers.size)) this.sendKeysTo(target as Element);
		});
	}

	/** The real focus follows only if the inputs so far have had it. Otherwise the user has it where they want it. */
	private moveFocus(el: Element): void {
		if (activeDocument.activeElement === this.focus) (el as HTMLElement).focus({ preventScroll: true });
		if (el === this.usersFocus) this.usersFocus = null;
		this.focus = el;
		this.isAstray = false;
	}

	/** A dialog that closes gives the focus back to the user, wherever they are. That is not where earlier keys belong. */
	private followFocus(el: Element | null): void {
		if (this.focus && this.isDraining) this.earlierFocus.push(this.focus);
		this.focus = el === this.usersFocus ? null : el;
	}

	private wait(input: Input | Keystroke): void {
		if (this.isInTurn) this.waiting.splice(this.nested++, 0, input);
		else this.waiting.push(input);
		if (!this.isDraining) void this.drain();
	}

	private start(input: Input): void {
		const before = activeDocument.activeElement;
		this.isInTurn = true;
		this.nested = 0;
		try {
			this.track(input());
		} finally {
			this.isInTurn = false;
			if (activeDocument.activeElement !== before) this.followFocus(activeDocument.activeElement);
		}
	}

	private track(result: unknown): void {
		if (!(result instanceof Promise)) return;
		const running = result.finally(() => this.running.delete(running));
		this.running.add(running);
	}

	private async drain(): Promise<void> {
		this.isDraining = true;
		this.focus = activeDocument.activeElement;
		this.watchFocus(activeDocument);
		while (this.waiting.length) {
			await Promise.allSettled(this.handOvers);
			// A field, a dialog or an editor takes typing while a write goes on.
			if (!this.isOffRows(this.waiting[0])) await this.whenWritten();
			const next = this.waiting.shift() as Input | Keystroke;
			try {
				this.start(isKeystroke(next) ? () => this.deliver(next) : next);
			} catch (error) {
				reportError(error);
			}
			if (this.hasKeysOffRows) await this.pauseAfter(next);
		}
		this.isDraining = false;
		this.earlierFocus = [];
		this.isAstray = false;
		reportDropped(this.dropped.splice(0));
	}

	/**
	 * A dialog may take the focus, or show its suggestions, a moment after a key, and a hotkey may lead anywhere.
	 * Any other change of focus meanwhile is the user's, and comes after all the keys.
	 */
	private pauseAfter(input: Input | Keystroke): Promise<void> {
		const isHotkey = isKeystroke(input) && 'event' in input && hasModifier(input.event);
		return this.holdKeysDuring(nextTask, (el) => {
			const isUsers = el === this.usersFocus || (!isHotkey && this.rows.has(el) && this.focus?.isConnected);
			if (!isUsers) this.followFocus(el);
		});
	}

	private async whenWritten(): Promise<void> {
		this.written = Promise.allSettled(this.running).then(this.needs.writes);
		if (this.hasKeysOffRows) void this.holdKeys(this.written);
		await this.written;
		await Promise.allSettled(this.handOvers);
	}

	/** It is null if the key's view or dialog has been closed. */
	private targetOf({ target }: Keystroke): Element | null {
		const earlier = this.focus ? undefined : this.earlierFocus.findLast((el) => el.isConnected);
		return this.isAstray ? null : ([this.focus, target, earlier].find((el) => el?.isConnected) ?? null);
	}

	private isOffRows(waiting?: Input | Keystroke): boolean {
		const target = isKeystroke(waiting) && this.targetOf(waiting);
		return Boolean(target && !this.rows.has(target));
	}

	/** A new key could overtake these, since only on rows does each go through the queue. */
	private get hasKeysOffRows(): boolean {
		const isInField = this.focus !== null && isField(this.focus);
		return this.waiting.some((each) =>
			isKeystroke(each)
				? this.isOffRows(each) || !this.rows.has(each.target as Element)
				: isInField && this.fieldEnds.has(each),
		);
	}

	private deliver(key: Keystroke): unknown {
		const target = this.targetOf(key);
		if (!target) return this.dropped.push(key);
		const result = this.rows.has(target) && this.rows.get(target)?.(key);
		const isLeftToApp = result === false && (!this.rows.has(target) || !this.hasLeft);
		return isLeftToApp ? passOn(key, target as HTMLElement, this.needs.copyText) : result;
	}
}

function reportDropped(keys: readonly Keystroke[]): void {
	const text = keys.map((key) => ('event' in key && isCharacter(key.event) ? key.event.key : '')).join('');
	if (keys.length) new Notice(`Some keys were left out, since you went elsewhere before their turn.\n${text}`.trim());
}
