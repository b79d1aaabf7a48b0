import { Component, type App, type TFile } from 'obsidian';
import type { Refusal } from '../core/edit/refusal';
import { RefusalError } from '../core/edit/refusal-messages';
import type { Outline } from '../core/outline/outline';
import { transitionSince, type Transition } from '../core/tracking/transition';
import type { InputQueue } from '../ui/input/queue';
import type { Notes } from './notes';

export interface NoteListener {
	/** The feed has switched to another note. */
	opened(file: TFile, outline: Outline): void;
	changed(transition: Transition): void;
	/** There is no note to show: none is wanted, or this one could not be read. */
	closed(failure?: { file: TFile; error: unknown }): void;
}

/** Follows one note's text while it is loaded. It does no work while unloaded, and catches up afterwards. */
export class NoteFeed extends Component {
	/** This resolves once the note that is wanted has been read. It is undefined while that note is shown. */
	reading: Promise<void> | undefined;
	private shown: { file: TFile; outline: Outline } | null = null;
	/** This number grows with each refresh or unload, so that the result of an older read is dropped. */
	private generation = 0;
	private isLoaded = false;

	constructor(
		private readonly needs: { app: App; notes: Notes; input: InputQueue },
		private readonly wanted: () => TFile | null,
		private readonly listener: NoteListener,
	) {
		super();
	}

	override onload(): void {
		const { workspace, vault } = this.needs.app;
		const refresh = () => this.refresh();
		this.registerEvent(workspace.on('file-open', refresh));
		this.registerEvent(workspace.on('active-leaf-change', refresh));
		this.registerEvent(workspace.on('layout-change', refresh));
		const refreshIfShown = (file: unknown) => (file === this.shown?.file || file === this.wanted()) && refresh();
		this.registerEvent(vault.on('modify', (file) => file === (this.shown?.file ?? this.wanted()) && refresh()));
		this.registerEvent(vault.on('rename', refreshIfShown));
		this.registerEvent(vault.on('delete', refreshIfShown));
		this.register(
			this.needs.notes.onChange((file, transition) => file === this.shown?.file && this.advance(transition())),
		);
		this.register(this.needs.notes.onReread(refresh));
		this.register(() => {
			this.generation++;
			this.isLoaded = false;
			this.reading = undefined;
		});
		this.isLoaded = true;
		refresh();
	}

	/** Keys that still wait were meant for the note that is shown, so a switch to another waits behind them. */
	refresh(): void {
		const { input } = this.needs;
		const file = this.wanted();
		if (!this.shown || file === this.shown.file || !input.hasWaiting) void this.read(file);
		else input.add(() => this.isLoaded && this.read(this.wanted()));
	}

	private read(file: TFile | null): Promise<void> | undefined {
		const { notes } = this.needs;
		const generation = ++this.generation;
		this.reading = undefined;
		if (file?.extension !== 'md' || !notes.exists(file)) return void this.close();
		const live = notes.peek(file);
		if (live) return void this.show(file, live);
		const reading = notes
			.read(file, this.shown?.outline)
			.then(
				(outline) => generation === this.generation && this.show(file, outline),
				(error: unknown) => generation === this.generation && this.close({ file, error }),
			)
			.then(() => {
				if (generation === this.generation) this.reading = undefined;
				return this.reading;
			});
		if (file !== this.shown?.file) this.reading = reading;
		return this.reading;
	}

	private close(failure?: { file: TFile; error: unknown }): void {
		this.shown = null;
		this.listener.closed(failure);
	}

	private show(file: TFile, outline: Outline | Refusal): void {
		if (!outline.ok) return this.close({ file, error: new RefusalError(outline) });
		if (file === this.shown?.file) return this.advanceTo(outline);
		this.shown = { file, outline };
		this.listener.opened(file, outline);
	}

	private advance(transition: Transition | null): void {
		if (transition) this.advanceTo(transition.after, transition);
		else this.refresh();
	}

	private advanceTo(outline: Outline, told?: Transition): void {
		const { shown } = this;
		if (!shown || (shown.outline === outline && !told)) return;
		const transition = transitionSince(shown.outline, outline, told);
		shown.outline = outline;
		this.listener.changed(transition);
	}
}
