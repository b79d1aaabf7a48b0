import type { Outline } from '../core/outline/outline';
import { labelOf } from '../core/rows/row-text';
import { headingTexts } from '../core/tasks/headings';
import { fold } from '../core/text/fold';
import { addToGroup } from '../core/util/groups';
import { ascending } from '../core/util/sorted';

export const PATH_SEPARATOR = ' > ';
const ORDINAL = /^(?:(.*\S) +)?\[([1-9]\d*)\]$/;

/** People part headings as the picker does, as a link does, or as they would folders. */
const evenPath = (path: string) =>
	path
		.split(/[>›#/]/)
		.map((part) => part.trim())
		.filter(Boolean)
		.join('>');

const pathKey = (path: string) => evenPath(fold(path));
const textKey = (text: string) => fold(text).trim();
const withoutHashes = (typed: string) => typed.replace(/^#+\s+/, '');

/** Names a note's headings by their paths, such as `Work > Later`. The second of two with one path is `Later [2]`. */
export class HeadingPaths {
	private readonly all: readonly number[];
	private readonly byText = new Map<string, number[]>();
	/** These are the texts as rows show them, without markup or comments. */
	private readonly byLabel = new Map<string, number[]>();
	private readonly byPath = new Map<string, number[]>();

	constructor(private readonly outline: Outline) {
		this.all = [...outline.headings()];
		for (const heading of this.all) {
			addToGroup(this.byText, textKey(outline.nodeText(heading)), heading);
			addToGroup(this.byLabel, textKey(labelOf(outline, heading)), heading);
			for (const key of new Set(this.pathsTo(heading).map(pathKey))) addToGroup(this.byPath, key, heading);
		}
	}

	/** Returns the headings that a text or the end of a path could mean. An exact spelling wins, unless a number is given. */
	find(typed: string): readonly number[] {
		const named = this.named(typed);
		const [, path, ordinal] = (!named.length && ORDINAL.exec(typed)) || [];
		if (ordinal === undefined) {
			const exact = named.filter((heading) => this.isSpelled(heading, typed));
			return exact.length ? exact : named;
		}
		return (path === undefined ? this.all : this.named(path)).slice(Number(ordinal) - 1, Number(ordinal));
	}

	/** Returns the path by which `find` gives this heading alone. One that no path tells, such as an empty one, has its number. */
	nameOf(heading: number): string {
		const path = headingTexts(this.outline, heading).join(PATH_SEPARATOR).trim();
		const names = path ? [path, `${path} [${this.named(path).indexOf(heading) + 1}]`] : [];
		return names.find((name) => this.find(name).join() === `${heading}`) ?? `[${this.all.indexOf(heading) + 1}]`;
	}

	/** Returns the paths that lead to a heading from each heading above it. */
	private pathsTo(heading: number): string[] {
		const texts = headingTexts(this.outline, heading);
		return texts.slice(0, -1).map((_, index) => texts.slice(index).join(PATH_SEPARATOR));
	}

	private isSpelled(heading: number, typed: string): boolean {
		return (
			[typed, withoutHashes(typed)].includes(this.outline.nodeText(heading)) ||
			this.pathsTo(heading).map(evenPath).includes(evenPath(typed))
		);
	}

	private named(typed: string): readonly number[] {
		const own = this.byText.get(textKey(typed)) ?? this.byText.get(withoutHashes(textKey(typed))) ?? [];
		const below = this.byPath.get(pathKey(typed)) ?? [];
		// A heading that is literally `A/B` comes before B under A, unless it is spelled as `nameOf` spells a path.
		if (!own.length && !below.length) return this.byLabel.get(withoutHashes(textKey(typed))) ?? [];
		if (!own.length || !below.length) return own.length ? own : below;
		return typed.includes(PATH_SEPARATOR) ? ascending([...own, ...below]) : own;
	}
}
