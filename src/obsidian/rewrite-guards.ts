import { Component, type App, type TFile } from 'obsidian';
import type { Delivery } from '../vault/moves/move-writer';
import type { NewNotes } from './new-notes';
import type { Notes } from './notes';
import { asFile } from './obsidian-store';
import { RewriteGuard } from './rewrite-guard';

/** A template may ask the user a question, and so overwrite a note this long after its creation. */
const YOUNG_FOR_MS = 5 * 60_000;

/** Keeps a guard on each young note that the plugin has made, or that Templater is working on. */
export class RewriteGuards extends Component {
	private readonly guards = new Map<TFile, RewriteGuard>();

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly newNotes: NewNotes,
	) {
		super();
	}

	override onload(): void {
		this.newNotes.onCreate = (file) => this.guard(file, YOUNG_FOR_MS);
		this.register(() => (this.newNotes.onCreate = undefined));
	}

	watch(delivery: Delivery): void {
		const file = asFile(delivery.note);
		const timeLeft = file.stat.ctime + YOUNG_FOR_MS - Date.now();
		if (!this.guards.has(file) && timeLeft > 0 && this.newNotes.isInTemplater(file.path)) this.guard(file, timeLeft);
		this.guards.get(file)?.watch(delivery);
	}

	private guard(file: TFile, duration: number): void {
		const guard = this.addChild(new RewriteGuard(this.app, this.notes, file));
		const timer = window.setTimeout(() => this.removeChild(guard), duration);
		this.guards.set(file, guard);
		guard.register(() => {
			window.clearTimeout(timer);
			this.guards.delete(file);
		});
	}
}
