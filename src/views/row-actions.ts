import { Notice, type TFile } from 'obsidian';
import type { Outcome } from '../core/edit/edit';
import type { FoldPlan } from '../core/folding';
import { locate, type Sighting } from '../core/locate';
import { placeNodes } from '../core/operations/place';
import type { Outline } from '../core/outline';
import { dropTarget, type Drop } from '../core/rows/drop';
import type { TreeModel } from '../core/rows/tree-model';
import { TOGGLE_TODO, type Action } from '../editor/actions';
import { explain, messageOf } from '../editor/notices';
import { canMoveToNote, moveToNote } from '../modals/move-to-note';
import type { HistoryDirection } from '../vault/file-history';
import type { Services } from '../vault/services';
import { showNote } from '../vault/open-notes';
import { indentUnitOf } from '../vault/private-api';

/** What can be done to one note from its rows. Each failure ends in a notice. */
export class RowActions {
	constructor(
		private readonly services: Services,
		readonly file: TFile,
		readonly model: TreeModel,
		/** Called after an edit, for the view to bring the active row into sight. */
		private readonly onEdited: () => void,
	) {}

	/** The active row, as the user sees it now. */
	get selected(): Sighting | null {
		const { outline, active } = this.model;
		return active === null ? null : { outline, nodes: [active] };
	}

	/** Whether an action has a meaning for the rows. It may still be blocked. */
	applies(action: Action, seen = this.selected): seen is Sighting {
		return (
			seen !== null && (action !== TOGGLE_TODO || seen.nodes.some((node) => seen.outline.at(node).status !== null))
		);
	}

	isBlocked(action: Action, { outline, nodes }: Sighting): boolean {
		return !this.operate(action, outline, nodes).ok;
	}

	run(action: Action, seen = this.selected): void {
		if (this.applies(action, seen)) this.edit(seen, (outline, nodes) => this.operate(action, outline, nodes));
	}

	drop(dragged: Sighting, { node, zone }: Drop): void {
		const { outline } = this.model;
		const located = locate(dragged, outline);
		if (!located.ok) return explain(located);
		this.edit({ outline, nodes: [node, ...located.nodes] }, (current, [target = node, ...items]) =>
			placeNodes(current, items, dropTarget(current, { node: target, zone }), indentUnitOf(this.services.app)),
		);
	}

	fold(plan: FoldPlan): void {
		const { model } = this;
		const { fold = [], unfold = [] } = plan({
			outline: model.outline,
			nodes: this.selected?.nodes ?? [],
			isRange: false,
			canFold: (node) => model.rows.all.sizeOf(node) > 1,
			isFolded: (node) => model.isCollapsed(node),
		});
		for (const node of unfold) model.setExpanded(node, true);
		for (const node of fold) model.setExpanded(node, false);
		this.onEdited();
	}

	moveToNote(seen = this.selected): void {
		if (seen && canMoveToNote(seen)) moveToNote(this.services, this.file, seen);
	}

	openInEditor(seen = this.selected): void {
		const located = seen && locate(seen, this.model.outline);
		if (located?.ok) this.show(located.nodes[0]);
		else if (located) explain(located);
	}

	returnToEditor(): void {
		this.show();
	}

	travel(direction: HistoryDirection): void {
		this.services.notes.travel(this.file, direction).then(
			(isTaken) =>
				isTaken ? this.onEdited() : new Notice(`Cannot ${direction}: the note has been changed elsewhere since.`),
			(error: unknown) => this.reportFailedWrite(error),
		);
	}

	private show(line?: number): void {
		showNote(this.services.app, this.file, line).catch(
			(error: unknown) => new Notice(`Could not open ${this.file.basename}. ${messageOf(error)}`),
		);
	}

	private operate(action: Action, outline: Outline, nodes: readonly number[]): Outcome {
		return action.operation(outline, nodes, {
			indentUnit: indentUnitOf(this.services.app),
			isGroupShown: (current, heading) => this.model.showsGroup(current, heading),
		});
	}

	private edit(seen: Sighting, operation: (outline: Outline, nodes: number[]) => Outcome): void {
		this.services.notes.editNodes(this.file, seen, operation).then(
			(outcome) => (outcome.ok ? this.onEdited() : explain(outcome)),
			(error: unknown) => this.reportFailedWrite(error),
		);
	}

	private reportFailedWrite(error: unknown): void {
		new Notice(`Could not write to ${this.file.basename}. ${messageOf(error)}`);
	}
}
