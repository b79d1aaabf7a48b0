import type { TFile } from 'obsidian';
import { newlyPlaced, type Edit } from '../../core/edit/edit';
import { onCopies } from '../../core/operations/duplicate';
import { within } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import { targetOfDrop, type DropZone } from '../../core/rows/drop';
import { noteRow, type Branch, type Group, type NodeRowId, type NoteRowId } from '../../core/rows/row-id';
import { seenInNote, type BranchNodes } from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import { Cargo, type CargoPart } from '../../ui/drag/cargo';
import { NOWHERE, type Aim, type Carrying, type Load, type Pane } from '../../ui/drag/surfaces';
import { hint } from '../../ui/notices';
import { atEnd, byNode, type FindTarget } from '../../vault/destination';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { Todos } from '../../vault/todos';
import type { DropMoves } from '../drops/drop-moves';
import { ON_FOLDER, whyNotInto } from '../drops/note-drop';
import { isWorthTrying, LandingAims, verbOf } from '../drops/landing-aims';
import type { AimAtRow } from '../tree/row-drop';
import type { Tree } from '../tree/tree';
import type { ActionHost } from './action-host';
import { EachNote } from './each-note';
import { ALREADY_THERE, type GroupDrop, type WriteParts } from './group-drop';
import { restoreRows } from './kept-rows';
import { NodeActions } from './node-actions';
import type { RowMeanings } from './row-source';
import { explainResult } from './unseen-results';
import { whatGoesAlong } from './unseen-rows';

export interface PanelDropNeeds {
	dropMoves: DropMoves;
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
		const landings = new LandingAims(this.needs.todos, drag);
		let last: { key: string; cargo: Cargo; aim: Aim } | undefined;
		return (drop) => {
			const { current, spansNotes } = this.tree.forest;
			if (!drop) return current && !spansNotes ? this.aimAtRow(drag, landings, noteRow(current), 'inside') : NOWHERE;
			const { row, zone } = drop;
			if (row.type !== 'group') return this.aimAtRow(drag, landings, row, zone);
			const key = `${drag.isCopy} ${row.group.key}`;
			if (last?.key !== key || last.cargo !== drag.cargo)
				last = { key, cargo: drag.cargo, aim: this.aimAtGroup(drag, row.group) };
			return last.aim;
		};
	}

	/** Puts the cargo above, inside or below a row's node, or with no node among the todos of the note. */
	async dropOnRow(
		load: Load,
		{ branch, seen: anchor }: BranchNodes<TFile>,
		zone: DropZone,
		pane = this.pane,
	): Promise<void> {
		const { cargo, isCopy } = load;
		const { note } = branch;
		const isFollowed = !isCopy && cargo.isAllFrom(note) && this.holdsActive(cargo);
		const seen = cargo.byNote.get(note)?.seen;
		const edits = await this.needs.dropMoves.bringTo(
			load,
			pane,
			note,
			this.targetOf(branch, anchor, zone, cargo.areItems),
		);
		const [first] = edits;
		if (!first) return;
		const arrivals = edits.map((edit) => ({ note, seen: { outline: edit.after, nodes: newlyPlaced(edit) } }));
		const isShown = isFollowed || restoreRows(this.tree.forest, { active: [], selected: arrivals });
		if (seen && !isCopy && edits.length === 1) explainResult({ branch, seen }, first, this.needs.todos);
		else if (!isShown) hint(`It is in ${note.basename} now, but this view does not show it.`);
		this.host.done(MOVED);
	}

	/** `meanings` are those of the rows that the group was among, which the view may have left since. */
	dropOnGroup(load: Load, group: Group, meanings = this.meanings()): void {
		const { says, isSilent, run } = meaningOf(meanings, load, group);
		if (run) run(this.writerFor(load, group));
		else if (!isSilent) hint(says);
	}

	private aimAtRow(drag: Carrying, landings: LandingAims, row: RowInNote, zone: DropZone): Aim {
		const { note, model } = row.branch;
		const { outline } = model;
		const whyNot = whyNotInto(note, drag.cargo);
		if (whyNot) return { says: whyNot };
		const anchor = { ...seenInNote(row), note };
		const drop = () =>
			drag.dropInTurn({ pane: this.pane, anchors: [anchor] }, (pane) => this.dropOnRow(drag, anchor, zone, pane));
		if (row.type === 'node')
			return landings.aimAt(
				{ note, outline, target: targetOfDrop(outline, row.line, zone, drag.cargo.areItems) },
				drop,
			);
		const end = drag.cargo.isAllFrom(note) ? 'the end of the todos in ' : '';
		return { says: `${verbOf(drag)} to ${end}${note.basename}`, drop };
	}

	private aimAtGroup(drag: Carrying, group: Group): Aim {
		const meanings = this.meanings();
		const { says, isSilent, run, operationFor } = meaningOf(meanings, drag, group);
		const isUnchanged = ({ note, seen, group: from }: CargoPart) => {
			if (!operationFor || !isWorthTrying(seen.outline)) return false;
			const outcome = this.needs.todos.outcomeOf(note.path, seen.outline, seen.nodes, operationFor(from));
			return outcome.ok && outcome.changes.empty;
		};
		const isThere = !drag.isCopy && drag.cargo.parts.every(isUnchanged);
		const drop = () => drag.dropInTurn({ pane: this.pane }, () => this.dropOnGroup(drag, group, meanings));
		// A key that is waiting may yet take it out of the group that it is in.
		return { says: isThere ? ALREADY_THERE.says : says, drop: run || isSilent ? drop : undefined };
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
	private targetOf({ model }: Branch, anchor: Nodes, zone: DropZone, areItems: boolean): FindTarget {
		const atNode = (seen: Nodes) => byNode(seen, (found, outline) => targetOfDrop(outline, found, zone, areItems));
		if (anchor.nodes.length) return atNode(anchor);
		if (areItems) return (outline) => this.needs.dailyNotes.endOfTodos(outline);
		// A note's row stands for a title that repeats its name.
		return model.title === null ? atEnd : atNode({ outline: model.outline, nodes: [model.title] });
	}
}

/** Where rows give a group no meaning, it is a folder. */
const meaningOf = (meanings: RowMeanings, load: Load, group: Group): GroupDrop =>
	meanings.dropOnGroup?.(load, group) ?? { says: ON_FOLDER };
