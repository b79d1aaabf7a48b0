import { Component, type App, type TFile } from 'obsidian';
import { changesBetween } from '../core/edit/minimal-changes';
import type { Refusal } from '../core/edit/refusal';
import { transitionOfChanges, type Transition } from '../core/follow';
import type { Outline } from '../core/outline';
import { RefusalError } from '../core/edit/refusal-messages';
import type { Notes } from './notes';

export interface ActiveNoteListener {
	/** Another note became the active one. */
	opened(file: TFile, outline: Outline): void;
	changed(transition: Transition): void;
	/** There is no note to show: none is active, or this one could not be read. */
	closed(failure?: { file: TFile; error: unknown }): void;
}

/** Follows the active note's text for as long as it is loaded. Unloaded, it costs nothing and catches up later. */
export class ActiveNote extends Component {
	private shown: { file: TFile; outline: Outline } | null = null;
	/** Counts the reasons to drop a read that is under way. */
	private generation = 0;

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly listener: ActiveNoteListener,
	) {
		super();
	}

	override onload(): void {
		const { workspace, vault } = this.app;
		const refresh = () => this.refresh();
		this.registerEvent(workspace.on('file-open', refresh));
		this.registerEvent(workspace.on('active-leaf-change', refresh));
		this.registerEvent(workspace.on('layout-change', refresh));
		const refreshIfShown = (file: unknown) =>
			(file === this.shown?.file || file === workspace.getActiveFile()) && refresh();
		this.registerEvent(vault.on('modify', refreshIfShown));
		this.registerEvent(vault.on('rename', refreshIfShown));
		this.registerEvent(vault.on('delete', refreshIfShown));
		this.register(this.notes.onChange((file, transition) => file === this.shown?.file && this.advance(transition())));
		this.register(() => this.generation++);
		refresh();
	}

	private refresh(): void {
		const generation = ++this.generation;
		const file = this.app.workspace.getActiveFile();
		if (file?.extension !== 'md' || !this.notes.exists(file)) return this.close();
		const live = this.notes.peek(file);
		if (live) return this.show(file, live);
		this.notes.read(file).then(
			(outline) => generation === this.generation && this.show(file, outline),
			(error: unknown) => generation === this.generation && this.close({ file, error }),
		);
	}

	private close(failure?: { file: TFile; error: unknown }): void {
		this.shown = null;
		this.listener.closed(failure);
	}

	private show(file: TFile, outline: Outline | Refusal): void {
		if (!outline.ok) return this.close({ file, error: new RefusalError(outline) });
		if (file === this.shown?.file) return this.catchUp(outline);
		this.shown = { file, outline };
		this.listener.opened(file, outline);
	}

	private advance(transition: Transition | null): void {
		if (!transition) return this.refresh();
		const { shown } = this;
		// A second pane repeats a change that was already followed.
		if (shown?.outline !== transition.before && !shown?.outline.doc.eq(transition.before.doc))
			this.catchUp(transition.after);
		else this.report(transition);
	}

	private catchUp(outline: Outline): void {
		const before = this.shown?.outline;
		if (before && before !== outline)
			this.report(transitionOfChanges(before, outline, changesBetween(before.doc, outline.doc)));
	}

	private report(transition: Transition): void {
		if (this.shown) this.shown.outline = transition.after;
		this.listener.changed(transition);
	}
}
