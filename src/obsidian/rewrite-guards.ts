import { Component, type App, type TFile } from 'obsidian';
import type { Delivery } from '../vault/moves/move-writer';
import type { DailyNotes } from '../vault/tasks/daily-notes';
import { YOUNG_FOR_MS, type NewNotes } from './new-notes';
import type { Notes } from './notes';
import { asFile } from './obsidian-store';
import { RewriteGuard } from './rewrite-guard';

/** Keeps a guard on each note that has received todos while a template may yet overwrite it. */
export class RewriteGuards extends Component {
	private readonly guards = new Map<TFile, RewriteGuard>();

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly newNotes: NewNotes,
		private readonly dailyNotes: DailyNotes,
	) {
		super();
	}

	watch(delivery: Delivery): void {
		const file = asFile(delivery.note);
		// A daily note has a template whoever made it.
		const isYoungDay = () => file.stat.ctime + YOUNG_FOR_MS > Date.now() && this.dailyNotes.dayReader()(file.path);
		if (!this.guards.has(file) && !this.newNotes.awaitsTemplate(file) && !isYoungDay()) return;
		const end = () => this.guards.delete(file) && this.removeChild(guard);
		const guard: RewriteGuard =
			this.guards.get(file) ?? this.addChild(new RewriteGuard(this.app, this.notes, file, end));
		this.guards.set(file, guard);
		guard.watch(delivery);
	}
}
