// This file reads the lists that other apps put on the clipboard as HTML.
import { htmlToMarkdown } from 'obsidian';
import { isOutlineText, type Pasted } from '../../core/clipboard/pasted-text';
import { MAX_NOTE_SIZE } from '../../core/outline/limits';

export interface ClipboardContent {
	text: string;
	/** This is empty if there is no rich text. */
	html: string;
	/** It was pasted where todos are typed, so a plain list is meant as todos too. */
	areTodos?: boolean;
}

const LIST = 'ul, ol';
const BOX = '[role=checkbox], [data-checked], [data-list$=checked], input[type=checkbox]';
const TICKED = '[aria-checked=true], [data-checked=true], [data-list=checked], [checked]';

/** Returns the text to read a paste from. The plain text serves, unless only the HTML shows a list or its nesting. */
export function pastedOf({ text, html }: ClipboardContent): Pasted {
	const isOutline = isOutlineText(text);
	const isEnough =
		isOutline &&
		(/^[ \t]+(?:[-*+]|\d+[.)]) |^#/m.test(text) || !/<li[^>]+(?:level|indent)|<[ou]l[^]*?<[ou]l/i.test(html));
	if (isEnough || !/<li[\s>]/i.test(html) || Math.max(text.length, html.length) > MAX_NOTE_SIZE) return { text };
	// A parsed document runs no script and loads nothing.
	const { body } = new DOMParser().parseFromString(html, 'text/html');
	for (const el of body.querySelectorAll('script, style, li[role=checkbox] > img')) el.remove();
	for (const link of body.querySelectorAll('a[href^="javascript:" i]')) link.removeAttribute('href');
	// Google Docs wraps all that it copies in a bold tag that is styled not to be bold.
	for (const el of body.querySelectorAll('b[id^=docs-internal]')) el.replaceWith(...el.childNodes);
	nestLists(body);
	if (isOutline && !body.querySelector('li li')) return { text };
	markCheckboxes(body);
	return { text: htmlToMarkdown(body.innerHTML), isConverted: true };
}

/** Some apps put a sublist beside its item, and some write one flat list whose items name their level. */
function nestLists(body: HTMLElement): void {
	for (const list of body.querySelectorAll(`:is(${LIST}) > :is(${LIST})`)) list.previousElementSibling?.append(list);
	for (const list of body.querySelectorAll(LIST)) {
		const open: { item: Element; level: number; sublist?: Node }[] = [];
		for (const item of [...list.children]) {
			const named = item.getAttribute('aria-level') ?? /indent-(\d+)/.exec(item.className)?.[1];
			const level = Number(named ?? 0);
			while ((open.at(-1)?.level ?? -1) >= level) open.pop();
			const parent = open.at(-1);
			if (parent) (parent.sublist ??= parent.item.appendChild(list.cloneNode())).appendChild(item);
			open.push({ item, level });
		}
	}
}

function markCheckboxes(body: HTMLElement): void {
	const ticked = new Map<Element | null, boolean>();
	for (const box of body.querySelectorAll(BOX)) {
		const item = box.closest('li');
		ticked.set(item, ticked.get(item) === true || box.matches(TICKED));
		if (box.matches('input')) box.remove();
	}
	for (const [item, isTicked] of ticked) {
		const walker = item && body.ownerDocument.createTreeWalker(item, NodeFilter.SHOW_TEXT);
		while (walker?.nextNode() && !walker.currentNode.nodeValue?.trim());
		// The mark goes into the block of the item's first words, but outside their formatting.
		(walker?.currentNode.parentElement?.closest('p, div, li') ?? item)?.prepend(isTicked ? '☑ ' : '☐ ');
	}
}
