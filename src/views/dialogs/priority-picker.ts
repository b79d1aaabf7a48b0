import { SuggestModal, type App } from 'obsidian';
import { PRIORITY_SIGNS, type Priority } from '../../core/inline/field';
import { capitalised } from '../../core/text/capitalised';
import { PICKER_INSTRUCTIONS, startingWith, withHint, type Named } from './picker';

interface PriorityChoice extends Named {
	priority: Priority | null;
}

export interface PriorityQuestion {
	/** All the todos have this priority, or with null none. It is undefined if they differ. */
	current: string | null | undefined;
	choose(priority: Priority | null): unknown;
}

const CHOICES: readonly PriorityChoice[] = [
	...(Object.keys(PRIORITY_SIGNS) as Priority[]).map((priority) => ({
		label: capitalised(priority),
		synonyms: [`!${priority}`],
		priority,
	})),
	{ label: 'No priority', synonyms: ['none', 'normal', 'clear', 'remove'], priority: null },
];

export class PriorityPicker extends SuggestModal<PriorityChoice> {
	constructor(
		app: App,
		private readonly question: PriorityQuestion,
	) {
		super(app);
		this.setPlaceholder('Which priority? Such as high, or none');
		this.setInstructions(PICKER_INSTRUCTIONS);
		this.emptyStateText = 'That is not a priority. Try “high”, “low” or “none”.';
	}

	getSuggestions(query: string): PriorityChoice[] {
		const found = startingWith(query, CHOICES);
		// The shorter name comes first, so that `high` is not taken for the start of "Highest".
		if (/\w/.test(query)) return found.sort((a, b) => a.label.length - b.label.length);
		// The priority that the todos have comes first, so that a stray Enter keeps it.
		const isKept = ({ priority }: PriorityChoice) => Number(priority !== null && priority === this.question.current);
		return found.sort((a, b) => isKept(b) - isKept(a));
	}

	renderSuggestion({ label, priority }: PriorityChoice, el: HTMLElement): void {
		withHint(el, priority === this.question.current ? 'Current' : undefined).setText(label);
	}

	onChooseSuggestion({ priority }: PriorityChoice): void {
		this.question.choose(priority);
	}
}
