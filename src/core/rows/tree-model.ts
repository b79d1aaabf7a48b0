import type { Transition } from '../follow';
import type { Outline, Progress } from '../outline';
import { ascending } from '../sorted';
import { RowIndex, type RowRule } from './row-index';
import { VisibleRows } from './visible-rows';

export interface Row {
	line: number;
	kind: 'heading' | 'todo' | 'item';
	/** Inline Markdown. */
	text: string;
	status: string | null;
	/** 0 for a row with no parent. */
	depth: number;
	/** Null for a row with no rows beneath it. */
	isExpanded: boolean | null;
	progress: Progress;
}

/** One note's rows, with the active and collapsed ones, kept on their todos through edits. */
export class TreeModel {
	private activeNode: number | null = null;
	private collapsed = new Set<number>();
	/** Headings that were emptied while in view. */
	private kept: number[] = [];
	private hadLooseTodos = false;
	private visible: VisibleRows | undefined;

	constructor(
		private current: Outline,
		private rule: RowRule,
	) {}

	get outline(): Outline {
		return this.current;
	}

	get active(): number | null {
		return this.activeNode;
	}

	get rows(): VisibleRows {
		return (this.visible ??= new VisibleRows(new RowIndex(this.current, this.rule, this.kept), this.collapsed));
	}

	rowAt(position: number): Row {
		return this.rowOf(this.rows.lineOf(position));
	}

	rowOf(line: number): Row {
		const { outline } = this;
		const { kind, status } = outline.at(line);
		return {
			line,
			kind: kind === 'heading' ? kind : status === null ? 'item' : 'todo',
			text: outline.nodeText(line),
			status,
			depth: outline.ancestors(line).length,
			isExpanded: this.rows.all.sizeOf(line) > 1 ? !this.collapsed.has(line) : null,
			progress: outline.progress(line),
		};
	}

	setRule(rule: RowRule): void {
		this.rule = rule;
		this.settle(this.activeNode, this.activePosition);
	}

	/** Makes a node's row the active one, expanding whatever hides it. */
	activate(node: number): void {
		this.activeNode = node;
		for (const ancestor of this.outline.ancestors(node)) this.setExpanded(ancestor, true);
	}

	isCollapsed(node: number): boolean {
		return this.collapsed.has(node);
	}

	setExpanded(node: number, isExpanded: boolean): void {
		if (isExpanded !== this.collapsed.has(node)) return;
		if (isExpanded) this.collapsed.delete(node);
		else this.collapsed.add(node);
		this.visible = undefined;
		if (!isExpanded && this.activeNode !== null && this.outline.contains(node, this.activeNode)) this.activeNode = node;
	}

	/** Whether a group of `outline`, which may be newer than the model's, is one that the user can see. */
	showsGroup(outline: Outline, heading: number | null): boolean {
		if (heading === null) return this.hadLooseTodos || hasLooseTodos(outline);
		return new RowIndex(outline, this.rule, this.kept).sizeOf(heading) > 0;
	}

	follow(transition: Transition): void {
		const { before, after, stretches, follow } = transition;
		const [first] = stretches;
		const isWithinOneLine = stretches.length === 1 && first && first.before.to - first.before.from === 1;
		if (after.lines === before.lines && isWithinOneLine) {
			this.current = after;
			return;
		}
		const followAll = (nodes: Iterable<number>) => [...nodes].flatMap((node) => follow(node) ?? []);
		const position = this.activePosition;
		this.current = after;
		this.hadLooseTodos ||= hasLooseTodos(before);
		this.collapsed = new Set(followAll(this.collapsed));
		this.kept = ascending(followAll([...this.kept, ...touchedGroups(transition)])).filter(
			(node) => after.at(node).kind === 'heading' && !after.progress(node).total,
		);
		this.settle(this.activeNode === null ? null : follow(this.activeNode), position);
	}

	get activePosition(): number | null {
		return this.activeNode === null ? null : this.rows.positionOf(this.activeNode);
	}

	/** If the active row is gone, the row that took its place takes over. */
	private settle(node: number | null, position: number | null): void {
		this.visible = undefined;
		const { rows } = this;
		if (node !== null && rows.all.sizeOf(node)) this.activate(node);
		else this.activeNode = position !== null && rows.count ? rows.lineOf(Math.min(position, rows.count - 1)) : null;
	}
}

function hasLooseTodos(outline: Outline): boolean {
	return outline.lines.sumBefore(outline.nextHeading(0) ?? outline.lineCount, 'todos') > 0;
}

/** The headings that had todos and may have lost them. */
function touchedGroups({ before, stretches }: Transition): number[] {
	const headings = stretches.flatMap(({ before: { from, to } }) => {
		const above = before.previousHeading(from);
		return [...(above === null ? [] : [above, ...before.ancestors(above)]), ...before.headings(from, to)];
	});
	return ascending(headings).filter((heading) => before.progress(heading).total > 0);
}
