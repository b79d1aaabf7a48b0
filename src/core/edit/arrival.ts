import type { Nodes, Outline } from '../outline/outline';
import { TOP_ITEM_RANK } from '../parse/line';
import { Edit, type Outcome } from './edit';
import { listStep, noteStep, stepOf, subtreeStep } from './indent-step';
import { childIndent, markerNumber, overhang, quotePrefix, readMargin, sameStyle, withNumber } from './margin';
import { incrementAt, markerOf, renumberAfter } from './numbering';
import { reshape } from './reshape';
import type { Slot } from './slot';
import { blankLine, type NewLine } from './splice';

export interface ArrivalOptions {
	/** Pasted text has no style worth keeping, so it takes Obsidian's step in a note that shows none. */
	isPasted: boolean;
}

/** An arrival decides how items are written in their new slot. The items may come from another note. */
export class Arrival {
	private readonly quote: string;
	private readonly indent: string;
	private readonly step: string | null;
	private readonly markers: string[];
	private readonly increment: number;
	private readonly leaving: ReadonlySet<number>;

	/** `indentUnit` is Obsidian's indentation step, which is used if the note shows none of its own. */
	constructor(
		private readonly outline: Outline,
		private readonly slot: Slot,
		private readonly subtrees: Nodes,
		indentUnit: string,
		{ isPasted }: ArrivalOptions = { isPasted: false },
	) {
		const { model, parent, beside } = slot;
		this.leaving = new Set(subtrees.outline === outline ? subtrees.nodes : []);
		this.increment = beside ? incrementAt(outline, beside.item) : incrementAt(subtrees.outline, subtrees.nodes[0] ?? 0);
		this.markers = this.chooseMarkers();
		// A first child in a note that shows no step starts one, which its own children must keep to.
		this.step = this.chooseStep() ?? (isPasted || (parent !== null && model === null) ? indentUnit : null);
		const anchor = model ?? parent;
		const margin = anchor === null ? null : readMargin(outline, anchor);
		if (model !== null) {
			this.quote = margin?.quote ?? '';
			this.indent = this.siblingIndent(model);
		} else {
			this.quote = margin?.indent ? margin.quote : (margin?.quote.replace(/>$/, '> ') ?? slot.quote ?? '');
			this.indent = margin ? childIndent(margin, this.step ?? indentUnit) : '';
		}
	}

	get quotes(): number {
		return this.quote.split('>').length - 1;
	}

	/** Returns the lines of the arriving subtree at `index`, rewritten for the slot. */
	subtree(index: number): NewLine[] {
		const { outline: source, nodes: items } = this.subtrees;
		const { parent } = this.slot;
		const item = items[index] ?? 0;
		const ownStep = subtreeStep(source, item);
		const lines = reshape(source, item, {
			quote: this.quote,
			indent: this.indent,
			marker: this.markers[index],
			rank: parent === null ? TOP_ITEM_RANK : this.outline.at(parent).rank + 1,
			step: ownStep === null || ownStep === this.step ? null : this.step,
		});
		if (!this.leaving.size) for (const line of lines) line.origin = null;
		return lines;
	}

	/** Returns all lines to write between the lines `above` and `below`. Adjacent siblings keep their gaps. */
	linesBetween(above: number, below: number): NewLine[] {
		const { outline: source, nodes: items } = this.subtrees;
		const { outline, slot } = this;
		const isSetOff = slot.isSetOff && above >= 0 && outline.at(above).kind !== 'blank';
		const lines = isSetOff ? [blankLine(this.quote)] : [];
		items.forEach((item, index) => {
			const gap = index ? item - source.gapStart(item) : 0;
			if (gap && source.sibling(item, 'up') === items[index - 1])
				for (let count = 0; count < gap; count++) lines.push(blankLine(this.quote));
			for (const line of this.subtree(index)) lines.push(line);
		});
		return lines.concat(this.gapAbove(below));
	}

	/** Renumbers the items that follow the arrived ones. The last arrived item is now on line `last`. */
	renumberFollowers(outline: Outline, last: number): Outcome {
		const number = markerNumber(markerOf(outline, last));
		const isCounting = number !== null && this.increment && this.slot.beside;
		return isCounting ? renumberAfter(outline, last, number + 1) : Edit.none(outline);
	}

	/** Obsidian's reading view, unlike CommonMark, takes a quote or HTML below an item into that item. */
	private gapAbove(line: number): NewLine[] {
		const { outline, slot } = this;
		if (slot.beside || slot.quote || slot.parent !== null || line >= outline.lineCount) return [];
		const { kind, quotes } = outline.at(line);
		return kind === 'raw' || quotes > 0 ? [blankLine(quotePrefix(outline.lineText(line), this.quotes))] : [];
	}

	private chooseMarkers(): string[] {
		const { outline, slot, subtrees } = this;
		if (slot.model === null) return this.ownMarkers();
		const marker = markerOf(outline, slot.model);
		const first = this.firstNumber(marker);
		return subtrees.nodes.map((_, index) => withNumber(marker, first + index * this.increment));
	}

	private ownMarkers(): string[] {
		let previous = '';
		return this.subtrees.nodes.map((item) => {
			const own = markerOf(this.subtrees.outline, item);
			previous = withNumber(own, sameStyle(own, previous) ? (markerNumber(previous) ?? 0) + this.increment : 1);
			return previous;
		});
	}

	private firstNumber(modelMarker: string): number {
		const { beside } = this.slot;
		const number = markerNumber(modelMarker);
		if (!beside || number === null) return 1;
		return beside.side === 'after' ? number + this.increment : number;
	}

	private chooseStep(): string | null {
		const { outline, slot, subtrees } = this;
		const anchor = slot.model ?? slot.parent;
		const ofList = anchor === null ? null : (stepOf(outline, anchor) ?? listStep(outline, anchor));
		const own = this.leaving.size ? subtreeStep(outline, subtrees.nodes[0] ?? 0) : null;
		return ofList ?? own ?? noteStep(outline, slot.line);
	}

	/** Returns the model's indentation, unless the next sibling is indented so much more that it would become a child. */
	private siblingIndent(model: number): string {
		const { outline, subtrees } = this;
		const { indent } = readMargin(outline, model);
		let next = this.slot.beside?.side === 'after' ? outline.sibling(model, 'down') : null;
		while (next !== null && this.leaving.has(next)) next = outline.sibling(next, 'down');
		if (next === null) return indent;
		const last = {
			...readMargin(subtrees.outline, subtrees.nodes.at(-1) ?? 0),
			indent,
			marker: this.markers.at(-1) ?? '',
		};
		const nextIndent = readMargin(outline, next).indent;
		return overhang(last, nextIndent) < 0 ? indent : nextIndent;
	}
}
