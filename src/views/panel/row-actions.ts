import type { App, TFile } from 'obsidian';
import type { FoldPlan } from '../../core/cursor/folding';
import type { Edit, Outcome } from '../../core/edit/edit';
import { hasItems } from '../../core/operations/nodes';
import type { ViewContext } from '../../core/operations/structure';
import type { StatusOperation } from '../../core/operations/tick';
import type { Branch } from '../../core/rows/row-id';
import type { BranchNodes } from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import { goToLine, liveEditorOf, showNote } from '../../obsidian/open-notes';
import { appliesTo, type Action } from '../../ui/actions';
import { explain } from '../../ui/notices';
import type { Todos } from '../../vault/todos';
import { explainStayingOpen } from '../tree/stays-open';
import type { ActionHost } from './action-host';
import { NodeActions } from './node-actions';

/** Acts on some rows of one note, as the user saw them. */
export class RowActions extends NodeActions {
	readonly branch: Branch<TFile>;

	constructor(
		private readonly app: App,
		{ branch, seen, group }: BranchNodes<TFile>,
		host: ActionHost,
	) {
		super(branch.note, seen, group, host);
		this.branch = branch;
	}

	get areItems(): boolean {
		return hasItems(this.seen);
	}

	applies(action: Action): boolean {
		return appliesTo(action, this.seen, 'rows');
	}

	isBlocked(todos: Todos, { operation }: Action): boolean {
		const { outline, nodes } = this.seen;
		return !todos.outcomeOf(this.file.path, outline, nodes, operation, this.view).ok;
	}

	async run(todos: Todos, action: Action): Promise<Edit | null> {
		return this.applies(action) ? this.reported(todos.run(this.source, action.operation, this.view)) : null;
	}

	changeStatus(todos: Todos, operation: StatusOperation): Promise<Edit | null> {
		return this.reported(todos.run(this.source, operation));
	}

	fold(plan: FoldPlan): void {
		const { model } = this.branch;
		const { fold = [], unfold = [] } = plan({
			outline: model.outline,
			nodes: [...this.seen.nodes],
			isRange: this.seen.nodes.length > 1,
			canFold: (node) => model.hasRowsBeneath(node),
			isFolded: (node) => model.isCollapsed(node),
		});
		for (const node of unfold) model.setExpanded(node, true);
		model.collapse(model.parentsAmong(fold));
		if (fold.length) explainStayingOpen(this.branch);
	}

	/** Opens the note at the first row's line, if there is a row. With `focus: false`, the focus stays where it is. */
	async open({ focus = true } = {}): Promise<void> {
		const located = locate(this.seen, this.branch.model.outline);
		if (located.ok) await this.show(located.nodes[0], { focus });
		else explain(located);
	}

	/** Puts the cursor of the note's editor on the first row, without bringing that editor to the front. */
	placeCursor(): void {
		const [editor, [line]] = [liveEditorOf(this.app, this.file), this.seen.nodes];
		if (editor && line !== undefined) goToLine(editor.view, line);
	}

	show(line?: number, options?: { focus: boolean }): Promise<unknown> {
		return showNote(this.app, this.file, line, options);
	}

	/** Makes one write as an undo step of its own. */
	async asAction(write: (todos: Todos) => Promise<Outcome>): Promise<Edit | null> {
		const edit = await this.reported(this.host.asOneStep(write));
		if (edit) this.host.done();
		return edit;
	}

	protected get view(): ViewContext {
		return this.branch.model.viewFrom(this.seen.nodes, this.group);
	}
}
