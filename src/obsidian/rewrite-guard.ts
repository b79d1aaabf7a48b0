import { Transaction } from '@codemirror/state';
import { Component, Notice, type App, type TFile } from 'obsidian';
import { findAfterOverwrite } from '../core/move/overwrite';
import { subtreesOf, textOfSubtrees } from '../core/operations/transfer';
import type { Nodes, Outline } from '../core/outline/outline';
import type { Transition } from '../core/tracking/transition';
import { editAnnotation } from '../editor/state/edit-annotation';
import { isSync } from '../editor/state/environment';
import { UNTIL_DISMISSED } from '../ui/notices';
import type { Delivery } from '../vault/moves/move-writer';
import { YOUNG_FOR_MS } from './new-notes';
import type { Notes } from './notes';
import { liveEditorOf } from './open-notes';

/** These nodes of a delivery are still in the note. */
interface Watched {
	delivery: Delivery;
	nodes: readonly number[];
}

/** These nodes of a delivery were overwritten. `subtrees` has them in the last text that held them. */
interface Loss {
	delivery: Delivery;
	subtrees: Nodes;
}

/**
 * A template plugin may overwrite a new note with text that it read earlier. For some minutes,
 * this puts back each subtree that came into the note and is overwritten, unless the user took it out.
 */
export class RewriteGuard extends Component {
	private watched: Watched[] = [];
	/** This is the note's text as the guard last saw it. */
	private seen: Outline | undefined;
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
		this.watched = [];
	}

	watch(delivery: Delivery, { after, arrived } = delivery.edit): void {
		const seen = (this.seen ??= after);
		const watched = { delivery, nodes: arrived };
		this.watched.push(watched);
		// The note may have been overwritten while the move was still removing its source.
		if (seen.doc.eq(after.doc)) this.seen = after;
		else this.restoreLost([watched], after, seen);
		window.clearTimeout(this.timer);
		this.timer = window.setTimeout(this.onEnd, YOUNG_FOR_MS);
		if (this.watched.length === 1) void this.check();
	}

	/** Follows a change by the user or the plugin. What such a change removes is not put back. */
	private follow(transition: Transition | null): void {
		if (!transition) return;
		this.judge(transition.before);
		const firstChanged = transition.stretches[0]?.before.from ?? Infinity;
		for (const each of this.watched)
			if (each.nodes.some((node) => node >= firstChanged))
				each.nodes = each.nodes.flatMap((node) => transition.follow(node) ?? []);
		this.seen = transition.after;
	}

	private async check(): Promise<void> {
		const { seen } = this;
		const outline = await this.notes.read(this.file, seen).catch(() => null);
		// What was read may be older than a change that was followed meanwhile.
		if (seen !== this.seen) await this.check();
		else if (outline?.ok) this.judge(outline);
	}

	private judge(current: Outline): void {
		const { seen } = this;
		this.seen = current;
		if (seen && !seen.doc.eq(current.doc)) this.restoreLost(this.watched, seen, current);
	}

	/** Goes on watching the nodes that survived a change from outside, and puts back the others. */
	private restoreLost(watched: readonly Watched[], before: Outline, after: Outline): void {
		const places = findAfterOverwrite({ outline: before, nodes: watched.flatMap(({ nodes }) => nodes) }, after);
		const losses = watched.flatMap((each) => {
			const lost = each.nodes.filter((node) => !places.has(node));
			each.nodes = each.nodes.flatMap((node) => places.get(node) ?? []);
			return lost.length ? { delivery: each.delivery, subtrees: subtreesOf(before, lost) } : [];
		});
		if (losses.length) void this.putBack(losses);
	}

	private async putBack(losses: readonly Loss[]): Promise<void> {
		const failed = [];
		for (const { delivery, subtrees } of losses) {
			const edit = await delivery.repeat(subtrees).catch(() => null);
			if (edit?.ok) this.watch(delivery, edit);
			else failed.push(textOfSubtrees(subtrees));
		}
		const what = `${this.file.basename} was rewritten, perhaps by a template`;
		if (failed.length)
			new Notice(`${what}, and this could not be put back into it:\n${failed.join('\n')}`, UNTIL_DISMISSED);
		else new Notice(`${what}. What had just come into it was put back.`);
	}
}

const isUsers = (transaction: Transaction) =>
	transaction.annotation(editAnnotation) ?? (transaction.annotation(Transaction.userEvent) && !isSync(transaction));
