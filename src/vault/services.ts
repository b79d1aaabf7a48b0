import { Component, type App, type Modal } from 'obsidian';
import { Backlinks } from './moves/backlinks';
import { MoveHistory } from './moves/move-history';
import { Mover } from './moves/mover';
import { Notes } from './notes';

/** The ways to read and change the vault, shared by every view and command. */
export class Services extends Component {
	readonly notes: Notes;
	readonly mover: Mover;
	private readonly modals = new Set<Modal>();
	private isUnloaded = false;

	constructor(readonly app: App) {
		super();
		this.notes = new Notes(app);
		this.mover = new Mover(app, this.notes, this.addChild(new Backlinks(app)), new MoveHistory(app, this.notes));
	}

	/** Opens a modal that does not outlive the plugin. */
	open(modal: Modal): void {
		if (this.isUnloaded) return;
		for (const old of this.modals) if (!old.containerEl.isConnected) this.modals.delete(old);
		this.modals.add(modal);
		modal.open();
	}

	override onunload(): void {
		this.isUnloaded = true;
		for (const modal of this.modals) if (modal.containerEl.isConnected) modal.close();
	}
}
