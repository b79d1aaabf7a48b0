import { Transaction } from '@codemirror/state';
import { Component, Notice, type App, type TFile } from 'obsidian';
import type { Transition } from '../../core/follow';
import type { Sighting } from '../../core/locate';
import { findOverwritten } from '../../core/move/overwrite';
import { cargoOf, cargoText } from '../../core/operations/transfer';
import type { Outline } from '../../core/outline';
import { editAnnotation } from '../../editor/edit-annotation';
import { UNTIL_DISMISSED } from '../../editor/notices';
import { YOUNG_FOR_MS } from '../new-notes';
import type { Notes } from '../notes';
import { liveEditorOf } from '../open-notes';
import type { Delivery } from './mover';

/** The nodes of one delivery that are still in the note, in the text that was last seen. */
interface Watched {
	delivery: Delivery;
	seen: Sighting;
}

/**
 * A template plugin may overwrite a new note with text that it read earlier. For some minutes,
 * this puts back each subtree that came into the note and is overwritten, unless the user took it out.
 */
export class RewriteGuard extends Component {
	private readonly watched = new Set<Watched>();
	private timer = 0;

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly file: TFile,
		private readonly onEnd: () => void,
	) {
		super();
	}

	override onload(): void {
		const { app, notes, file } = this;
		let latest: () => Transition | null = () => null;
		this.registerEvent(app.vault.on('modify', (changed) => changed === file && this.check()));
		this.register(
			notes.onChange((changed, transition) => {
				if (changed === file && liveEditorOf(app, file)) latest = transition;
				else if (changed === file) this.follow(transition());
			}),
		);
		this.register(
			notes.onEditor((changed, { docChanged, transactions }) => {
				if (changed !== file || !docChanged) return;
				if (transactions.some(isUsers)) this.follow(latest());
				else void this.check();
			}),
		);
	}

	override onunload(): void {
		window.clearTimeout(this.timer);
		this.watched.clear();
	}

	watch(delivery: Delivery, { after, arrived } = delivery.edit): void {
		this.watched.add({ delivery, seen: { outline: after, nodes: arrived } });
		window.clearTimeout(this.timer);
		this.timer = window.setTimeout(this.onEnd, YOUNG_FOR_MS);
		void this.check();
	}

	/** A change that the user made, or asked of the plugin, loses nothing. */
	private follow(transition: Transition | null): void {
		if (!transition) return;
		this.judge(transition.before);
		for (const each of this.watched)
			each.seen = {
				outline: transition.after,
				nodes: each.seen.nodes.flatMap((node) => transition.follow(node) ?? []),
			};
	}

	private async check(): Promise<void> {
		const outline = await this.notes.read(this.file).catch(() => null);
		if (outline?.ok) this.judge(this.notes.peek(this.file) ?? outline);
	}

	private judge(current: Outline | { ok: false }): void {
		if (!current.ok) return;
		const losses = [...this.watched].flatMap((each) => {
			const { seen, delivery } = each;
			if (!seen.nodes.length) this.watched.delete(each);
			if (!seen.nodes.length || seen.outline.doc.eq(current.doc)) return [];
			const { kept, lost } = findOverwritten(seen, current);
			each.seen = { outline: current, nodes: kept };
			return lost.length ? { delivery, seen: { outline: seen.outline, nodes: lost } } : [];
		});
		if (losses.length) void this.putBack(losses);
	}

	private async putBack(losses: readonly Watched[]): Promise<void> {
		const failed = [];
		for (const { delivery, seen } of losses) {
			const cargo = cargoOf(seen.outline, seen.nodes);
			const edit = await delivery.repeat(cargo).catch(() => null);
			if (edit?.ok) this.watch(delivery, edit);
			else failed.push(cargoText(cargo));
		}
		const what = `${this.file.basename} was rewritten, perhaps by a template`;
		if (failed.length)
			new Notice(`${what}, and this could not be put back into it:\n${failed.join('\n')}`, UNTIL_DISMISSED);
		else new Notice(`${what}. What had just come into it was put back.`);
	}
}

const isUsers = (transaction: Transaction) =>
	transaction.annotation(editAnnotation) ??
	(transaction.annotation(Transaction.userEvent) && !transaction.isUserEvent('set'));
