// This file thins out a row under a group: its labels go to a line of their own, less those that the group says.
import { setIcon } from 'obsidian';
import { localDay } from '../../core/dates/days';
import type { FieldValues } from '../../core/dates/fields';
import { isDateKey, type Field } from '../../core/inline/field';
import type { Group } from '../../core/rows/row-id';
import { isSameName } from '../../core/text/fold';
import { chipText } from '../labels/chips';
import { wordsInGroup } from '../labels/in-group';
import { removeChip, type ShownChip } from './held-parts';
import { UNSHOWN_CLASS } from './row-chips';

/** Dates come first and marks last, however the todo is written, so that they line up from row to row. */
const ORDER: readonly Field['key'][] = ['start', 'scheduled', 'due', 'completion', 'cancelled', 'repeat', 'priority'];

const isUnshown = (node: Node) => node.instanceOf(HTMLElement) && node.hasClass(UNSHOWN_CLASS);
const isTag = (node: Node) => node.instanceOf(HTMLElement) && node.matches('a.tag');
const isLink = (node: Node) => node.instanceOf(HTMLElement) && node.matches('a');
const textOf = (node: Node) => node.textContent?.trim() ?? '';

/** Takes the labels out of a row's text, and returns those that are worth a place. A text of labels alone keeps them. */
export function takeLabels(textEl: HTMLElement, chips: readonly ShownChip[], group: Group): HTMLElement[] {
	const isLabel = (node: Node) => chips.some(({ el }) => el === node);
	if (!chips.length || Array.from(textEl.childNodes).every((node) => isLabel(node) || !textOf(node))) return [];
	const today = localDay();
	const values: FieldValues = Object.fromEntries(chips.map(({ field }) => [field.key, field.value]));
	const context = { group, values, today, chipText: (field: Field) => chipText(field, today) };
	const apart = chips.filter((chip) => !isInSentence(textEl, chip, isLabel));
	for (const chip of apart) removeChip(chip);
	const ordered = apart.sort((a, b) => ORDER.indexOf(a.field.key) - ORDER.indexOf(b.field.key));
	return ordered.flatMap(({ field, el }) => {
		const words = wordsInGroup(field, context);
		return words === null ? [] : withWords(el, words);
	});
}

/** Without its date, "Meet on 📅 … at the pub" would make no sense. */
function isInSentence(textEl: HTMLElement, { field, el }: ShownChip, isLabel: (node: Node) => boolean): boolean {
	const parts = Array.from(textEl.childNodes);
	const index = parts.indexOf(el);
	const hasWords = (part: Node) =>
		!isLabel(part) && !isTag(part) && /^(?:[.!?]|[,;:(–—\s]*[\p{L}\p{N}])/u.test(textOf(part));
	const next = index < 0 ? undefined : parts.slice(index + 1).find(textOf);
	// A link after a date mostly names the todo's project, and is no more part of the sentence than a tag.
	const goesOn = next !== undefined && !isLink(next) && hasWords(next);
	return isDateKey(field.key) && goesOn && parts.slice(0, index).some(hasWords);
}

/** As with a row's aside, these words differ from those in its name. So they are drawn, and the text is a hidden copy. */
function withWords(chip: HTMLElement, words: string): HTMLElement {
	if (!chip.hasClass('has-icon')) {
		if (words !== chip.textContent) chip.title = textOf(chip);
		chip.setAttr('data-words', words);
		chip.replaceChildren(createSpan({ text: words }));
	}
	chip.lastElementChild?.addClass('todo-outliner-spoken');
	// A bare date is a deadline everywhere else, so a plan has a mark.
	if (chip.dataset.field === 'scheduled')
		setIcon(chip.createSpan({ cls: 'todo-outliner-plan-mark', prepend: true }), 'hourglass');
	return chip;
}

/** A tag within the text leaves its words there, without any size, so that the text still reads as the row's name does. */
function takeOut(textEl: HTMLElement, part: ChildNode): void {
	const around = textEl.doc.createRange();
	around.selectNodeContents(textEl);
	around.setEndBefore(part);
	const endsWord = /\S$/.test(around.toString());
	around.selectNodeContents(textEl);
	around.setStartAfter(part);
	if (endsWord || around.toString().trim()) part.replaceWith(createSpan({ cls: UNSHOWN_CLASS, text: textOf(part) }));
	else part.remove();
}

/**
 * Gives the words after a link or other markup an element of their own. A check of the row's name against its visible
 * text goes by elements, and would else take those words to be in sight although the link before them is cut off.
 */
export function wrapLaterWords(el: Element): void {
	for (const child of Array.from(el.childNodes)) {
		if (child.instanceOf(Element)) wrapLaterWords(child);
		else if (child.previousSibling && textOf(child)) child.replaceWith(createSpan({ text: child.textContent ?? '' }));
	}
}

/** Returns the words that are left of a row's text. */
export function wordsLeftIn(textEl: HTMLElement): string {
	const copy = textEl.cloneNode(true) as HTMLElement;
	for (const unshown of copy.findAll(`.${UNSHOWN_CLASS}`)) unshown.remove();
	return textOf(copy).replace(/\s+/g, ' ');
}

/** Takes a tag out of a row's text, where it stands before or after the sentence and is no part of it. */
export function dropTag(textEl: HTMLElement, tag: string): void {
	const parts = Array.from(textEl.childNodes).filter((part) => textOf(part) && !isUnshown(part));
	const words = parts.filter((part) => !isTag(part));
	const [first, last] = [words[0], words.at(-1)];
	if (!first || !last) return;
	const startsSentence = /^\p{Lu}/u.test(textOf(first));
	const before = startsSentence ? parts.slice(0, parts.indexOf(first)) : [];
	const after = parts.slice(parts.indexOf(last) + 1);
	for (const part of [...before, ...after]) if (isSameName(textOf(part), tag)) takeOut(textEl, part);
}
