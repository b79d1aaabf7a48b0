import { heldIndex, MARK, type Held } from '../../core/inline/row-source';
import { createRowChip } from './row-chips';

/** Replaces each mark in an element by what it stands for. */
export function showHeld(el: HTMLElement, held: readonly Held[], today: string): void {
	const walker = el.doc.createTreeWalker(el, NodeFilter.SHOW_TEXT);
	const texts: Text[] = [];
	while (walker.nextNode()) texts.push(walker.currentNode as Text);
	for (const text of texts) {
		for (const { 0: mark, index } of [...text.data.matchAll(MARK)].reverse()) {
			const part = held[heldIndex(mark)];
			if (part === undefined) continue;
			text.splitText(index + 1);
			text
				.splitText(index)
				.replaceWith(
					typeof part === 'string'
						? part
						: 'code' in part
							? createEl('code', { text: part.code })
							: createRowChip(part, today),
				);
		}
	}
}
