import { AbstractInputSuggest, type App, type TFile } from 'obsidian';
import { fold, isSameName } from '../../core/text/fold';
import { withoutExtension } from '../../core/text/paths';
import { asSuggestInput } from '../../obsidian/private-api';
import { countTags } from '../../obsidian/vault-tags';
import { isComposing } from '../../ui/key-events';
import { bestMatches, type Found } from './best-matches';
import { fuzzyMatcher, renderMatch } from './fuzzy-search';

const LIMIT = 20;
const OPEN_LINK = /\[\[([^[\]|#^\n]*)$/;
/** A number after `#` is no tag. */
const TAG_SO_FAR = /(#(?!\d+$)[^\s#!-,.:-@[-^`{-~]*)$/.source;
const OPEN_TAG = new RegExp(`(?:^|\\s)${TAG_SO_FAR}`);
const OPEN_FILTER_TAG = new RegExp(`(?:^|\\s)-?${TAG_SO_FAR}`);

type Suggestion = Found<TFile | string>;

const textOf = (item: TFile | string) => (typeof item === 'string' ? item : withoutExtension(item.path));

/** Suggests notes after `[[`, and tags after `#`, in a field for a todo's text. A filter gets only tags. */
export class TextSuggest extends AbstractInputSuggest<Suggestion> {
	/** A field that opens with a tag at its end suggests nothing, so that Enter means what it usually does. */
	private hasTyped = false;
	/** This counts each tag's uses. It is kept while the field has the focus. */
	private tags: Map<string, number> | undefined;

	private readonly folds = new Map<string, string>();
	private readonly drawn = new Map<HTMLElement, Suggestion>();

	/** `sourcePath` returns the note that the text is for. It is null for a filter. */
	constructor(
		app: App,
		private readonly field: HTMLInputElement | HTMLTextAreaElement,
		private readonly sourcePath: (() => string) | null,
	) {
		super(app, asSuggestInput(field));
		field.addEventListener('input', () => (this.hasTyped = true), { capture: true });
		// Tab completes, as it does in the editor's suggestions.
		this.scope.register([], 'Tab', (event) => {
			if (isComposing(event)) return undefined;
			const [, selected] = [...this.drawn].find(([el]) => el.hasClass('is-selected')) ?? [];
			if (selected) this.selectSuggestion(selected);
			return false;
		});
		field.addEventListener('blur', () => {
			this.tags = undefined;
			this.folds.clear();
			this.dismiss();
		});
	}

	/** Closes the suggestions until more is typed. */
	dismiss(): void {
		this.hasTyped = false;
		this.close();
	}

	renderSuggestion(suggestion: Suggestion, el: HTMLElement): void {
		this.drawn.set(el, suggestion);
		renderMatch(el, textOf(suggestion.item), suggestion.match);
	}

	override selectSuggestion({ item }: Suggestion): void {
		const { field, typed } = this;
		this.dismiss();
		// The cursor may have been moved away since the suggestions were made.
		if (!typed || typed.isTag !== (typeof item === 'string')) return;
		const rest = field.value.slice(typed.to);
		const to = typed.to + ((typed.isTag ? /^[^\s,.;:!?)]*/ : /^(?:[^[\]\n]*\]\])?/).exec(rest)?.[0].length ?? 0);
		const text =
			typeof item === 'string'
				? item + (to < field.value.length ? '' : ' ')
				: this.app.fileManager.generateMarkdownLink(item, this.sourcePath?.() ?? '');
		field.setRangeText(text, typed.from, to, 'end');
		// The field's labels and height follow its text.
		field.dispatchEvent(new InputEvent('input', { bubbles: true }));
		this.dismiss();
	}

	protected getSuggestions(): Suggestion[] {
		this.drawn.clear();
		const typed = this.hasTyped && this.typed;
		if (!typed) return [];
		return typed.isTag ? this.findTags(typed.query) : this.findNotes(typed.query);
	}

	/** Returns the link or the tag that is being typed before the cursor. */
	private get typed(): { isTag: boolean; query: string; from: number; to: number } | null {
		const to = this.field.selectionEnd ?? 0;
		const before = this.field.value.slice(0, to);
		const link = this.sourcePath && OPEN_LINK.exec(before);
		if (link) return { isTag: false, query: link[1] ?? '', from: link.index, to };
		const openTag = this.sourcePath ? OPEN_TAG : OPEN_FILTER_TAG;
		const tag = /\[\[[^\]]*$/.test(before) ? undefined : openTag.exec(before)?.[1];
		return tag ? { isTag: true, query: tag, from: to - tag.length, to } : null;
	}

	private findNotes(query: string): Suggestion[] {
		const matcher = fuzzyMatcher(query.trim(), this.folds);
		return bestMatches({
			items: this.app.vault.getMarkdownFiles(),
			limit: LIMIT,
			match: (file) => matcher(textOf(file)),
			weightOf: ({ stat }) => stat.mtime,
		});
	}

	/** Only the start of a tag finds it, and a whole one finds nothing, so that Enter seldom changes what was typed. */
	private findTags(query: string): Suggestion[] {
		const tags = (this.tags ??= countTags(this.app));
		const start = fold(query, 'search');
		const items = [...tags.keys()].filter((tag) => fold(tag, 'search').startsWith(start));
		if (items.some((tag) => isSameName(tag, query))) return [];
		return bestMatches({
			items,
			limit: LIMIT,
			match: () => ({ score: 0, matches: [[0, start.length]] }),
			weightOf: (tag) => tags.get(tag) ?? 0,
		});
	}
}
