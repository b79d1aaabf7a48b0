import type { Outline } from '../core/outline/outline';
import { folded } from '../core/rows/query';
import { headingTexts } from '../core/tasks/headings';
import { addToGroup } from '../core/util/groups';
import { ascending } from '../core/util/sorted';

const SEPARATOR = ' > ';
const ORDINAL = /^(?:(.*\S) +)?\[([1-9]\d*)\]$/;

/** People part headings as the picker does, as a link does, or as they would folders. */
const pathKey = (path: string) =>
	folded(path)
		.split(/[>›#/]/)
		.map((part) => part.trim())
		.filter(Boolean)
		.join('>');

/** Names a note's headings by their paths, such as `Work > Later`. The second of two with one path is `Later [2]`. */
export class HeadingPaths {
	private readonly all: readonly number[];
	private readonly byText = new Map<string, number[]>();
	private readonly byPath = new Map<string, number[]>();

	constructor(private readonly outline: Outline) {
		this.all = [...outline.headings()];
		for (const heading of this.all) {
			const texts = headingTexts(outline, heading);
			addToGroup(this.byText, folded(outline.nodeText(heading)), heading);
			const endings = texts.slice(0, -1).map((_, index) => pathKey(texts.slice(index).join(SEPARATOR)));
			for (const key of new Set(endings)) addToGroup(this.byPath, key, heading);
		}
	}

	/** Returns the headings that a text or the end of a path could mean. */
	find(typed: string): readonly number[] {
		const named = this.named(typed);
		const [, path, ordinal] = (!named.length && ORDINAL.exec(typed)) || [];
		if (ordinal === undefined) return named;
		return (path === undefined ? this.all : this.named(path)).slice(Number(ordinal) - 1, Number(ordinal));
	}

	/** Returns the path by which `find` gives this heading alone. One that no path tells, such as an empty one, has its number. */
	nameOf(heading: number): string {
		const path = headingTexts(this.outline, heading).join(SEPARATOR).trim();
		const names = path ? [path, `${path} [${this.named(path).indexOf(heading) + 1}]`] : [];
		return names.find((name) => this.find(name).join() === `${heading}`) ?? `[${this.all.indexOf(heading) + 1}]`;
	}

	private named(typed: string): readonly number[] {
		const own = this.byText.get(folded(typed)) ?? this.byText.get(folded(typed.replace(/^#+ +/, ''))) ?? [];
		const below = this.byPath.get(pathKey(typed)) ?? [];
		// A heading that is literally `A/B` comes before B under A, unless it is spelled as `nameOf` spells a path.
		if (!own.length || !below.length) return own.length ? own : below;
		return typed.includes(SEPARATOR) ? ascending([...own, ...below]) : own;
	}
}
