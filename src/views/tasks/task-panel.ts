import type { TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { locate } from '../../core/locate';
import { outermost } from '../../core/operations/nodes';
import type { StructureContext } from '../../core/operations/structure';
import type { Chosen } from '../../core/rows/multi-select';
import { TOGGLE_TODO, type Action } from '../../editor/actions';
import { explain } from '../../editor/notices';
import { reportMove } from '../../modals/move-report';
import { TaskEditor } from '../../modals/task-editor';
import { Panel } from '../panel/panel';
import { RowActions } from '../panel/row-actions';

/** In a task list a task opens in the task editor, and leaves when it is completed. */
class TaskActions extends RowActions {
	override async run(action: Action): Promise<Edit | null> {
		const { outline, nodes } = this.seen;
		const { filing } = this.services;
		const isOpenTask = (node: number) => outline.at(node).todos > outline.at(node).closedTodos;
		const isTopLevel = (node: number) => !outline.ancestors(node).some((each) => outline.at(each).todos);
		const mayLeave = action === TOGGLE_TODO && this.file.path !== filing.dailyNotes.todaysPath;
		const leaving = mayLeave ? nodes.filter((node) => isOpenTask(node) && isTopLevel(node)) : [];
		if (!leaving.length) return super.run(action);
		const staying = outermost(outline, nodes).filter((node) => !leaving.includes(node));
		const { branch } = this;
		const ticking = new TaskActions(this.services, { branch, seen: { outline, nodes: staying } }, this.feedback).run(
			action,
		);
		const move = reportMove(filing.complete(this.file, { outline, nodes: leaving }));
		this.feedback.leaving(
			leaving.map((line) => ({ branch, line })),
			move,
		);
		return ticking;
	}

	override open(): void {
		const { outline } = this.branch.model;
		const located = locate(this.seen, outline);
		if (!located.ok) return explain(located);
		const nodes = located.nodes.slice(0, 1).filter((node) => outline.at(node).todos);
		if (nodes.length) this.services.open(new TaskEditor(this.services, this.file, { outline, nodes }));
	}

	/** Plain items are header text or notes, and no neighbours of a task. */
	override get context(): StructureContext {
		const { rule } = this.branch.model;
		return { ...super.context, isShown: (outline, node) => rule.shows(outline, node) };
	}

	protected override get isTaskFile(): boolean {
		return true;
	}
}

export class TaskPanel extends Panel {
	override readonly openLabel = 'Open task';
	onLeave: () => void = () => {};

	/** A task is edited where its notes are, too. */
	override edit(actions: RowActions): void {
		const { outline, nodes } = actions.seen;
		if (nodes.some((node) => outline.at(node).todos)) actions.open();
		else super.edit(actions);
	}

	protected override actionsFor(chosen: Chosen<TFile>): RowActions {
		return new TaskActions(this.services, chosen, this.feedback);
	}

	protected override leave(): void {
		this.onLeave();
	}
}
