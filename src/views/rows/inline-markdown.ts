import { Component, Keymap, MarkdownRenderer, Notice, parseLinktext, type App } from 'obsidian';
import { localDay } from '../../core/dates/days';
import type { CardDates } from '../../core/inline/card-dates';
import { rowSource, type Held } from '../../core/inline/row-source';
import { tokenize } from '../../core/inline/tokenize';
import { openSearch, readLink } from '../../obsidian/private-api';
import { reportAs } from '../../ui/notices';
import { showHeld, type ShownChip } from './held-parts';

/** Shows one line of Markdown in an element. If the renderer fails or gives nothing, the plain words are shown. */
export class InlineMarkdown {
	/** This component owns what the renderer made. A render that ends under an earlier owner is discarded. */
	private owner: Component | null = null;
	private source: { text: string; path: string; cards?: CardDates; held: Held[]; today: string } | null = null;

	constructor(
		private readonly app: App,
		private readonly el: HTMLElement,
		private readonly onShown: (plainText: string, chips: readonly ShownChip[]) => void,
	) {}

	set(text: string, path: string, cards: CardDates): void {
		const { source } = this;
		const isSame = text === source?.text && path === source.path && cards === source.cards;
		if (isSame && (!source.held.length || source.today === localDay())) return;
		// While someone types, the last rendering stands in for the next, so that the row does not flicker.
		const hasStandIn = this.owner !== null;
		this.dispose();
		const { markdown, plain, needsRenderer, held } = rowSource(tokenize(text, cards));
		this.source = { text, path, cards, held, today: held.length ? localDay() : '' };
		if (!needsRenderer || !hasStandIn) this.show([plain]);
		if (needsRenderer) void this.render(markdown, plain, path);
	}

	/** Shows the name of a group, or that of a note with its folder dimmed. */
	setName(words: string, folder = ''): void {
		const text = `${folder}/${words}`;
		if (text === this.source?.text && !this.source.path) return;
		this.dispose();
		this.source = { text, path: '', held: [], today: '' };
		const name = createSpan({ text: words });
		this.show(folder ? [createSpan({ cls: 'todo-outliner-folder', text: `${folder}/` }), name] : [name]);
	}

	dispose(): void {
		this.owner?.unload();
		this.owner = this.source = null;
	}

	private async render(text: string, plain: string, path: string): Promise<void> {
		const owner = (this.owner = new Component());
		owner.load();
		let content: (Node | string)[] = [plain];
		try {
			const rendered = createDiv();
			await MarkdownRenderer.render(this.app, text, rendered, path, owner);
			const paragraph = rendered.querySelector('p') ?? rendered;
			for (const link of paragraph.findAll('a')) this.prepareLink(link, path);
			if (paragraph.textContent?.trim() || paragraph.childElementCount) content = Array.from(paragraph.childNodes);
		} catch (error) {
			console.error('Todo Outliner could not render a row, and shows its plain words.', error);
		}
		if (owner === this.owner) this.show(content);
	}

	private prepareLink(link: HTMLElement, sourcePath: string): void {
		link.tabIndex = -1;
		const { kind, target } = readLink(link);
		if (kind !== 'note') return;
		const { path } = parseLinktext(target);
		link.toggleClass('is-unresolved', path !== '' && !this.app.metadataCache.getFirstLinkpathDest(path, sourcePath));
	}

	private show(content: (Node | string)[]): void {
		const { firstChild, lastChild } = this.el;
		const [text] = content;
		// The existing text node is reused, which costs each keystroke less than a new node would.
		if (typeof text === 'string' && firstChild === lastChild && firstChild?.nodeType === Node.TEXT_NODE)
			firstChild.nodeValue = text;
		else this.el.replaceChildren(...content);
		const chips = this.source?.held.length ? showHeld(this.el, this.source.held, this.source.today) : [];
		this.onShown(this.el.textContent?.replace(/[ \t\n]+/g, ' ').trim() ?? '', chips);
	}
}

/** Follows an internal link or a tag, which Obsidian ignores in a plugin's view. It opens external links itself. */
export function followLink(app: App, link: HTMLElement, sourcePath: string, event: MouseEvent): void {
	const { kind, target } = readLink(link);
	if (kind === 'external') return;
	event.preventDefault();
	if (kind === 'tag') {
		if (!openSearch(app, `tag:${target}`)) new Notice('Turn on the search core plugin to look up tags.');
	} else {
		app.workspace
			.openLinkText(target, sourcePath, Keymap.isModEvent(event))
			.catch(reportAs(`Could not open ${target}.`));
	}
}
