import type { TFile } from 'obsidian';
import { Edit } from '../../core/edit/edit';
import type { ViewContext } from '../../core/operations/structure';
import { isOpenTodo, type StatusOperation } from '../../core/operations/tick';
import type { BranchNodes } from '../../core/rows/multi-select';
import { locate } from '../../core/tracking/locate';
import { explain } from '../../ui/notices';
import { reportMoves, reportNoMove } from '../dialogs/move-report';
import { TaskEditor } from '../dialogs/task-editor';
import { Panel } from '../panel/panel';
import { RowActions } from '../panel/row-actions';

/** In a task list a task opens in the task editor, and leaves when it is closed. */
class TaskActions extends RowActions {
	override async changeStatus(operation: StatusOperation): Promise<Edit | null> {
		const { todos, dailyNotes } = this.services;
		const { branch, seen } = this;
		const open = seen.nodes.filter((node) => isOpenTodo(seen.outline, node));
		const completing = todos.complete(this.source, operation, () => dailyNotes.todaysLog()).catch(reportNoMove);
		this.feedback.leaving(
			open.map((line) => ({ branch, line })),
			completing,
		);
		const result = await completing;
		if (result instanceof Edit) return result;
		if (result?.ok) reportMoves({ moves: [result] });
		else if (result) explain(result);
		return null;
	}

	override open(): Promise<void> {
		const { outline } = this.branch.model;
		const located = locate(this.seen, outline);
		const nodes = located.ok ? located.nodes.slice(0, 1).filter((node) => outline.at(node).todos) : [];
		if (!located.ok) explain(located);
		if (nodes.length) this.services.open(new TaskEditor(this.services, this.file, { outline, nodes }));
		return Promise.resolve();
	}

	/** Plain items are header text or notes, and no neighbours of a task. */
	protected override get view(): ViewContext {
		const { rule } = this.branch.model;
		return { ...super.view, isShown: (outline, node) => rule.shows(outline, node) };
	}
}

export class TaskPanel extends Panel {
	override readonly openLabel = 'Open task';
	onLeave: () => void = () => {};

	/** A task is edited where its notes are, too. */
	override edit(actions: RowActions): void {
		const { outline, nodes } = actions.seen;
		if (nodes.some((node) => outline.at(node).todos)) void actions.open();
		else super.edit(actions);
	}

	protected override actionsFor(chosen: BranchNodes<TFile>): RowActions {
		return new TaskActions(this.services, chosen, this.feedback);
	}

	protected override async reveal(): Promise<void> {
		await this.actions?.lead.open();
	}

	protected override leave(): void {
		this.onLeave();
	}
}
