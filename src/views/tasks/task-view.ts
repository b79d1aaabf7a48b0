import {
	Component,
	FileView,
	Notice,
	Platform,
	type HoverPopover,
	type Menu,
	type TFile,
	type WorkspaceLeaf,
} from 'obsidian';
import { orThrow } from '../../core/edit/refusal-messages';
import { foreignKind } from '../../core/kinds/recognise';
import type { Outline } from '../../core/outline/outline';
import { goTo } from '../../core/rows/navigation';
import { nodeRow } from '../../core/rows/row-id';
import { RowRule } from '../../core/rows/row-rule';
import { hasTextOutsideTasks } from '../../core/tasks/other-text';
import { hasBody } from '../../core/tasks/task-text';
import { topOfList } from '../../core/tasks/todo-list';
import { linesOf, type Spot } from '../../core/tracking/spot';
import { messageOf } from '../../core/util/error-message';
import { readEphemeralState, replaceView, whenDoneOpening } from '../../obsidian/private-api';
import type { StatusSource } from '../../obsidian/status-source';
import { TASK_VIEW_TYPE, showAs } from '../../obsidian/task-redirect';
import type { SettingsStore } from '../../settings/store';
import { isComposing, isKey } from '../../ui/key-events';
import { addToMenu } from '../../ui/menus';
import { UNTIL_DISMISSED } from '../../ui/notices';
import { addTyped } from '../../vault/typed-todos';
import { TextSuggest } from '../dialogs/text-suggest';
import { Message } from '../panel/message';
import { NoteRows, type NoteRowsNeeds } from '../scopes/note-rows';
import { Panel, type PanelNeeds } from '../panel/panel';
import { loadWhileVisible, scopeFor, takeStrayFocus } from '../panel/panel-view';
import { PhraseLabels, type Entry } from '../phrases/phrase-labels';
import { ListSwitcher } from './list-switcher';
import { TaskActions, taskOpener, type TaskNeeds } from './task-actions';

export const TASK_ICON = 'inbox';

export interface TaskViewNeeds {
	panel: PanelNeeds;
	tasks: TaskNeeds;
	rows: NoteRowsNeeds;
	settings: SettingsStore;
	statuses: Pick<StatusSource, 'current' | 'onChange'>;
}

/** Shows a task file as a list. It has no text of its own to save, since each change goes through `Todos`. */
export class TaskView extends FileView {
	readonly panel: Panel;
	hoverPopover: HoverPopover | null = null;
	private readonly input: HTMLInputElement;
	private readonly suggest: TextSuggest;
	private readonly labels: PhraseLabels;
	private readonly switcher: ListSwitcher;
	private readonly message: Message;
	private readonly rows: NoteRows;
	private readonly live = new Component();
	private readonly otherText: HTMLElement;
	/** The last input in the field was a paste of tasks, which the field's own undo knows nothing of. */
	private paste: { hasArrived: boolean } | null = null;
	/** `examine` last checked this outline, and need not check it again. */
	private examined: Outline | null = null;
	/** This waits until the rows are there. `state` is what Obsidian gave, for the editor if it takes over. */
	private wanted: { spot: Spot; state: unknown } | null = null;

	constructor(
		leaf: WorkspaceLeaf,
		private readonly needs: TaskViewNeeds,
	) {
		super(leaf);
		const { app, contentEl } = this;
		const { settings, statuses } = needs;
		const { dialogs, taskFiles } = needs.tasks;
		const { dragging, dropMoves } = needs.panel;
		contentEl.addClass('todo-outliner-view', 'todo-outliner-tasks');
		this.switcher = new ListSwitcher(
			{ app, dialogs, dragging, dropMoves, settings, statuses, taskFiles },
			contentEl,
			(file) => leaf.openFile(file, { active: true }),
		);
		this.otherText = contentEl.createDiv({ cls: 'todo-outliner-other-text', text: 'This note has other text too. ' });
		this.otherText.createEl('button', { text: 'Show it' }).addEventListener('click', () => void this.editSource());
		this.otherText.hide();
		const adder = contentEl.createEl('label', 'todo-outliner-adder');
		const placeholder = 'Add a task';
		this.input = adder.createEl('input', {
			type: 'text',
			placeholder,
			attr: { 'aria-label': placeholder, dir: 'auto', enterkeyhint: 'enter' },
		});
		this.suggest = new TextSuggest(app, this.input, () => this.file?.path ?? '');
		this.labels = new PhraseLabels(this.input, contentEl, () => settings.current.readDates);
		this.message = new Message(contentEl);
		this.panel = new Panel(needs.panel, contentEl, {
			hoverParent: this,
			meanings: () => ({}),
			takeKey: (event) => this.leaveTopRow(event),
			addElsewhere: () => this.input.focus(),
			hasUnaddedText: () => this.input.matches(':focus') && this.input.value.trim() !== '',
			actionsFor: (part, host) => new TaskActions(needs.tasks, part, host),
			opener: taskOpener(() => this.input.focus()),
		});
		this.rows = new NoteRows(needs.rows, () => this.file, {
			rule: () => this.createRule(),
			replaced: () => this.showRows(),
			changed: (retyped) => this.panel.tree.surface.showChange(retyped),
		});
		this.scope = scopeFor(this.app, (event) => this.handleKey(event));
	}

	getViewType(): string {
		return TASK_VIEW_TYPE;
	}

	override getIcon(): string {
		return TASK_ICON;
	}

	override onPaneMenu(menu: Menu, source: string): void {
		addToMenu(menu, { name: 'Edit source', icon: 'file-code', section: 'pane', run: () => this.editSource() });
		super.onPaneMenu(menu, source);
	}

	override setEphemeralState(state: unknown): void {
		const { spot, wantsFocus } = readEphemeralState(state);
		if (spot) {
			this.wanted = { spot, state };
			this.goToWantedSpot();
		} else if (wantsFocus && !Platform.isMobile && !this.panel.tree.hasFocus) this.input.focus();
	}

	protected override onOpen(): Promise<void> {
		const { live, rows, switcher } = this;
		this.addChild(this.panel);
		this.register(() => this.suggest.dismiss());
		this.register(this.needs.settings.onChange(() => this.followSettings()));
		live.onload = () => [rows, switcher].forEach((each) => live.addChild(each));
		loadWhileVisible(this, live, this.panel.input);
		takeStrayFocus(this, () => this.setEphemeralState({ focus: true }));
		this.addAction('file-code', 'Edit source', () => this.editSource());
		this.registerDomEvent(this.input, 'keydown', (event) => this.handleKey(event) && event.preventDefault());
		this.registerDomEvent(this.input, 'paste', (event) => {
			this.paste = null;
			const paste = { hasArrived: false };
			if (this.panel.clipboard.takeFromField(event, () => (paste.hasArrived = true), topOfList)) this.paste = paste;
		});
		for (const type of ['input', 'blur'] as const) this.registerDomEvent(this.input, type, () => (this.paste = null));
		return Promise.resolve();
	}

	override onLoadFile(): Promise<void> {
		void this.needs.settings.keepRestoredTaskLists();
		this.paste = null;
		this.rows.feed.refresh();
		// Whoever opens a list at a line then finds its rows there, and no late arrival of theirs takes the focus.
		return this.rows.whenShown() ?? Promise.resolve();
	}

	private async editSource(): Promise<void> {
		if (this.file) await showAs(this.leaf, 'markdown', this.file);
	}

	private createRule(): RowRule {
		return new RowRule({ content: this.needs.settings.current.showEmptyHeadings ? 'headings' : 'todos' });
	}

	/** The settings say which headings have rows, and whether the note is still a task file. */
	private followSettings(): void {
		const branch = this.rows.forest.current;
		if (branch) this.rows.giveRule(branch, this.createRule());
		this.examined = null;
		this.labels.refresh();
		this.panel.tree.redraw();
	}

	private showRows(): void {
		const { rows } = this;
		this.panel.show({
			forest: rows.forest,
			hasBody: ({ branch, line }) => hasBody(branch.model.outline, line),
			onDraw: () => {
				const { closed, total } = rows.forest.progress;
				const branch = rows.forest.current;
				this.message.show(branch ? (total ? [] : ['Nothing to do here.']) : this.file ? rows.problem : []);
				if (branch) this.switcher.show(branch.note.path, total - closed);
				if (branch && branch.note === this.file) this.examine(branch.note, branch.model.outline);
			},
		});
		this.goToWantedSpot();
	}

	/** Points out text that the list hides. Leaves for the editor if the note is no task file, as in a restored tab. */
	private examine(file: TFile, outline: Outline): void {
		if (outline === this.examined) return;
		this.examined = outline;
		this.otherText.toggle(hasTextOutsideTasks(outline));
		if (foreignKind(outline) || !this.needs.tasks.taskFiles.includes(file.path)) void this.giveToEditor(file);
	}

	private async giveToEditor(file: TFile, ephemeralState?: unknown): Promise<void> {
		const { leaf } = this;
		await whenDoneOpening(leaf);
		const active = this.app.workspace.getActiveViewOfType(TaskView) === this;
		if (file === this.file)
			await replaceView(leaf, { type: 'markdown', state: { file: file.path }, active }, ephemeralState);
	}

	/** Activates the row that a link or a search hit leads to. If that is text without a row, the editor shows it. */
	private goToWantedSpot(): void {
		const { wanted, panel } = this;
		const branch = panel.forest.current;
		if (!wanted || !branch || branch.note !== this.file) return;
		this.wanted = null;
		const { model } = branch;
		const lines = linesOf(model.outline, wanted.spot);
		const line = lines.find((each) => model.outline.isNode(each) && model.hasRow(each));
		if (line !== undefined) {
			panel.forest.activate(nodeRow(branch, line));
			panel.tree.focus();
			panel.tree.revealActive();
		} else if (lines.length) void this.giveToEditor(branch.note, wanted.state);
	}

	/** Up goes from the first row to the field above it. */
	private leaveTopRow(event: KeyboardEvent): boolean {
		const isLeaving = isKey(event, 'ArrowUp') && this.panel.forest.activePosition === 0;
		if (isLeaving) this.input.focus();
		return isLeaving;
	}

	private handleKey(event: KeyboardEvent): boolean {
		const { panel, input, paste } = this;
		if (event.target !== input) return panel.handleKey(event);
		if (isComposing(event) || event.defaultPrevented) return false;
		if (isKey(event, 'Enter') || isKey(event, 'Shift-Enter')) this.add(event.shiftKey);
		else if (isKey(event, 'Mod-z') && paste) {
			this.paste = null;
			panel.inTurn(() => paste.hasArrived && panel.revert('undo'));
		} else if (isKey(event, 'ArrowDown')) {
			panel.tree.focus();
			panel.inTurn(() => this.rows.whenShown());
			panel.inTurn(() => {
				goTo(panel.forest, 0);
				panel.tree.revealActive();
			});
		} else return false;
		return true;
	}

	/** Adds a task. The field is cleared at once for the next one, and gets the text back if the write fails. */
	private add(keepsWords: boolean): void {
		const { file, input } = this;
		if (!file || !input.value.trim()) return;
		const entry = this.labels.take(keepsWords);
		this.suggest.dismiss();
		this.panel.input.add(() => this.write(file, entry));
	}

	private async write(file: TFile, entry: Entry): Promise<void> {
		const { input } = this;
		try {
			orThrow(await addTyped(this.needs.tasks.todos, { note: file, findTarget: topOfList }, await entry.read()));
			this.panel.tree.surface.schedule(() => 0);
		} catch (error) {
			const message = `Could not add the task. ${messageOf(error)}`;
			if (input.isConnected && this.labels.giveBack(entry)) new Notice(message);
			else new Notice(`${message}\n${entry.text}`, UNTIL_DISMISSED);
		}
	}
}
