import { Transaction } from '@codemirror/state';
import { Component, Notice, type App } from 'obsidian';
import type { Transition } from '../../core/follow';
import { identityOf } from '../../core/locate';
import type { Outline } from '../../core/outline';
import { editAnnotation } from '../../editor/edit-annotation';
import { UNTIL_DISMISSED } from '../../editor/notices';
import type { Notes } from '../notes';
import { liveEditorOf } from '../open-notes';
import type { Moved } from './mover';

/** A template may wait for the user's answers before it writes. */
const YOUNG_FOR_MS = 5 * 60_000;

/**
 * A template plugin may overwrite a new note with text that it read earlier. For as long as the note is young,
 * this puts back what was moved there, unless the user was the one to take it out.
 */
export class RewriteGuard extends Component {
	private isWatching = true;

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly moved: Moved,
		private readonly onEnd: () => void,
	) {
		super();
	}

	static isNeeded({ file, isCopy }: Moved): boolean {
		return !isCopy && file.stat.ctime + YOUNG_FOR_MS > Date.now();
	}

	override onload(): void {
		const { app, notes } = this;
		const { file } = this.moved;
		let latest: (() => Transition | null) | undefined;
		this.registerInterval(window.setTimeout(this.onEnd, file.stat.ctime + YOUNG_FOR_MS - Date.now()));
		this.registerEvent(app.vault.on('modify', (changed) => changed === file && this.check()));
		this.register(
			notes.onChange((changed, transition) => {
				if (changed === file && liveEditorOf(app, file)) latest = transition;
				else if (changed === file) this.endIfRemoved(transition());
			}),
		);
		this.register(
			notes.onEditor((changed, { docChanged, transactions }) => {
				if (changed !== file || !docChanged) return;
				const isUsers = (each: Transaction) =>
					each.annotation(editAnnotation) ?? (each.annotation(Transaction.userEvent) && !each.isUserEvent('set'));
				if (transactions.some(isUsers)) this.endIfRemoved(latest?.() ?? null);
				else void this.check();
			}),
		);
		void this.check();
	}

	override onunload(): void {
		this.isWatching = false;
	}

	private isLostIn(outline: Outline): boolean {
		const { after, arrived } = this.moved.edit;
		const present = new Set(Array.from(outline.nodes(), (node) => identityOf(outline, node)));
		return !arrived.some((node) => present.has(identityOf(after, node)));
	}

	private endIfRemoved(transition: Transition | null): void {
		if (transition && this.isLostIn(transition.after) && !this.isLostIn(transition.before)) this.onEnd();
	}

	private async check(): Promise<void> {
		const { moved } = this;
		const isSafe = await moved.deliverAgain((outline) => this.isWatching && this.isLostIn(outline)).catch(() => false);
		if (isSafe || !this.isWatching) return;
		this.onEnd();
		new Notice(
			`${moved.file.basename} was rewritten, and this could not be put back into it:\n${moved.text}`,
			UNTIL_DISMISSED,
		);
	}
}
