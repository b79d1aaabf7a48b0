import { Component, Scope, type App } from 'obsidian';
import { nextTask } from '../../vault/yield-when-busy';
import type { ClipboardContent } from '../clipboard/html-list';
import { isComposing, isKey } from '../key-events';
import { swallow } from '../pointer-drag';
import { passOn, type Keystroke } from './pass-on';

/** An input is over when the promise that it returns, if any, has settled and its writes are done. */
export type Input = () => unknown;

interface InputNeeds {
	app: App;
	/** Returns a promise for the writes that are under way, or null if there are none. */
	writes(this: void): Promise<unknown> | null;
	/** Returns the way to ask later what a paste brings. */
	readPaste(event: ClipboardEvent): () => ClipboardContent;
}

interface Waiting {
	/** A key has none if it was not pressed on rows. */
	run?: Input;
	key?: Keystroke;
}

const isRows = (el: Element | null) => el?.getAttribute('role') === 'tree';

/**
 * Runs keys, clicks and commands in the order given, each once the one before it has been written and shown.
 * A key that has waited goes to where the focus would have been by then: after F2, that is the field and not the rows.
 */
export class InputQueue extends Component {
	/** This is true during the synchronous part of an input. */
	isInTurn = false;
	private readonly waiting: Waiting[] = [];
	/** What an input adds is part of that input, and so goes in before all that waits. */
	private nested = 0;
	private readonly running = new Set<Promise<unknown>>();
	private readonly handOvers = new Set<Promise<unknown>>();
	/** The first input that waits may run once this has resolved. */
	private written: Promise<unknown> = Promise.resolve();
	private isDraining = false;
	/** The next key that waits is meant for this element. The user may have moved the real focus on since. */
	private focus: Element | null = null;
	private isMouseDown = false;

	constructor(private readonly needs: InputNeeds) {
		super();
	}

	override onload(): void {
		const { workspace } = this.needs.app;
		const watch = (doc: Document) => {
			this.registerDomEvent(doc, 'mousedown', () => (this.isMouseDown = true), true);
			this.registerDomEvent(doc, 'mouseup', () => (this.isMouseDown = false), true);
			this.registerDomEvent(doc, 'focusin', ({ target }) => {
				const isByUser = !this.isInTurn && (this.isMouseDown || !this.handOvers.size);
				if (isByUser) this.sendKeysTo(target as Element);
			});
		};
		watch(workspace.containerEl.doc);
		this.registerEvent(workspace.on('window-open', ({ doc }) => watch(doc)));
	}

	get isBusy(): boolean {
		return this.isDraining || this.running.size > 0 || this.handOvers.size > 0 || this.needs.writes() !== null;
	}

	/** Says whether an earlier input has yet to begin. */
	get hasWaiting(): boolean {
		return (this.isInTurn ? this.nested : this.waiting.length) > 0;
	}

	/** Returns the element that has the focus as far as the input in turn is concerned. */
	get focused(): Element | null {
		return this.isDraining && this.focus?.isConnected ? this.focus : activeDocument.activeElement;
	}

	/** Runs an input in its turn, which may be at once. `key` is the key or the paste on rows that it stands for. */
	add(run: Input, key?: Keystroke): void {
		if (this.isBusy || this.isInTurn) this.wait({ run, key });
		else this.start(run);
	}

	/** The keys from now on are meant for an element, wherever the inputs before them take the focus. */
	sendKeysTo(el: Element): void {
		if (this.isDraining || this.handOvers.size) this.add(() => this.moveFocus(el));
	}

	/** Keys wait during work that ends by moving the focus, such as opening a note, and then follow the focus. */
	async handOver(work: () => Promise<unknown>): Promise<void> {
		if (this.isInTurn || !this.isDraining) return this.handOverNow(work, (el) => (this.focus = el));
		// A dialog has not waited its turn, so the keys before it are still meant for where they were.
		let target: Element | undefined;
		this.add(() => target && this.moveFocus(target));
		await this.handOverNow(work, (el) => (target = el));
	}

	private async handOverNow(work: () => Promise<unknown>, onMoved: (el: Element) => unknown): Promise<void> {
		const before = activeDocument.activeElement;
		const handing = this.holdingKeys(work()).finally(() => {
			const { activeElement } = activeDocument;
			this.handOvers.delete(handing);
			if (activeElement && activeElement !== before) onMoved(activeElement);
			this.holdWhileWriting();
		});
		this.handOvers.add(handing);
		await handing;
	}

	/** The real focus follows only if the inputs so far have had it. Otherwise the user has it where they want it. */
	private moveFocus(el: Element): void {
		if (activeDocument.activeElement === this.focus) (el as HTMLElement).focus({ preventScroll: true });
		this.focus = el;
	}

	private wait(input: Waiting): void {
		if (this.isInTurn) this.waiting.splice(this.nested++, 0, input);
		else this.waiting.push(input);
		if (!this.isDraining) void this.drain();
	}

	private start(run: Input): void {
		const before = activeDocument.activeElement;
		this.isInTurn = true;
		this.nested = 0;
		try {
			const result = run();
			if (!(result instanceof Promise)) return;
			const running = result.finally(() => this.running.delete(running));
			this.running.add(running);
		} finally {
			this.isInTurn = false;
			if (activeDocument.activeElement !== before) this.focus = activeDocument.activeElement;
		}
	}

	private async drain(): Promise<void> {
		this.isDraining = true;
		this.focus = activeDocument.activeElement;
		while (this.waiting.length) {
			await Promise.allSettled(this.handOvers);
			// A field, a dialog or an editor takes typing while a write goes on.
			if (!this.waiting[0]?.key || isRows(this.focused)) await this.whenWritten();
			try {
				this.start(() => this.deliver(this.waiting.shift() as Waiting));
			} catch (error) {
				reportError(error);
			}
			// A dialog may take the focus, or show its suggestions, a moment after the key.
			if (this.hasKeysOffRows) await this.handOverNow(nextTask, (el) => (this.focus = el));
		}
		this.isDraining = false;
	}

	private get hasKeysOffRows(): boolean {
		return this.waiting.some(({ key }) => key && (!key.rows || !isRows(this.focused)));
	}

	private async whenWritten(): Promise<void> {
		this.written = Promise.allSettled(this.running).then(this.needs.writes);
		this.holdWhileWriting();
		await this.written;
		await Promise.allSettled(this.handOvers);
	}

	private holdWhileWriting(): void {
		if (this.hasKeysOffRows) void this.holdingKeys(this.written);
	}

	private deliver({ run, key }: Waiting): unknown {
		const { focused } = this;
		if (!key || (run && focused === key.rows)) return run?.();
		return focused && passOn(key, focused as HTMLElement);
	}

	/** Keeps new keys from overtaking those that wait, wherever the focus is. Only a scope hears a key before a dialog. */
	private async holdingKeys(work: Promise<unknown>): Promise<void> {
		const { app } = this.needs;
		const scope = new Scope(app.scope);
		scope.register(null, null, (event) => {
			// The key for pasting must go on, since only its paste event brings the content.
			if (this.isInTurn || isComposing(event) || isKey(event, 'Mod-v')) return undefined;
			this.wait({ key: { event } });
			return false;
		});
		const onPaste = (event: ClipboardEvent) => {
			if (this.isInTurn || event.defaultPrevented) return;
			swallow(event);
			this.wait({ key: { pasted: this.needs.readPaste(event) } });
		};
		const win = activeWindow;
		app.keymap.pushScope(scope);
		win.addEventListener('paste', onPaste, true);
		await work.finally(() => {
			app.keymap.popScope(scope);
			win.removeEventListener('paste', onPaste, true);
		});
	}
}
