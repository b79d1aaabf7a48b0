import { Component, TFile, type App, type TAbstractFile } from 'obsidian';
import { orThrow } from '../core/edit/refusal-messages';
import type { Outline } from '../core/outline/outline';
import type { Transition } from '../core/tracking/transition';
import { isolated } from '../core/util/emitter';
import { messageOf } from '../core/util/error-message';
import type { SettingsStore } from '../settings/store';
import type { Exclusions } from '../vault/exclusions';
import { yielder } from '../vault/yield-when-busy';
import type { Notes } from './notes';
import { openNotes } from './open-notes';
import { onConfigChange } from './private-api';

export interface IndexListener {
	/** `outline` is null for a note that has left the index. */
	changed(file: TFile, outline: Outline | null, told?: Transition): void;
	progressed(): void;
}

/** On a disk that takes 300 ms, one note after another would take a minute for 200 of them. */
const MAX_READS_AT_ONCE = 32;

export function cacheHasTodos({ metadataCache }: App, file: TFile): boolean {
	return metadataCache.getFileCache(file)?.listItems?.some(({ task }) => task !== undefined) ?? false;
}

/** Holds the outlines of the notes that have todos. It works only while something watches it. */
export class VaultIndex extends Component {
	readonly outlines = new Map<TFile, Outline>();
	/** This map says why each of its notes could not be read. */
	readonly failures = new Map<TFile, string>();
	private readonly listeners = new Set<IndexListener>();
	private readonly pending = new Set<TFile>();
	/** A full scan takes these from the end, whenever no changed note is pending. */
	private unscanned: TFile[] = [];
	private readonly reads = new Set<TFile>();
	private readonly yieldWhenBusy = yielder(() => this.tellProgress());
	private done = 0;
	private hasStarted = false;
	private isWorking = false;
	private stopFollowing: (() => void) | null = null;
	/** These paths were left out at the last full scan. */
	private hidden: string[] = [];

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly settings: SettingsStore,
		private readonly exclusions: Exclusions,
	) {
		super();
	}

	/** Returns the share of the queued notes that is done, or null when none is waiting. */
	get progress(): number | null {
		const firstReads = [...this.reads].filter((file) => !this.isKnown(file));
		const waiting = this.pending.size + this.unscanned.length + firstReads.length;
		return waiting ? this.done / (this.done + waiting) : null;
	}

	/** Returns a function that unsubscribes. */
	watch(listener: IndexListener): () => void {
		if (!this.hasStarted) this.start();
		this.followExclusions();
		this.listeners.add(listener);
		this.stopFollowing ??= this.notes.onChange((file, transition) => this.follow(file, transition));
		// Open notes may have unsaved typing, which no event has reported.
		for (const file of openNotes(this.app)) this.enqueue(file);
		void this.work();
		return () => {
			this.listeners.delete(listener);
			if (!this.listeners.size) this.onunload();
		};
	}

	override onunload(): void {
		this.listeners.clear();
		this.stopFollowing?.();
		this.stopFollowing = null;
	}

	private start(): void {
		const { vault, metadataCache } = this.app;
		const enqueue = (file: TAbstractFile) => file instanceof TFile && file.extension === 'md' && this.enqueue(file);
		this.hasStarted = true;
		this.registerEvent(metadataCache.on('changed', enqueue));
		this.registerEvent(vault.on('delete', (file) => file instanceof TFile && this.set(file, null)));
		this.registerEvent(vault.on('rename', (file) => file instanceof TFile && this.onRename(file)));
		this.registerEvent(onConfigChange(this.app, (key) => key === 'userIgnoreFilters' && this.enqueueAll()));
		this.register(this.settings.onChange(() => this.followExclusions()));
		// No event tells that another plugin has a new folder for its templates.
		this.registerEvent(this.app.workspace.on('active-leaf-change', () => this.followExclusions()));
		this.register(this.notes.onReread(() => this.enqueueAll()));
		this.enqueueAll();
	}

	private followExclusions(): void {
		if (this.exclusions.hiddenPaths().join('\n') !== this.hidden.join('\n')) this.enqueueAll();
	}

	private isWanted(file: TFile): boolean {
		return !this.exclusions.test(this.hidden)(file);
	}

	private enqueueAll(): void {
		this.hidden = this.exclusions.hiddenPaths();
		this.unscanned = this.app.vault.getMarkdownFiles().reverse();
		void this.work();
	}

	private enqueue(file: TFile): void {
		this.pending.add(file);
		void this.work();
	}

	private onRename(file: TFile): void {
		const outline = this.outlines.get(file);
		if (outline && this.isWanted(file)) this.set(file, outline);
		else this.enqueue(file);
	}

	private follow(file: TFile, transitionOf: () => Transition | null): void {
		const transition = this.isWanted(file) ? transitionOf() : null;
		if (transition) this.set(file, transition.after, transition);
	}

	private async work(): Promise<void> {
		if (this.isWorking || !this.listeners.size) return;
		this.isWorking = true;
		for (let file = this.takeNext(); file; file = this.takeNext()) {
			this.visit(file);
			await this.yieldWhenBusy();
		}
		this.isWorking = false;
		// Each read that ends takes the work up again.
		if (this.reads.size) return;
		this.done = 0;
		this.tellProgress();
	}

	/** A note that has changed while it is being read waits for that read, whose text may be the older one. */
	private takeNext(): TFile | undefined {
		if (!this.listeners.size || this.reads.size >= MAX_READS_AT_ONCE) return undefined;
		const [changed] = this.pending;
		const file = changed ?? this.unscanned.at(-1);
		if (!file || this.reads.has(file)) return undefined;
		if (changed) this.pending.delete(changed);
		else this.unscanned.pop();
		return file;
	}

	private visit(file: TFile): void {
		try {
			const mayHaveTodos = this.isKnown(file) || cacheHasTodos(this.app, file) || this.isOpen(file);
			if (mayHaveTodos && this.isWanted(file)) return this.startReading(file);
			this.set(file, null);
		} catch (error) {
			this.fail(file, messageOf(error));
		}
		this.done++;
	}

	private startReading(file: TFile): void {
		this.reads.add(file);
		void this.read(file).finally(() => {
			this.reads.delete(file);
			this.done++;
			void this.work();
		});
	}

	private isKnown(file: TFile): boolean {
		return this.outlines.has(file) || this.failures.has(file);
	}

	private isOpen(file: TFile): boolean {
		return file === this.app.workspace.getActiveFile() && this.notes.peek(file) !== null;
	}

	private async read(file: TFile): Promise<void> {
		const known = this.outlines.get(file);
		const result = await this.notes.read(file, known).then(orThrow).catch(messageOf);
		if (!this.notes.exists(file) || result === known) return;
		// A change that was told meanwhile may be newer than what was read.
		if (this.outlines.get(file) !== known) return this.enqueue(file);
		if (typeof result === 'string') this.fail(file, result);
		else this.set(file, result);
	}

	private fail(file: TFile, reason: string): void {
		this.set(file, null);
		this.failures.set(file, reason);
	}

	private set(file: TFile, outline: Outline | null, told?: Transition): void {
		const kept = outline?.lines.todos ? outline : null;
		this.failures.delete(file);
		if (kept) this.outlines.set(file, kept);
		else if (!this.outlines.delete(file)) return;
		for (const listener of this.listeners) isolated(() => listener.changed(file, kept, told));
	}

	private tellProgress(): void {
		for (const listener of this.listeners) isolated(() => listener.progressed());
	}
}
