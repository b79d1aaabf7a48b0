import { Component, type App, type Modal } from 'obsidian';
import { DoubleClicks } from '../../ui/input/double-clicks';
import type { InputQueue } from '../../ui/input/queue';
import { ChoicePicker, type Choice } from './choice-picker';
import { Confirmation, type Question } from './confirm';
import { DayPicker, type DayQuestion } from './day-picker';
import { PriorityPicker, type PriorityQuestion } from './priority-picker';
import { RulePicker, type RuleQuestion } from './rule-picker';
import { DIALOG_CLASS, strayInDialogs } from './stray-clicks';
import { TagPicker } from './tag-picker';
import { TextPrompt, type Prompt } from './text-prompt';

/** Opens dialogs, and closes those that are still open when the plugin unloads. */
export class Dialogs extends Component {
	readonly doubleClicks = new DoubleClicks(strayInDialogs);
	private readonly modals = new Set<Modal>();
	private isUnloaded = false;

	constructor(
		readonly app: App,
		readonly input: Pick<InputQueue, 'add' | 'handOver'>,
	) {
		super();
	}

	override onload(): void {
		this.register(this.doubleClicks.watchAll(this.app));
	}

	override onunload(): void {
		this.isUnloaded = true;
		for (const modal of this.modals) if (modal.containerEl.isConnected) modal.close();
	}

	/** Opens a dialog. Returns false instead if the plugin has been unloaded. */
	open(modal: Modal): boolean {
		if (this.isUnloaded) return false;
		for (const old of this.modals) if (!old.containerEl.isConnected) this.modals.delete(old);
		this.modals.add(modal);
		modal.containerEl.addClass(DIALOG_CLASS);
		modal.open();
		return true;
	}

	choose(question: string, choices: Choice[]): void {
		this.open(new ChoicePicker(this.app, question, choices));
	}

	pickDay(question: DayQuestion): void {
		this.open(new DayPicker(this.app, question));
	}

	pickPriority(question: PriorityQuestion): void {
		this.open(new PriorityPicker(this.app, question));
	}

	pickRule(question: RuleQuestion): void {
		this.open(new RulePicker(this.app, question));
	}

	pickTag(choose: (tag: string) => void): void {
		this.open(new TagPicker(this.app, choose));
	}

	ask(prompt: Prompt): void {
		this.open(new TextPrompt(this.app, prompt, this.input));
	}

	confirm(question: Question): Promise<boolean> {
		return new Promise((resolve) => this.open(new Confirmation(this.app, question, resolve)));
	}
}
