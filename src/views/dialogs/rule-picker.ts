import { SuggestModal, type App } from 'obsidian';
import { WEEKDAYS } from '../../core/dates/english-names';
import type { FieldValues } from '../../core/dates/fields';
import { comingDays, usualRules } from '../../core/repeats/new-series';
import { RULE_ADVERBS, ruleInWords } from '../../core/repeats/rule-words';
import { capitalised } from '../../core/text/capitalised';
import { fold } from '../../core/text/fold';
import { readDate, shortDate } from '../../obsidian/dates';
import { hint } from '../../ui/notices';
import { PICKER_INSTRUCTIONS, startingWith, withHint, type Named } from './picker';

interface RuleChoice extends Named {
	/** The words are null for no repeat. */
	words: string | null;
	/** A rule with no days can never fire. */
	days: string[];
}

export interface RuleQuestion {
	/** These are the fields of each todo. The days that are shown are the first one's. */
	todos: readonly FieldValues[];
	today: string;
	choose(words: string | null): unknown;
}

const SHOWN_DAYS = 3;
const NEVER = 'That day never comes, so the todo would never repeat.';
const NO_REPEAT: RuleChoice = {
	label: 'No repeat',
	synonyms: ['none', 'never', 'clear', 'remove', 'stop'],
	words: null,
	days: [],
};

const WHOLE_WORDS = [...RULE_ADVERBS, ...WEEKDAYS.map((day) => `every ${capitalised(day)}`)].map((label) => ({
	label,
}));

const isNever = ({ words, days }: RuleChoice) => words !== null && !days.length;

/** Asks for a rule, and shows the next days that each choice means. It answers at once, so Enter never meets an old list. */
export class RulePicker extends SuggestModal<RuleChoice> {
	private readonly current: string | undefined;
	private readonly usual: readonly RuleChoice[];

	constructor(
		app: App,
		private readonly question: RuleQuestion,
	) {
		super(app);
		this.setPlaceholder('Repeat when? Such as weekly, or every 3 days');
		this.setInstructions(PICKER_INSTRUCTIONS);
		this.emptyStateText = 'That is not a rule. Try “every Friday”, “every 3 days” or “every month on the 1st”.';
		const { todos, today } = question;
		const rules = new Set(todos.map(({ repeat }) => repeat));
		this.current = rules.size === 1 ? [...rules][0] : undefined;
		// The rule that the todos have comes first, so that a stray Enter keeps it.
		const offered = new Set([...(this.current ? [this.current] : []), ...usualRules(todos, today)]);
		const choices = Array.from(offered, (words) => this.choiceOf(words));
		// The list is longer than the dialog, and the way to stop a series must be in sight.
		choices.splice(this.current ? 1 : choices.length, 0, NO_REPEAT);
		this.usual = choices;
	}

	/** The typed rule comes before those that only start with it, as "every week" does before "every weekday". */
	getSuggestions(query: string): RuleChoice[] {
		const found = startingWith(query, this.usual);
		const typed = ruleInWords(query);
		// On the way to "every month", `every mo` does not mean Mondays.
		const isUnfinished = found.length > 0 && /\b[a-z]{2}$/i.test(query);
		if (isUnfinished) return found;
		if (typed.ok) {
			const others = found.filter(({ label }) => fold(label) !== fold(typed.words));
			return [this.choiceOf(typed.words), ...others];
		}
		const label = query.trim();
		if (typed.problem === 'never') return [{ label, words: label, days: [] }];
		return found.length ? found : this.completionsOf(query);
	}

	/** On the way to a rule, as with `weekl` or `every frid`, the list shows where the word leads. */
	private completionsOf(query: string): RuleChoice[] {
		const rules = startingWith(query, WHOLE_WORDS).map(({ label }) => ruleInWords(label));
		return [...new Set(rules.flatMap((rule) => (rule.ok ? rule.words : [])))].map((words) => this.choiceOf(words));
	}

	renderSuggestion(choice: RuleChoice, el: HTMLElement): void {
		const { today } = this.question;
		withHint(el.createDiv(), choice.words === this.current ? 'Current' : undefined).setText(choice.label);
		if (isNever(choice)) el.createEl('small', { cls: 'mod-warning', text: NEVER });
		// The line may break between two days, but not within one.
		for (const [index, day] of choice.days.entries()) {
			const text = `${readDate(day).format('ddd')}, ${shortDate(day, today)}`;
			const end = index < choice.days.length - 1 ? ' ·' : '';
			el.createEl('small', { cls: 'todo-outliner-suggestion-hint', text: text + end });
			el.appendText(' ');
		}
	}

	/** The picker stays open for a rule that cannot be taken, so that its words can be mended. */
	override selectSuggestion(choice: RuleChoice, event: MouseEvent | KeyboardEvent): void {
		if (isNever(choice)) hint(NEVER);
		else super.selectSuggestion(choice, event);
	}

	onChooseSuggestion({ words }: RuleChoice): void {
		this.question.choose(words);
	}

	private choiceOf(words: string): RuleChoice {
		const { todos, today } = this.question;
		const days = comingDays(todos[0] ?? {}, words, today, SHOWN_DAYS);
		// Any word finds a rule, as `when` does all those that count from the tick.
		const synonyms = words.split(' ').map((_, index, all) => all.slice(index).join(' '));
		return { label: capitalised(words), synonyms, words, days };
	}
}
