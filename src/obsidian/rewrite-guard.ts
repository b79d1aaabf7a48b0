import { Component, Notice, type App, type TFile } from 'obsidian';
import { overwritten } from '../core/move/overwrite';
import { subtreesOf, textOfSubtrees } from '../core/operations/transfer';
import { Outline, type Nodes } from '../core/outline/outline';
import { toDoc } from '../core/text/note-text';
import { transitionSince, type Transition } from '../core/tracking/transition';
import { UNTIL_DISMISSED } from '../ui/notices';
import type { Delivery } from '../vault/moves/move-writer';
import type { Notes } from './notes';
import { onVaultModify } from './private-api';

/** These nodes of a delivery are still in the note. */
interface Watched {
	delivery: Delivery;
	nodes: readonly number[];
}

/**
 * A template plugin may overwrite a new note with text that it read earlier. This then puts back what had come into the
 * note, once. It lets go of the arrivals as soon as someone else changes one, who must then have seen them.
 */
export class RewriteGuard extends Component {
	/** A plugin has written this text over the note since the user's last change. Another device writes to the disk. */
	private written: string | undefined;
	private watched: Watched[] = [];
	/** This is the note's text as the guard last saw it. */
	private seen: Outline | undefined;

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly file: TFile,
	) {
		super();
	}

	override onload(): void {
		const { app, notes, file } = this;
		this.registerEvent(app.vault.on('modify', (changed) => changed === file && this.watched.length && this.check()));
		this.register(
			onVaultModify(app, (changed, text) => {
				if (changed === file) this.written = text;
			}),
		);
		this.register(
			notes.onChange((changed, transitionOf, by) => {
				const transition = changed === file ? transitionOf() : null;
				if (!transition) return;
				this.judge(transition.before);
				if (by !== 'sync') this.written = by === 'user' ? undefined : transition.after.doc.toString();
				if (by === 'user') this.follow(transition);
				else this.judge(transition.after);
			}),
		);
	}

	override onunload(): void {
		this.watched = [];
	}

	watch(delivery: Delivery): void {
		const { after, arrived } = delivery.edit;
		const watched = { delivery, nodes: arrived };
		const latest = this.seen;
		// The note may have changed while the move was still removing its source.
		if (latest && !latest.doc.eq(after.doc)) this.follow(transitionSince(latest, after));
		this.seen = after;
		this.watched.push(watched);
		if (latest) this.judge(latest);
		void this.check();
	}

	/** What the user or this plugin takes out is not put back. */
	private follow({ follow, after }: Transition): void {
		for (const each of this.watched) each.nodes = each.nodes.flatMap((node) => follow(node) ?? []);
		this.seen = after;
	}

	private async check(): Promise<void> {
		const { seen } = this;
		const outline = await this.notes.read(this.file, seen).catch(() => null);
		// What was read may be older than a change that was followed meanwhile.
		if (seen !== this.seen) await this.check();
		else if (outline?.ok) this.judge(outline);
	}

	private judge(current: Outline): void {
		const { seen, watched, written } = this;
		if (!seen || seen.doc.eq(current.doc)) return;
		const arrived = this.arrivalsIn(seen);
		if (!arrived.nodes.length) return this.follow(transitionSince(seen, current));
		const isByPlugin = written !== undefined && overwritten(arrived, Outline.of(toDoc(written))).length > 0;
		const lost = isByPlugin ? overwritten(arrived, current) : [];
		if (lost.length) {
			// Putting back is a change too, which this guard hears of at once.
			this.watched = [];
			this.seen = current;
			const losses = watched.map(({ delivery, nodes }) => ({
				delivery,
				nodes: nodes.filter((node) => lost.includes(node)),
			}));
			return void this.putBack(losses, seen);
		}
		this.follow(transitionSince(seen, current));
		if (textOfSubtrees(this.arrivalsIn(current)) !== textOfSubtrees(arrived)) this.watched = [];
	}

	private arrivalsIn(outline: Outline): Nodes {
		return subtreesOf(
			outline,
			this.watched.flatMap(({ nodes }) => nodes),
		);
	}

	private async putBack(watched: readonly Watched[], outline: Outline): Promise<void> {
		const failed = [];
		for (const { delivery, nodes } of watched.filter(({ nodes }) => nodes.length)) {
			const subtrees = subtreesOf(outline, nodes);
			const edit = await delivery.repeat(subtrees).catch(() => null);
			if (!edit?.ok) failed.push(textOfSubtrees(subtrees));
		}
		const what = `${this.file.basename} was rewritten, perhaps by a template`;
		if (failed.length)
			new Notice(`${what}, and this could not be put back into it:\n${failed.join('\n')}`, UNTIL_DISMISSED);
		else new Notice(`${what}. What had just come into it was put back.`);
	}
}
