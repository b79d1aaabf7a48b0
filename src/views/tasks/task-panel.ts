import { Notice, type HoverParent, type TFile } from 'obsidian';
import { Edit } from '../../core/edit/edit';
import { RefusalError } from '../../core/edit/refusal-messages';
import type { ViewContext } from '../../core/operations/structure';
import type { StatusOperation } from '../../core/operations/tick';
import type { BranchNodes } from '../../core/rows/multi-select';
import { locate } from '../../core/tracking/locate';
import { explain } from '../../ui/notices';
import { atDestination } from '../../vault/moves/destination-failure';
import type { Todos } from '../../vault/todos';
import { reportMoves, whyNotMoved } from '../filing/move-report';
import { TaskEditor, type TaskEditorNeeds } from '../dialogs/task-editor';
import { Panel, type PanelNeeds } from '../panel/panel';
import { RowActions, type ActionHost } from '../panel/row-actions';

export type TaskNeeds = TaskEditorNeeds;

/** Acts on the rows of a task list, where a task opens in the task editor and a completed one leaves the list. */
class TaskActions extends RowActions {
	constructor(
		private readonly tasks: TaskNeeds,
		selected: BranchNodes<TFile>,
		host: ActionHost,
	) {
		super(tasks.dialogs.app, selected, host);
	}

	override async changeStatus(todos: Todos, operation: StatusOperation): Promise<Edit | null> {
		const { dailyNotes, undo } = this.tasks;
		const todaysLog = () => atDestination(dailyNotes.pathOf(), () => dailyNotes.todaysLog());
		const report = (error: unknown) => void new Notice(`The task was left as it is. ${whyNotMoved(error)}`);
		const result = await todos.complete(this.source, operation, todaysLog).catch(report);
		if (result instanceof Edit) return result;
		if (result?.ok) reportMoves(undo, { moves: [result] });
		else if (result) explain(result, () => report(new RefusalError(result)));
		return null;
	}

	override open(): Promise<void> {
		const { outline } = this.branch.model;
		const located = locate(this.seen, outline);
		const nodes = located.ok ? located.nodes.slice(0, 1).filter((node) => outline.at(node).todos) : [];
		if (!located.ok) explain(located);
		if (nodes.length) this.tasks.dialogs.open(new TaskEditor(this.tasks, this.file, { outline, nodes }));
		return Promise.resolve();
	}

	/** Makes moves skip plain items, which here are header text or a task's body. */
	protected override get view(): ViewContext {
		const { rule } = this.branch.model;
		return { ...super.view, isShown: (outline, node) => rule.shows(outline, node) };
	}
}

export class TaskPanel extends Panel {
	override readonly openLabel = 'Open task';
	onLeave: () => void = () => {};

	constructor(
		needs: PanelNeeds,
		private readonly tasks: TaskNeeds,
		parent: HTMLElement,
		hoverParent: HoverParent,
	) {
		super(needs, parent, hoverParent);
	}

	/** Opens a task in the task editor, so that its body can be edited too. */
	override edit(actions: RowActions): void {
		const { outline, nodes } = actions.seen;
		if (nodes.some((node) => outline.at(node).todos)) void actions.open();
		else super.edit(actions);
	}

	protected override actionsFor(selected: BranchNodes<TFile>): RowActions {
		return new TaskActions(this.tasks, selected, this.host);
	}

	protected override async reveal(): Promise<void> {
		await this.actions?.lead.open();
	}

	protected override leave(): void {
		this.onLeave();
	}
}
