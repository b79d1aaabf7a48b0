import { FuzzySuggestModal, type App, type FuzzyMatch, type TFile } from 'obsidian';
import { withoutExtension } from '../core/paths';
import { newNotePath } from '../vault/new-note';

export type NoteChoice = { file: TFile } | { newPath: string };

/** Asks for a note: the current one, any other, or a new one with the name that was typed. */
export class NotePicker extends FuzzySuggestModal<NoteChoice> {
	private readonly choices: { file: TFile }[];

	constructor(
		app: App,
		private readonly current: TFile | null,
		private readonly onChoice: (choice: NoteChoice) => void,
	) {
		super(app);
		const others = app.vault.getMarkdownFiles().filter((file) => file !== current);
		this.choices = [...(current ? [current] : []), ...others.sort((a, b) => b.stat.mtime - a.stat.mtime)].map(
			(file) => ({ file }),
		);
		this.emptyStateText = 'No note matches, and that cannot be the name of a new one.';
		this.setPlaceholder('Move to which note? Type a new name to create one');
		this.setInstructions([
			{ command: '↑↓', purpose: 'to navigate' },
			{ command: '↵', purpose: 'to choose' },
			{ command: 'esc', purpose: 'to dismiss' },
		]);
	}

	getItems(): NoteChoice[] {
		return this.choices;
	}

	getItemText(choice: NoteChoice): string {
		return withoutExtension('file' in choice ? choice.file.path : choice.newPath);
	}

	override getSuggestions(query: string): FuzzyMatch<NoteChoice>[] {
		const matches = super.getSuggestions(withoutExtension(query.trim()));
		const newPath = newNotePath(this.app, query, this.current?.path ?? '');
		const lowerCase = newPath?.toLowerCase();
		if (!newPath || this.choices.some(({ file }) => file.path.toLowerCase() === lowerCase)) return matches;
		return [...matches.slice(0, this.limit - 1), { item: { newPath }, match: { score: 0, matches: [] } }];
	}

	override renderSuggestion(match: FuzzyMatch<NoteChoice>, el: HTMLElement): void {
		el.addClass('todo-outliner-suggestion');
		super.renderSuggestion(match, el.createDiv());
		const { item } = match;
		const hint = 'newPath' in item ? 'New note' : item.file === this.current && 'Current note';
		if (hint) el.createDiv({ cls: 'todo-outliner-suggestion-hint', text: hint });
	}

	onChooseItem(choice: NoteChoice): void {
		this.onChoice(choice);
	}
}
