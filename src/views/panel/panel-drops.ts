import type { TFile } from 'obsidian';
import { newlyPlaced, type Edit } from '../../core/edit/edit';
import { onCopies } from '../../core/operations/duplicate';
import { within } from '../../core/operations/nodes';
import { targetOfDrop, type DropTarget, type DropZone } from '../../core/rows/drop';
import { noteRow, type Group, type NodeRowId, type NoteRowId } from '../../core/rows/row-id';
import { firstRowOf, seenRow, type BranchNodes } from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import { Cargo } from '../../ui/drag/cargo';
import { NOWHERE, type Carrying, type Pane } from '../../ui/drag/surfaces';
import { explain, hint } from '../../ui/notices';
import { atEnd, byNode, type FindTarget } from '../../vault/destination';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { Todos } from '../../vault/todos';
import { giveFocus } from '../drops/drop-focus';
import type { Drops, Load } from '../drops/drops';
import { ON_FOLDER, whyNotInto } from '../drops/note-drop';
import { SpotAims, verbOf } from '../drops/spot-aims';
import type { AimAtRow } from '../tree/row-drop';
import type { Tree } from '../tree/tree';
import type { ActionHost } from './action-host';
import { EachNote } from './each-note';
import type { GroupDrop, WriteParts } from './group-drop';
import { restoreRows } from './kept-rows';
import { NodeActions } from './node-actions';
import type { PanelTurns } from './panel-turns';
import type { RowMeanings } from './row-source';
import { explainResult } from './unseen-results';
import { whatGoesAlong } from './unseen-rows';

export interface PanelDropNeeds {
	drops: Drops;
	todos: Todos;
	dailyNotes: Pick<DailyNotes, 'endOfTodos'>;
}

type RowInNote = NodeRowId<TFile> | NoteRowId<TFile>;

const MOVED = 'Moved to';

/** Says what a drop on a panel's rows would do, and does it, wherever it comes from. */
export class PanelDrops {
	constructor(
		private readonly needs: PanelDropNeeds,
		private readonly tree: Pick<Tree, 'forest'>,
		private readonly turns: Pick<PanelTurns, 'addAt'>,
		private readonly host: ActionHost,
		private readonly pane: Pane,
		private readonly meanings: () => RowMeanings,
	) {}

	/** `rows` has one part for each note and group. */
	cargoOf(rows: readonly BranchNodes<TFile>[]): Cargo {
		const parts = rows.map(({ branch, seen, group }) => ({ note: branch.note, seen, group }));
		return new Cargo(parts, whatGoesAlong(rows, this.needs.todos));
	}

	aimsFor(drag: Carrying): AimAtRow {
		const spots = new SpotAims(this.needs.todos, drag);
		return (target) => {
			const { current, spansNotes } = this.tree.forest;
			const drop = target ?? (current && !spansNotes ? ({ row: noteRow(current), zone: 'inside' } as const) : null);
			if (!drop) return NOWHERE;
			const { row, zone } = drop;
			const dropInTurn = () => this.dropInTurn(drag, drop);
			if (row.type === 'group') {
				const { says, isIdle, run } = this.meaningOf(drag, row.group);
				// A key that is waiting may yet take it out of the group that it is in.
				return { says, isIdle, drop: run || isIdle ? dropInTurn : undefined };
			}
			const { note, model } = row.branch;
			const whyNot = whyNotInto(note, drag.cargo);
			if (whyNot) return { says: whyNot };
			if (row.type === 'note') return { says: `${verbOf(drag)} to ${note.basename}`, drop: dropInTurn };
			const { outline } = model;
			const spot = { note, outline, target: targetOfDrop(outline, row.line, zone, drag.cargo.areItems) };
			return spots.aimAt(spot, dropInTurn);
		};
	}

	/** Puts the cargo above, inside or below a row, or among the todos of a note's row. */
	async dropOnRow(load: Load, row: RowInNote, zone: DropZone): Promise<void> {
		const { cargo, isCopy } = load;
		const { branch } = row;
		const { note } = branch;
		const isFollowed = !isCopy && cargo.isAllFrom(note) && this.holdsActive(cargo);
		const seen = cargo.byNote.get(note)?.seen;
		const findTarget = this.targetOf(row, zone, cargo.areItems);
		const edits = await this.needs.drops.bringTo(load, this.pane, { note, findTarget });
		const [first] = edits;
		if (!first) return;
		const arrivals = edits.map((edit) => ({ note, seen: { outline: edit.after, nodes: newlyPlaced(edit) } }));
		const isShown = isFollowed || restoreRows(this.tree.forest, { active: [], selected: arrivals });
		if (seen && !isCopy && edits.length === 1) explainResult({ branch, seen }, first, this.needs.todos);
		else if (!isShown) hint(`It is in ${note.basename} now, but this view does not show it.`);
		this.host.done(MOVED);
	}

	dropOnGroup(load: Load, group: Group): void {
		const { says, isIdle, run } = this.meaningOf(load, group);
		if (run) run(this.writerFor(load, group));
		else if (!isIdle) hint(says);
	}

	private meaningOf(load: Load, group: Group): GroupDrop {
		return this.meanings().dropOnGroup?.(load, group) ?? { says: ON_FOLDER };
	}

	private dropInTurn(drag: Carrying, { row, zone }: DropTarget<TFile>): void {
		// The group may have lost its last row by then, and is a place all the same.
		this.turns.addAt(row.type === 'group' ? [] : [seenRow(row)], (found) => {
			if ('reason' in found) return explain(found);
			const [now = row] = found.map(firstRowOf);
			return now.type === 'group' ? this.dropOnGroup(drag, now.group) : this.dropOnRow(drag, now, zone);
		});
		giveFocus(this.needs.drops.needs.app, this.pane, drag);
	}

	private writerFor({ cargo, isCopy }: Load, group: Group): WriteParts {
		const { todos } = this.needs;
		const isFollowed = !isCopy && this.holdsActive(cargo);
		return (parts, operationFor, unchanged) => {
			const actions = parts.map((part) => new NodeActions(part.note, part.seen, part.group, this.host));
			const lead = actions.find(({ file }) => file === this.tree.forest.current?.note) ?? actions.at(-1);
			const show = (part: NodeActions, edit: Edit) => {
				if (part === lead) this.showChanged(part, edit, isFollowed ? null : group);
			};
			const operationOf = (part: NodeActions) =>
				isCopy ? onCopies(operationFor(part.group)) : operationFor(part.group);
			void new EachNote(todos, this.host, actions, show).apply(operationOf, unchanged, MOVED);
		};
	}

	/** With a group, the todo's row there becomes the active one. */
	private showChanged({ file, seen }: NodeActions, edit: Edit, group: Group | null): void {
		const { forest } = this.tree;
		const branch = forest.branches.find(({ note }) => note === file);
		if (!group) return branch && explainResult({ branch, seen }, edit, this.needs.todos);
		const located = locate(seen, edit.before);
		const changed = located.ok ? located.nodes.slice(0, 1).map((node) => edit.track(node)) : [];
		const nodes = edit.arrived.length ? edit.arrived.slice(0, 1) : changed;
		if (!restoreRows(forest, { active: [{ note: file, seen: { outline: edit.after, nodes }, group }], selected: [] }))
			hint(`It was changed in ${file.basename}, but this view does not show it.`);
	}

	/** The active row follows its todo by itself. */
	private holdsActive(cargo: Cargo): boolean {
		const { active } = this.tree.forest;
		if (active?.type !== 'node') return false;
		const { note, model } = active.branch;
		return within(model.outline, cargo.rootsIn(note, model.outline))(active.line);
	}

	/** Items that are dropped on a note's row join its todos, as they do when a dialog moves them to that note. */
	private targetOf(row: RowInNote, zone: DropZone, areItems: boolean): FindTarget {
		const { model } = row.branch;
		if (row.type === 'note' && areItems) return (outline) => this.needs.dailyNotes.endOfTodos(outline);
		// A note's row stands for a title that repeats its name.
		const node = row.type === 'note' ? model.title : row.line;
		if (node === null) return atEnd;
		return byNode({ outline: model.outline, nodes: [node] }, (found, outline) =>
			targetOfDrop(outline, found, zone, areItems),
		);
	}
}
