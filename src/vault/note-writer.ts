import type { Edit, Outcome } from '../core/edit/edit';
import type { Refusal } from '../core/edit/refusal';
import type { Operation } from '../core/kinds/note-kind';
import { outermost, within } from '../core/operations/nodes';
import type { Nodes, Outline } from '../core/outline/outline';
import { locate } from '../core/tracking/locate';
import type { Transition } from '../core/tracking/transition';
import type { EditOptions, Note, NoteStore, ReadOptions } from './note-store';
import { SerialQueue } from './serial-queue';

/** Some nodes of a note, as they were last seen. */
export interface NoteNodes {
	readonly note: Note;
	seen: Nodes;
	/** One of them was removed while they were followed, so `seen` has stayed behind. */
	isGone?: boolean;
	/** They are being dragged. No work waits on them yet, and since nobody is typing, they follow only the plugin's edits. */
	isInHand?: boolean;
}

export type NodeOperation = (outline: Outline, nodes: number[]) => Outcome;

/** An edit, with the lines in `before` of the nodes that it was for. */
export type NodeOutcome = (Edit & { readonly nodes: readonly number[] }) | Refusal;

/** Reads and edits each note in the order asked. The nodes of waiting work follow each edit. */
export class NoteWriter {
	private readonly queue = new SerialQueue<Note>();
	private readonly waiting = new WeakMap<Note, Set<NoteNodes>>();

	constructor(private readonly store: NoteStore) {}

	read(note: Note, options?: ReadOptions): Promise<Outline | Refusal> {
		return this.queue.run(note, () => this.store.read(note, options));
	}

	edit(note: Note, operation: Operation, options?: EditOptions): Promise<Outcome> {
		return this.queue.run(note, async () => {
			const outcome = await this.store.edit(note, operation, options);
			if (outcome.ok)
				this.follow(note, {
					before: outcome.before,
					after: outcome.after,
					edit: outcome,
					follow: (node) => outcome.lines.map(node),
				});
			return outcome;
		});
	}

	/** Finds the nodes again in the current text, and runs an operation on them. */
	async editNodes({ note, seen }: NoteNodes, operation: NodeOperation, options?: EditOptions): Promise<NodeOutcome> {
		const source = { note, seen };
		let nodes: number[] = [];
		const run = (outline: Outline) => {
			const located = locate(source.seen, outline);
			return located.ok ? operation(outline, (nodes = located.nodes)) : located;
		};
		const outcome = await this.following([source], () => this.edit(note, run, options));
		return outcome.ok ? Object.assign(outcome, { nodes }) : outcome;
	}

	/** Keeps each `seen` on its nodes through this writer's edits and the user's typing, until `work` is over. */
	following<T>(sources: readonly NoteNodes[], work: () => Promise<T>): Promise<T> {
		const stop = this.startFollowing(sources);
		return work().finally(stop);
	}

	/** Returns the way to stop. */
	startFollowing(sources: readonly NoteNodes[]): () => void {
		const added = sources.filter((source) => !this.waiting.get(source.note)?.has(source));
		for (const source of added) this.waiting.set(source.note, (this.waiting.get(source.note) ?? new Set()).add(source));
		return () => added.forEach((source) => this.waiting.get(source.note)?.delete(source));
	}

	/** Says whether work is waiting on a note, or with `seen` on one of those nodes or on what holds it. */
	isWaitingOn(note: Note, seen?: Nodes): boolean {
		return [...(this.waiting.get(note) ?? [])].some(
			({ seen: { outline, nodes }, isInHand }) =>
				!isInHand &&
				(!seen || (outline.doc.eq(seen.outline.doc) && seen.nodes.some(within(outline, outermost(outline, nodes))))),
		);
	}

	followTyping(note: Note, transitionOf: () => Transition | null): void {
		const transition = this.waiting.get(note)?.size ? transitionOf() : null;
		// This writer's own swap of two equal lines would be followed twice.
		if (transition && !transition.before.doc.eq(transition.after.doc)) this.follow(note, transition);
	}

	private follow(note: Note, { before, after, edit, follow }: Omit<Transition, 'stretches'>): void {
		for (const source of this.waiting.get(note) ?? []) {
			if ((source.isInHand && !edit) || !source.seen.outline.doc.eq(before.doc)) continue;
			const nodes = source.seen.nodes.flatMap((node) => follow(node) ?? []);
			source.isGone = nodes.length < source.seen.nodes.length;
			if (!source.isGone) source.seen = { outline: after, nodes };
		}
	}
}
