import type { TFile } from 'obsidian';
import { outermost } from '../../core/operations/nodes';
import type { Outline } from '../../core/outline/outline';
import type { Group } from '../../core/rows/row-id';
import { labelOf } from '../../core/rows/row-text';
import { locate } from '../../core/tracking/locate';
import { groupBy } from '../../core/util/groups';
import { ascending } from '../../core/util/sorted';
import type { NoteNodes } from '../../vault/note-writer';

export interface CargoPart extends NoteNodes {
	readonly note: TFile;
	/** They were picked up under this day or tag. */
	readonly group: Group | null;
}

/** A cargo is what a drag carries: some items or some sections, of one note or of many. */
export class Cargo {
	/** This has one part for each note. */
	readonly byNote: ReadonlyMap<TFile, CargoPart>;
	readonly areItems: boolean;
	readonly count: number;
	readonly firstNote: TFile;
	readonly name: string;
	private readonly found = new WeakMap<Outline, readonly number[]>();

	constructor(
		/** This has one part for each note and group, and at least one. */
		readonly parts: readonly CargoPart[],
		/** This is said if it goes to another note, since more goes along than was shown. */
		readonly warning: string | null = null,
	) {
		const notes = groupBy(parts, ({ note }) => note);
		this.byNote = new Map(Array.from(notes, ([note, own]) => [note, joined(note, own)]));
		const roots = [...this.byNote.values()].flatMap(({ note, seen: { outline, nodes } }) =>
			outermost(outline, nodes).map((node) => ({ note, outline, node })),
		);
		const [first] = roots;
		if (!first) throw new Error('A drag needs a node.');
		this.count = roots.length;
		this.firstNote = first.note;
		this.areItems = first.outline.isItem(first.node);
		this.name =
			roots.length > 1
				? `${roots.length} ${this.areItems ? 'items' : 'sections'}`
				: labelOf(first.outline, first.node, () => '').trim();
	}

	get notes(): TFile[] {
		return [...this.byNote.keys()];
	}

	isAllFrom(note: TFile): boolean {
		return this.byNote.size === 1 && this.byNote.has(note);
	}

	/** Returns the outermost of its nodes in any text of a note. Each text is searched once. */
	rootsIn(note: TFile, outline: Outline): readonly number[] {
		const part = this.byNote.get(note);
		if (!part) return [];
		let roots = this.found.get(outline);
		if (!roots) {
			const located = locate(part.seen, outline);
			roots = outermost(outline, located.ok ? located.nodes : []);
			this.found.set(outline, roots);
		}
		return roots;
	}
}

function joined(note: TFile, parts: readonly CargoPart[]): CargoPart {
	const [{ seen, group }] = parts as [CargoPart];
	const nodes = ascending(parts.flatMap((part) => part.seen.nodes));
	return { note, seen: { outline: seen.outline, nodes }, group: parts.length > 1 ? null : group };
}
