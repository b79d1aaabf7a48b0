import { copiedText } from '../core/clipboard/copied-text';
import { subtreesOf } from '../core/operations/transfer';
import type { Nodes, Outline } from '../core/outline/outline';
import type { NoteName } from '../core/rows/row-id';
import { locate } from '../core/tracking/locate';
import { transitionSince, type Transition } from '../core/tracking/transition';
import type { Note, NoteStore } from './note-store';
import type { NoteNodes } from './note-writer';
import type { Todos } from './todos';

/** A list that is renumbered around a row has not changed that row. */
const essence = (text: string) => text.replace(/^\d+(?=[.)])|^[ \t]+|\n(?=\n)/gm, '');

interface Part {
	seen: Nodes;
	text: string;
	found?: Nodes;
	/** The rows were here just before one of them was removed, which an undo may take back. */
	whole?: Nodes;
}

/** These rows were cut. They stay in their notes, and are followed through edits, until they are pasted. */
export class Cut {
	/** This is the Markdown that went to the clipboard. */
	readonly text: string;
	readonly areItems: boolean;
	readonly parts = new Map<Note, Part>();

	constructor(
		private readonly todos: Pick<Todos, 'subtreesOf'>,
		sources: readonly NoteNodes[],
	) {
		for (const { note, seen } of sources)
			this.parts.set(note, {
				seen: subtreesOf(seen.outline, seen.nodes),
				text: copiedText(todos.subtreesOf({ note, seen })),
			});
		this.text = Array.from(this.parts.values(), ({ text }) => text).join('\n');
		this.areItems = [...this.parts.values()].some(({ seen }) => seen.outline.isItem(seen.nodes[0] ?? 0));
	}

	/** Returns a cut of the same rows as they are now, which does not follow this one's edits. */
	copy(): Cut {
		const parts = new Map(Array.from(this.parts, ([note, part]) => [note, { ...part }]));
		return Object.assign(new Cut(this.todos, []), { text: this.text, areItems: this.areItems, parts });
	}

	follow(note: Note, transition: () => Transition | null): void {
		const part = this.parts.get(note);
		const told = part && transition();
		if (!part || !told) return;
		const { follow } = transitionSince(part.seen.outline, told.after, told);
		const isBack = part.whole?.outline.doc.eq(told.after.doc);
		const nodes = part.whole && isBack ? part.whole.nodes : part.seen.nodes.flatMap((node) => follow(node) ?? []);
		if (isBack) part.whole = undefined;
		else if (nodes.length < part.seen.nodes.length) part.whole ??= part.seen;
		part.seen = subtreesOf(told.after, nodes);
	}

	/** Returns the roots that were cut from a note, in any text of it. */
	rootsIn(note: NoteName, outline: Outline): readonly number[] {
		const part = this.parts.get(note as Note);
		if (!part || part.seen.outline === outline) return part?.seen.nodes ?? [];
		if (part.found?.outline !== outline) {
			const located = locate(part.seen, outline);
			part.found = { outline, nodes: located.ok ? located.nodes : [] };
		}
		return part.found.nodes;
	}

	/** Resolves to the rows as they are now, or to null if any of them is gone or is no longer what was cut. */
	async unchanged(store: NoteStore): Promise<NoteNodes[] | null> {
		const sources = [];
		for (const [note, { text }] of this.parts) {
			const outline = await store.read(note);
			if (!outline.ok) return null;
			const source = { note, seen: { outline, nodes: this.rootsIn(note, outline) } };
			if (essence(copiedText(this.todos.subtreesOf(source))) !== essence(text)) return null;
			sources.push(source);
		}
		return sources;
	}
}
