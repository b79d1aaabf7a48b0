import { Notice, type TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { orThrow } from '../../core/edit/refusal-messages';
import { findSlot, type Target } from '../../core/edit/slot';
import { editableText, oneLine } from '../../core/operations/set-text';
import type { Outline } from '../../core/outline/outline';
import { DueForest } from '../../core/rows/due/due-forest';
import type { RowId } from '../../core/rows/forest';
import { NOTE_ROW } from '../../core/rows/tree-model';
import { locate } from '../../core/tracking/locate';
import { messageOf } from '../../core/util/error-message';
import { explain } from '../../ui/notices';
import { byNode } from '../../vault/destination';
import type { Note } from '../../vault/note-store';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import { dueBeside } from '../due/day-actions';
import { DraftField, type Draft } from '../tree/draft-field';
import type { Panel } from './panel';
import type { ActionHost, RowActions } from './row-actions';

/** A new todo goes after an item, or into a heading's own list. */
function targetAt(node: number, outline: Outline): Target {
	return outline.isItem(node) ? { place: 'after', item: node } : { place: 'list-end', heading: node };
}

/** Returns the node that a new todo follows to reach the end of a note's list, or null if there is none. */
function nodeAtEnd(target: Target, outline: Outline): number | null {
	if ('item' in target) return target.item;
	if (!('heading' in target)) return null;
	return target.heading ?? findSlot(outline, target).model;
}

/** Edits a row, or adds a todo, in place. Nothing is written until the draft is committed. */
export class Drafts {
	field: DraftField | null = null;

	constructor(
		private readonly panel: Panel,
		private readonly dailyNotes: DailyNotes,
		private readonly host: ActionHost,
	) {}

	edit(actions: RowActions): void {
		const { model } = actions.branch;
		if (!this.mark(actions) || model.marked === null) return;
		const original = editableText(model.outline, model.marked);
		this.open({
			text: original,
			path: actions.file.path,
			mode: 'edit',
			position: () => this.positionOf(actions, model.marked ?? model.active),
			commit: async (text) => {
				const { outline, marked } = model;
				if (oneLine(text) === original) return true;
				if (marked === null || editableText(outline, marked) !== original) {
					new Notice('That row was changed or removed meanwhile, so your text was added as a new todo.');
					return this.write(actions, text);
				}
				const source = { note: actions.file, seen: { outline, nodes: [marked] } };
				return (await actions.asAction((todos) => todos.edit(source, { title: text }))) !== null;
			},
			addAnother: () => {
				const next = this.panel.actions?.lead;
				if (next?.branch === actions.branch) this.add(next);
			},
		});
	}

	add(actions: RowActions): void {
		const { branch } = actions;
		const { model } = branch;
		if (!this.mark(actions)) return;
		model.marked ??= nodeAtEnd(this.dailyNotes.endOfTodos(model.outline), model.outline);
		const position = () => {
			const { outline, marked } = model;
			const { forest } = this.panel;
			if (!forest.count) return null;
			if (forest instanceof DueForest)
				return forest.lastPositionIn(this.rowOf(actions) ?? forest.active ?? forest.idAt(0));
			if (!model.rows.count) return null;
			if (marked === null || !model.hasRow(marked)) return forest.lastPositionIn({ branch, line: NOTE_ROW });
			// A heading's own list ends above its first subheading that has a row.
			const sub =
				outline.isItem(marked) || model.isCollapsed(marked)
					? undefined
					: [...outline.headings(marked + 1, outline.end(marked))].find((each) => model.hasRow(each));
			return sub === undefined
				? forest.lastPositionIn({ branch, line: marked })
				: forest.positionOf({ branch, line: sub }) - 1;
		};
		this.open({
			text: '',
			path: actions.file.path,
			mode: 'add',
			position,
			alignWith: () => this.positionOf(actions, model.marked),
			commit: (text) => this.write(actions, text),
			takePaste: (event) =>
				this.panel.clipboard.takeFromField(event, () => (model.marked = model.active ?? model.marked)),
		});
	}

	/** Adds todos for the active day of the Due view, or for today. They go to today's note. */
	addUnderDay(forest: DueForest): void {
		const { dailyNotes, host } = this;
		const day = forest.active ?? forest.todaysRow;
		const add = async (text: string) => {
			const where = {
				note: await dailyNotes.noteOf(),
				findTarget: (outline: Outline) => dailyNotes.endOfTodos(outline),
			};
			const edit = orThrow(
				await host.asOneStep((todos) => todos.add(where, { text, due: dueBeside(forest, day, text, true) })),
			);
			this.findAdded(where.note, edit);
			return true;
		};
		const report = (error: unknown) => !new Notice(`Could not add the todo. ${messageOf(error)}`);
		forest.activate(day);
		forest.setExpanded(day, true);
		this.open({
			text: '',
			path: dailyNotes.pathOf(),
			mode: 'add',
			position: () => (forest.count ? forest.lastPositionIn(day) : null),
			commit: async (text) => !text.trim() || add(text).catch(report),
		});
	}

	/** Marks the row, so that the draft follows it through changes. Returns false if the row is gone. */
	private mark({ seen, branch: { model } }: RowActions): boolean {
		const located = locate(seen, model.outline);
		if (located.ok) model.marked = located.nodes.at(-1) ?? null;
		else explain(located);
		return located.ok;
	}

	private rowOf({ branch }: RowActions): RowId<TFile> | null {
		const line = branch.model.marked;
		return line !== null && branch.model.hasRow(line) ? { branch, line } : null;
	}

	private positionOf({ branch }: RowActions, line: number | null): number | null {
		return line !== null && branch.model.hasRow(line) ? this.panel.forest.positionOf({ branch, line }) : null;
	}

	private open(draft: Draft): void {
		this.field?.close();
		this.field = new DraftField(this.panel.input, this.panel.tree, this.panel.frameEl, draft);
	}

	/** Returns the line of a todo that was just added. If it has no row, a notice keeps the user from adding it again. */
	private findAdded(
		note: Note,
		{ after, arrived }: Edit,
		model = this.panel.forest.branches.find((branch) => branch.note === note)?.model,
	): number | undefined {
		const added = model && locate({ outline: after, nodes: arrived }, model.outline);
		const [line] = added?.ok ? added.nodes : [];
		if (!model || (line !== undefined && !model.hasRow(line)))
			new Notice(`Added to ${note.basename}, but this view does not show it.`);
		return line;
	}

	/** Adds a todo and marks it, so that the next one goes after it. Returns false if the write failed. */
	private async write(actions: RowActions, text: string): Promise<boolean> {
		if (!text.trim()) return true;
		const { branch, file } = actions;
		const { model } = branch;
		const { forest, tree } = this.panel;
		const anchor = model.marked ?? model.active;
		const findTarget =
			anchor === null
				? (outline: Outline) => this.dailyNotes.endOfTodos(outline)
				: byNode({ outline: model.outline, nodes: [anchor] }, targetAt);
		const row = this.rowOf(actions);
		const due =
			row && forest instanceof DueForest
				? dueBeside(forest as DueForest, row, text, file.path === this.dailyNotes.pathOf())
				: undefined;
		const edit = await actions.asAction((todos) => todos.add({ note: file, findTarget }, { text, due }));
		const line = edit ? this.findAdded(file, edit, model) : undefined;
		if (line === undefined) return edit !== null;
		model.marked = line;
		if (model.hasRow(line) && forest.branches.includes(branch)) forest.activate({ branch, line });
		tree.revealActive();
		return true;
	}
}
