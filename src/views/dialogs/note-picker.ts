import { normalizePath, type App, type SearchResult, type TFile } from 'obsidian';
import { withoutExtension } from '../../core/text/paths';
import { newNotePath } from '../../vault/note-names';
import { Picker, type Found } from './picker';

export type NoteChoice = { note: TFile } | { newPath: string };

/** Asks for a note: the current one, any other with the latest first, or a new one with the name that was typed. */
export class NotePicker extends Picker<TFile | string> {
	protected readonly items = this.app.vault.getMarkdownFiles();

	constructor(
		app: App,
		private readonly current: TFile | null,
		private readonly onChoice: (choice: NoteChoice) => void,
	) {
		super(app, 'Move to which note? Type a new name to create one');
		this.emptyStateText = 'No note matches, and that cannot be the name of a new one.';
	}

	override renderSuggestion(found: Found<TFile | string>, el: HTMLElement): void {
		el.addClass('todo-outliner-suggestion');
		super.renderSuggestion(found, el.createDiv());
		const hint = typeof found.item === 'string' ? 'New note' : found.item === this.current && 'Current note';
		if (hint) el.createDiv({ cls: 'todo-outliner-suggestion-hint', text: hint });
	}

	protected textOf(item: TFile | string): string {
		return withoutExtension(typeof item === 'string' ? item : item.path);
	}

	protected choose(item: TFile | string): void {
		this.onChoice(typeof item === 'string' ? { newPath: item } : { note: item });
	}

	protected override matcherFor(query: string): (text: string) => SearchResult | null {
		return super.matcherFor(withoutExtension(query));
	}

	protected override weightOf(file: TFile): number {
		return file === this.current ? Number.MAX_SAFE_INTEGER : file.stat.mtime;
	}

	protected override extrasFor(query: string): string[] {
		const typed = newNotePath(query, this.app.fileManager.getNewFileParent(this.current?.path ?? '').path);
		const path = typed && normalizePath(typed);
		const lowerCase = path?.toLowerCase();
		const isTaken = ({ path: other }: TFile) => other.length === path?.length && other.toLowerCase() === lowerCase;
		return path && !this.items.some(isTaken) ? [path] : [];
	}
}
