import { Notice, type TFile } from 'obsidian';
import { Edit } from '../../core/edit/edit';
import { RefusalError } from '../../core/edit/refusal-messages';
import type { ViewContext } from '../../core/operations/structure';
import type { StatusOperation } from '../../core/operations/tick';
import type { BranchNodes } from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import { hasTodos } from '../../ui/actions';
import { explain } from '../../ui/notices';
import { atDestination } from '../../vault/moves/destination-failure';
import type { Todos } from '../../vault/todos';
import { reportMoves, whyNotMoved } from '../filing/move-report';
import { TaskEditor, type TaskEditorNeeds } from './task-editor';
import type { ActionHost } from '../panel/action-host';
import { RowActions } from '../panel/row-actions';
import type { RowOpener } from '../panel/row-opener';

export type TaskNeeds = TaskEditorNeeds;

/** Acts on the rows of a task list, where a task opens in the task editor and a completed one leaves the list. */
export class TaskActions extends RowActions {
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

/** A task opens in the task editor, also to be edited, so that its body can be too. */
export function taskOpener(leave: () => void): RowOpener {
	return {
		openLabel: 'Open task',
		reveal: async (row) => await row?.open(),
		leave,
		editsOpened: ({ seen }) => hasTodos(seen),
	};
}
