import { TFile, normalizePath, type App, type SearchResult } from 'obsidian';
import { withoutExtension } from '../../core/text/paths';
import { newNotePath } from '../../vault/note-names';
import type { Choice } from '../dialogs/choice-picker';
import { Picker } from '../dialogs/picker';

export type NoteChoice = { note: TFile } | { newPath: string };

type Item = TFile | Choice;

/** Asks for a note: one of the shortcuts, any note with the latest first, or a new one with the name that was typed. */
export class NotePicker extends Picker<Item> {
	private readonly files = this.app.vault.getMarkdownFiles();
	protected readonly items: Item[];

	constructor(
		app: App,
		private readonly current: TFile | null,
		private readonly onChoice: (choice: NoteChoice) => void,
		shortcuts: readonly Choice[] = [],
	) {
		super(app, 'Move to which note? Type a new name to create one');
		this.emptyStateText = 'No note matches, and that cannot be the name of a new one.';
		this.items = ([] as Item[]).concat(shortcuts, this.files);
	}

	protected textOf(item: Item): string {
		return item instanceof TFile ? withoutExtension(item.path) : item.label;
	}

	protected hintOf(item: Item): string | undefined {
		if (item instanceof TFile) return item === this.current ? 'Current note' : undefined;
		return item.hint;
	}

	/** Only its start finds a shortcut, which would else stand in the way of many a new note's name. */
	protected isHidden(item: Item, query: string): boolean {
		if (item instanceof TFile) return false;
		return item.isDefault === true || !item.label.toLowerCase().startsWith(query.toLowerCase());
	}

	protected choose(item: Item): void {
		if (item instanceof TFile) this.onChoice({ note: item });
		else item.choose();
	}

	protected override matcherFor(query: string): (text: string) => SearchResult | null {
		return super.matcherFor(withoutExtension(query));
	}

	/** The current note is seldom meant, so it comes last unless its name is typed. */
	protected override weightOf(item: Item, query: string): number {
		if (!(item instanceof TFile)) return query ? -1 : Number.MAX_SAFE_INTEGER;
		return item !== this.current ? item.stat.mtime : query ? Number.MAX_SAFE_INTEGER : -1;
	}

	protected extrasFor(query: string): Choice[] {
		const typed = newNotePath(query, this.app.fileManager.getNewFileParent(this.current?.path ?? '').path);
		if (!typed) return [];
		const newPath = normalizePath(typed);
		const lowerCase = newPath.toLowerCase();
		if (this.files.some(({ path }) => path.length === newPath.length && path.toLowerCase() === lowerCase)) return [];
		return [{ label: withoutExtension(newPath), hint: 'New note', choose: () => this.onChoice({ newPath }) }];
	}
}
