import { Notice, type TFile } from 'obsidian';
import { asWords } from '../../core/dates/phrases';
import type { Edit } from '../../core/edit/edit';
import { blocked } from '../../core/edit/refusal';
import { orThrow, reasonOf } from '../../core/edit/refusal-messages';
import { editableText, oneLine } from '../../core/operations/set-text';
import type { Outline } from '../../core/outline/outline';
import { groupOfRow, groupRow, nodeRow, type Group, type NodeRowId } from '../../core/rows/row-id';
import { nameOfNote } from '../../core/text/paths';
import { locate } from '../../core/tracking/locate';
import type { SettingsStore } from '../../settings/store';
import type { InputQueue } from '../../ui/input/queue';
import { UNTIL_DISMISSED, explain, hint } from '../../ui/notices';
import type { Note } from '../../vault/note-store';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { Todos } from '../../vault/todos';
import { addTyped, type Typed } from '../../vault/typed-todos';
import { DraftField, type Draft } from '../tree/draft-field';
import type { Tree } from '../tree/tree';
import type { ActionHost } from './action-host';
import { takesNewTodos, type FinishAt } from './finish-todo';
import { NewTodoPlace, markedRow, nodeAbove } from './new-todo-place';
import type { PanelClipboard } from './panel-clipboard';
import type { RowActions } from './row-actions';
import type { RowCommands } from './row-commands';
import type { FinishTodo, RowMeanings } from './row-source';

export interface DraftsNeeds {
	input: InputQueue;
	dailyNotes: Pick<DailyNotes, 'pathOf' | 'noteOf' | 'endOfTodos'>;
	settings: SettingsStore;
}

/** A draft uses these parts of its panel. */
export interface DraftParts {
	tree: Tree;
	/** This holds the tree, and the field that floats over it. */
	frameEl: HTMLElement;
	host: ActionHost;
	commands: Pick<RowCommands, 'onSelected'>;
	clipboard: Pick<PanelClipboard, 'takeFromDraft'>;
	meanings(this: void): RowMeanings;
	finishAt: FinishAt;
}

function reportUnlinked(notes: readonly Note[] = []): void {
	const names = notes.map(({ basename }) => basename).join(', ');
	if (names) new Notice(`The heading was renamed, but the links in ${names} could not be updated.`, UNTIL_DISMISSED);
}

/** Edits a row, or adds a todo, in place. Nothing is written until the draft is committed. */
export class Drafts {
	field: DraftField | null = null;
	private findTyped: () => NodeRowId<TFile> | null = () => null;

	constructor(
		private readonly needs: DraftsNeeds,
		private readonly parts: DraftParts,
	) {}

	/** This is the row that the latest field edited or added, or null if the view does not show it. */
	get typedRow(): NodeRowId<TFile> | null {
		return this.findTyped();
	}

	edit(actions: RowActions): void {
		const { model } = actions.branch;
		if (!this.mark(actions)) return;
		if (model.marked === null) return hint('Go to a todo or a heading first.');
		const original = editableText(model.outline, model.marked);
		this.findTyped = () => markedRow(this.parts.tree.forest, actions.branch, actions.group);
		this.open({
			text: original,
			path: () => actions.file.path,
			mode: 'edit',
			position: () => this.positionOf(actions),
			commit: async ({ text }) => {
				const { outline, marked } = model;
				if (oneLine(text) === original) return true;
				if (marked === null || editableText(outline, marked) !== original) {
					new Notice('That row was changed or removed meanwhile, so your text was added as a new todo.');
					const place = this.placeAfter(actions);
					return this.write(place, asWords(oneLine(text)), this.finishAt(place));
				}
				const source = { note: actions.file, seen: { outline, nodes: [marked] } };
				const write = async (todos: Todos) => {
					const outcome = await todos.edit(source, { title: text });
					reportUnlinked(outcome.unlinked);
					return outcome;
				};
				return (await actions.asAction(write)) !== null;
			},
			addAnother: () => {
				const next = this.parts.commands.onSelected?.lead;
				if (next?.branch === actions.branch) this.add(next);
			},
		});
	}

	/** Returns false if the rows have no place for a new todo. */
	addAtActive(): boolean {
		const { tree, commands, meanings } = this.parts;
		const { active, current } = tree.forest;
		const lead = current && commands.onSelected?.lead;
		const activeGroup = groupOfRow(active);
		// From what was done today, a new todo goes under Today.
		const group = activeGroup && takesNewTodos(meanings(), activeGroup) ? activeGroup : meanings().usualGroup;
		if (lead && (!activeGroup || group === activeGroup)) this.add(lead);
		else if (group) this.addUnder(group);
		else return false;
		return true;
	}

	add(actions: RowActions): void {
		const { branch } = actions;
		const { model } = branch;
		if (!this.mark(actions)) return;
		model.marked ??= nodeAbove(model.outline, this.needs.dailyNotes.endOfTodos(model.outline));
		this.open(this.draftAt(this.placeAfter(actions)));
	}

	/** Adds todos directly under a group. They go to today's note. */
	private addUnder(group: Group): void {
		const { tree } = this.parts;
		tree.forest.activate(groupRow(group));
		tree.forest.setExpanded(groupRow(group), true);
		this.open(this.draftAt(new NewTodoPlace(tree, null, group)));
	}

	private placeAfter({ branch, group }: RowActions): NewTodoPlace {
		const { tree } = this.parts;
		return new NewTodoPlace(tree, branch, group ?? groupOfRow(tree.forest.active));
	}

	private draftAt(place: NewTodoPlace): Draft {
		const finishFor = this.finishAt(place);
		this.findTyped = () => place.anchorRow;
		return {
			text: '',
			path: () => this.pathOf(place),
			mode: 'add',
			position: () => place.position,
			alignWith: () => place.row && this.parts.tree.forest.positionOf(place.row),
			depth: () => place.depth,
			changeDepth: (levels) => this.changeDepth(place, levels),
			readsDates: () => this.needs.settings.current.readDates,
			commit: (typed) => this.write(place, typed, finishFor),
			takePaste: (event) => this.parts.clipboard.takeFromDraft(event, place, finishFor),
		};
	}

	/** The row where the field opens decides. A todo that is typed with a day of its own changes nothing for the next. */
	private finishAt(place: NewTodoPlace): FinishTodo {
		return this.parts.finishAt(place.row, () => place.isBeneathTodo);
	}

	private changeDepth(place: NewTodoPlace, levels: 1 | -1): void {
		const hasChanged = levels > 0 ? place.indent() : place.outdent();
		if (hasChanged) this.parts.host.say(`Level ${place.depth + 1}.`);
		else explain(blocked(levels > 0 ? 'nothing-above' : 'at-top-level'));
	}

	private pathOf({ branch }: NewTodoPlace): string {
		return branch?.note.path ?? this.needs.dailyNotes.pathOf();
	}

	/** Marks the row, so that the draft follows it through changes. Returns false if the row is gone. */
	private mark({ seen, branch: { model } }: RowActions): boolean {
		const located = locate(seen, model.outline);
		if (located.ok) model.marked = located.nodes.at(-1) ?? null;
		else explain(located);
		return located.ok;
	}

	private positionOf({ branch, group }: RowActions): number | null {
		const { forest } = this.parts.tree;
		const line = branch.model.marked ?? forest.activeLineIn(branch);
		const row = line === null ? null : forest.rowFor(branch, line, group);
		return row && forest.positionOf(row);
	}

	private open(draft: Draft): void {
		this.field?.close();
		this.field = new DraftField(this.needs.input, this.parts.tree, this.parts.frameEl, draft);
	}

	/** Adds what was typed, so that the next todo goes after it. Returns false if the write failed. */
	private async write(place: NewTodoPlace, typed: Typed, finishFor: FinishTodo): Promise<boolean> {
		if (!typed.text.trim()) return true;
		const { dailyNotes } = this.needs;
		const { host } = this.parts;
		const findTarget = place.findTarget ?? ((outline: Outline) => dailyNotes.endOfTodos(outline));
		const finish = finishFor(this.pathOf(place));
		try {
			const note = place.branch?.note ?? (await dailyNotes.noteOf());
			const edit = orThrow(await host.asOneStep((todos) => addTyped(todos, { note, findTarget }, typed, finish)));
			this.goOnAfter(place, note, edit);
			return true;
		} catch (error) {
			new Notice(`Could not write to ${nameOfNote(this.pathOf(place))}. ${reasonOf(error)}`);
			return false;
		}
	}

	/** If the todo that was just added has no row, a notice keeps the user from adding it again. */
	private goOnAfter(place: NewTodoPlace, note: Note, { after, arrived }: Edit): void {
		const { forest } = this.parts.tree;
		const branch = place.branch ?? forest.branches.find((each) => each.note === note);
		const added = branch && locate({ outline: after, nodes: arrived }, branch.model.outline);
		const line = added?.ok ? added.nodes.at(-1) : undefined;
		if (!branch || (line !== undefined && !branch.model.hasRow(line)))
			new Notice(`Added to ${note.basename}, but this view does not show it.`);
		if (!branch || line === undefined) return;
		place.follow(nodeRow(branch, line));
		if (place.branch && place.anchorRow) forest.activate(place.anchorRow);
		this.parts.host.done();
	}
}
