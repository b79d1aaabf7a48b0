import type { App } from 'obsidian';
import { distinctTags, isValidTag } from '../../core/tags/tag-names';
import { isSameName } from '../../core/text/fold';
import { countTags } from '../../obsidian/vault-tags';
import { Picker } from './picker';

/** Asks for one of the vault's tags, or for a new one. */
export class TagPicker extends Picker<string> {
	private readonly counts: ReadonlyMap<string, number>;
	protected readonly items: readonly string[];
	/** What was typed comes first, so that Enter never gives another tag that only resembles it. */
	protected override readonly matchesAboveExtras = 0;

	constructor(
		app: App,
		protected readonly choose: (tag: string) => void,
	) {
		super(app, 'Which tag?');
		this.counts = countTags(app);
		this.items = distinctTags([...this.counts.keys()]);
		this.emptyStateText = 'That is not a tag. A tag has no spaces, and is more than a number.';
	}

	protected textOf(tag: string): string {
		return tag;
	}

	protected hintOf(tag: string): string | undefined {
		return this.counts.has(tag) ? undefined : 'New tag';
	}

	protected isHidden(tag: string, query: string): boolean {
		return isSameName(tag, withHash(query));
	}

	protected extrasFor(query: string): string[] {
		const typed = withHash(query);
		return isValidTag(typed) ? [this.items.find((tag) => isSameName(tag, typed)) ?? typed] : [];
	}

	protected override weightOf(tag: string): number {
		return this.counts.get(tag) ?? 0;
	}
}

const withHash = (query: string) => query.replace(/^#?/, '#');
