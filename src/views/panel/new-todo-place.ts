import type { TFile } from 'obsidian';
import { findSlot, ownItems, type Target } from '../../core/edit/slot';
import { kindOfNote } from '../../core/kinds/recognise';
import { rootsBetween } from '../../core/operations/nodes';
import type { Outline } from '../../core/outline/outline';
import type { Forest } from '../../core/rows/forest';
import {
	groupRow,
	isSameRow,
	nodeRow,
	noteRow,
	type Branch,
	type Group,
	type NodeRowId,
	type RowId,
} from '../../core/rows/row-id';
import type { TreeModel } from '../../core/rows/tree-model';
import { byNode, type FindTarget } from '../../vault/destination';

/** Returns the node that a new todo follows to reach a target, or null if there is none. */
export function nodeAbove(outline: Outline, wanted: Target): number | null {
	const target = kindOfNote(outline, false).aim(outline, wanted);
	if ('item' in target) return target.item;
	if (!('heading' in target)) return null;
	return target.heading ?? findSlot(outline, target).model;
}

/** Returns the row of the node that a field has marked, or null if the view does not show it. */
export function markedRow(forest: Forest<TFile>, branch: Branch<TFile>, group: Group | null): NodeRowId<TFile> | null {
	const line = branch.model.marked;
	return line === null ? null : forest.rowFor(branch, line, group);
}

/**
 * This is where the next todo from a field goes. Its anchor is the node that a model has marked: the todo goes after
 * that item, beneath it, or into that heading's own list. A field under a group has no anchor until Tab gives it one.
 */
export class NewTodoPlace {
	/** The todo is to be the anchor's last child. */
	private isNested = false;
	/** The user has just typed the anchor, and so knows of it even if the filter hides it. */
	private isAnchorNew = false;
	private isUnderGroup: boolean;
	private readonly startsUnderGroup: boolean;

	constructor(
		private readonly view: { readonly forest: Forest<TFile> },
		private anchorBranch: Branch<TFile> | null,
		/** The field was opened in this group, or with no branch directly under it. */
		readonly group: Group | null,
	) {
		this.startsUnderGroup = anchorBranch === null;
		this.isUnderGroup = this.startsUnderGroup;
	}

	/** The todo goes into this branch's note. It is null while the todo goes directly under a group. */
	get branch(): Branch<TFile> | null {
		return this.isUnderGroup ? null : this.anchorBranch;
	}

	/** This is the anchor's row, or the group's. */
	get row(): RowId<TFile> | null {
		return this.isUnderGroup ? this.group && groupRow(this.group) : this.anchorRow;
	}

	/** Says whether the todo will be shown beneath another, and so needs nothing of its own to be in the view. */
	get isBeneathTodo(): boolean {
		const { row } = this;
		return this.isSubtask || (row !== null && this.view.forest.parentOf(row)?.type === 'node');
	}

	get isSubtask(): boolean {
		return this.isNested && this.anchor !== null;
	}

	/** If the anchor has gone, the active row stands in for it. */
	get node(): number | null {
		const { anchor, branch } = this;
		return anchor ?? (branch && this.view.forest.activeLineIn(branch));
	}

	/** Returns the way to the place, or null if that is simply the note's list. */
	get findTarget(): FindTarget | null {
		const { branch, node } = this;
		if (!branch || node === null) return null;
		const place = this.isSubtask ? 'last-child' : 'after';
		return byNode({ outline: branch.model.outline, nodes: [node] }, (found, outline) =>
			outline.isItem(found) ? { place, item: found } : { place: 'list-end', heading: found },
		);
	}

	/** The todo's row will have this depth. A flat list shows only whether it is a subtask. */
	get depth(): number {
		const { row } = this;
		const { forest } = this.view;
		if (!row || !forest.count) return Number(forest.spansNotes);
		const { depth, kind } = forest.rowOf(row);
		if (this.isSubtask || row.type !== 'node' || kind === 'heading') return depth + 1;
		const { outline, rule } = row.branch.model;
		return depth + Number(rule.options.isFlat && outline.parentItem(row.line) !== null);
	}

	/** The field goes below the row at this position, or with null at the top. */
	get position(): number | null {
		const { row, branch } = this;
		const { forest } = this.view;
		if (!forest.count) return null;
		if (row) return this.positionAtEndOf(row);
		// Among groups, a note has no row.
		if (this.group) return forest.lastPositionIn(forest.active ?? forest.idAt(0));
		return branch?.model.rows.count ? forest.lastPositionIn(noteRow(branch)) : null;
	}

	/** Makes the todo the last child of the row above it at its level. Returns false if there is none. */
	indent(): boolean {
		const parent = this.isUnderGroup ? this.lastUnderGroup() : this.itemAbove();
		if (!parent) return false;
		this.anchorAt(parent);
		this.isUnderGroup = false;
		this.isNested = true;
		parent.branch.model.setExpanded(parent.line, true);
		return true;
	}

	/** Puts the todo after its parent, if that is in sight above it. Returns false otherwise. */
	outdent(): boolean {
		if (!this.isSubtask) {
			const parent = this.parentOfAnchor();
			if (!parent) return false;
			this.anchorAt(parent);
		}
		this.isNested = false;
		this.isUnderGroup ||= this.startsUnderGroup && this.parentOfAnchor() === null;
		return true;
	}

	/** The next todo follows one that has been added, at its depth. */
	follow(added: NodeRowId<TFile>): void {
		this.anchorAt(added);
		this.isNested = false;
		this.isAnchorNew = true;
	}

	private get anchor(): number | null {
		return this.branch?.model.marked ?? null;
	}

	get anchorRow(): NodeRowId<TFile> | null {
		return this.anchorBranch && markedRow(this.view.forest, this.anchorBranch, this.group);
	}

	private anchorAt({ branch, line }: NodeRowId<TFile>): void {
		this.anchorBranch = branch;
		branch.model.marked = line;
	}

	/** A heading's own list ends above its first subheading that has a row. */
	private positionAtEndOf(row: RowId<TFile>): number {
		const { forest } = this.view;
		if (row.type !== 'node') return forest.lastPositionIn(row);
		const subheading = firstSubheading(row.branch.model, row.line);
		return subheading === undefined ? forest.lastPositionIn(row) : forest.positionOf({ ...row, line: subheading }) - 1;
	}

	private itemAbove(): NodeRowId<TFile> | null {
		const { branch, anchor } = this;
		if (!branch || anchor === null) return null;
		const { model } = branch;
		const { outline } = model;
		let line: number | undefined;
		if (!outline.isItem(anchor)) line = [...ownItems(outline, anchor)].findLast((item) => model.hasRow(item));
		else if (this.isNested)
			line = rootsBetween(outline, anchor + 1, outline.end(anchor)).findLast((child) =>
				this.showsBeneath(nodeRow(branch, child, this.group), anchor),
			);
		else if (this.isAnchorNew) line = anchor;
		else line = [anchor, ...outline.siblings(anchor, 'up')].find((item) => model.hasRow(item));
		return line === undefined ? null : nodeRow(branch, line, this.group);
	}

	/** This is the todo that was added last, or else the group's last one. */
	private lastUnderGroup(): NodeRowId<TFile> | null {
		const { forest } = this.view;
		const { anchorRow, position } = this;
		if (anchorRow) return anchorRow;
		let row = position === null ? null : forest.idAt(position);
		while (row && forest.rowOf(row).depth > 1) row = forest.parentOf(row);
		return row?.type === 'node' ? row : null;
	}

	private parentOfAnchor(): NodeRowId<TFile> | null {
		const { branch, anchor, anchorRow } = this;
		const line = branch && anchor !== null ? branch.model.outline.parentItem(anchor) : null;
		if (!branch || line === null || (anchorRow && !this.showsBeneath(anchorRow, line))) return null;
		return nodeRow(branch, line, this.group);
	}

	/** A subtask may be shown apart from its parent, in a group of its own. */
	private showsBeneath(child: NodeRowId<TFile>, parent: number): boolean {
		const { model } = child.branch;
		if (!model.hasRow(child.line)) return false;
		return model.rule.options.isFlat || isSameRow(this.view.forest.parentOf(child), { ...child, line: parent });
	}
}

function firstSubheading(model: TreeModel, node: number): number | undefined {
	const { outline } = model;
	if (outline.isItem(node) || model.isCollapsed(node)) return undefined;
	return [...outline.headings(node + 1, outline.end(node))].find((heading) => model.hasRow(heading));
}
