import type { Outcome } from '../core/edit/edit';
import { refuse, type Refusal } from '../core/edit/refusal';
import { addTodo } from '../core/operations/add-item';
import { aimed, placeAt, type StructureOperation, type ViewContext } from '../core/operations/structure';
import type { StatusOperation } from '../core/operations/tick';
import { extractNodes, subtreesOf } from '../core/operations/transfer';
import type { Outline } from '../core/outline/outline';
import { readTask, writeTask, type TaskText } from '../core/tasks/task-text';
import { closedTasks } from '../core/tasks/todos-to-file';
import { locate } from '../core/tracking/locate';
import type { Destination, FindTarget, MoveDestination } from './destination';
import { Departure, type Packing } from './moves/departure';
import type { MoveLog } from './moves/move-log';
import { MoveWriter, type Delivery, type MoveOptions, type Moved } from './moves/move-writer';
import { NoteRules, type NoteSettings } from './note-rules';
import { editNodes, type NodeOutcome, type NoteNodes, type NoteStore } from './note-store';

export interface TodosSetUp {
	store: NoteStore;
	log: MoveLog;
	settingsFor(this: void, path: string): NoteSettings;
	/** Told of todos that came into a note, which a template may yet overwrite. */
	onDelivery?(this: void, delivery: Delivery): void;
}

export interface NewTodo {
	/** Line breaks become spaces, and a bullet and checkbox at its start are not doubled. */
	text: string;
	status?: string;
	body?: string;
}

/**
 * Every change to a todo, for every surface. Each runs under the rules of the note's kind, on the text as it is at
 * the moment of writing. It resolves to the edit or a refusal, and rejects if a write fails.
 */
export class Todos {
	private readonly store: NoteStore;
	private readonly moveWriter: MoveWriter;

	constructor(private readonly setUp: TodosSetUp) {
		this.store = setUp.store;
		this.moveWriter = new MoveWriter(
			setUp.store,
			setUp.log,
			(path) => this.rulesFor(path),
			(delivery) => setUp.onDelivery?.(delivery),
		);
	}

	/** What `run` would do to a text. It is for an editor, which writes by itself, and for a menu, which only asks. */
	plan(
		path: string,
		outline: Outline,
		nodes: readonly number[],
		operation: StructureOperation,
		view?: ViewContext,
	): Outcome {
		return this.rulesFor(path).run(outline, nodes, operation, view);
	}

	/** Indents, moves, converts, ticks or sets a status. */
	run(source: NoteNodes, operation: StructureOperation, view?: ViewContext): Promise<NodeOutcome> {
		return editNodes(this.store, source, (outline, nodes) =>
			this.plan(source.note.path, outline, nodes, operation, view),
		);
	}

	/** The new todo is the edit's first arrival. */
	async add(where: Destination, { text, status, body }: NewTodo): Promise<Outcome> {
		const edit = await this.store.edit(where.note, (outline) =>
			this.rulesFor(where.note.path).runAt(outline, [], where, (target) => (read, _, context) => {
				const { indentUnit } = context;
				const added = aimed(read, true, target, context, (found) => addTodo(read, found, text, indentUnit, status));
				return added.ok && body
					? added.andThen((after) => writeTask(after, added.arrived[0] ?? 0, { body }, indentUnit))
					: added;
			}),
		);
		if (edit.ok) this.moveWriter.announce(where, edit);
		return edit;
	}

	/** Writes the parts that are given. Notes that are no longer as they were seen are not overwritten. */
	edit(source: NoteNodes, changes: Partial<TaskText>): Promise<NodeOutcome> {
		const {
			outline: seen,
			nodes: [task = 0],
		} = source.seen;
		return editNodes(this.store, source, (outline, nodes) => {
			const [node = 0] = nodes;
			if (changes.body !== undefined && readTask(outline, node).body !== readTask(seen, task).body)
				return refuse('gone');
			return this.plan(source.note.path, outline, nodes, (read, _, { indentUnit }) =>
				writeTask(read, node, changes, indentUnit),
			);
		});
	}

	/** With all that the nodes own. */
	remove(source: NoteNodes): Promise<NodeOutcome> {
		return this.run(source, (outline, nodes) => extractNodes(subtreesOf(outline, nodes)));
	}

	/** To a place in the same note, as an ordinary step of that note. */
	place(source: NoteNodes, place: FindTarget): Promise<NodeOutcome> {
		return editNodes(this.store, source, (outline, nodes) =>
			this.rulesFor(source.note.path).runAt(outline, nodes, { findTarget: place }, placeAt),
		);
	}

	/** To any note, with links and footnotes, as a move that can be undone by itself. */
	move(source: NoteNodes, destination: MoveDestination, options?: Omit<MoveOptions, 'pack'>): Promise<Moved | Refusal> {
		return this.moveWriter.move(source, destination, options);
	}

	/**
	 * Changes statuses, and files the tasks that this closes, as one step. A next occurrence stays.
	 * `destination` is asked only if there is a task to file.
	 */
	complete(
		source: NoteNodes,
		operation: StatusOperation,
		destination: () => Promise<Destination>,
	): Promise<Moved | Outcome> {
		const pack: Packing = (outline, nodes, context) => {
			const edit = operation(outline, nodes, context);
			return edit.ok ? { ok: true, edit, leaving: closedTasks(edit) } : edit;
		};
		return this.store.following([source], async () => {
			const outline = await this.store.read(source.note);
			if (!outline.ok) return outline;
			const located = locate(source.seen, outline);
			if (!located.ok) return located;
			const subtrees = new Departure(this.rulesFor(source.note.path), pack).attempt(outline, located.nodes);
			const where = 'reason' in subtrees ? null : await destination();
			return where && where.note !== source.note
				? this.moveWriter.move(source, where, { pack, isAllOrNothing: true })
				: this.run(source, operation);
		});
	}

	private rulesFor(path: string): NoteRules {
		return new NoteRules(this.setUp.settingsFor(path));
	}
}
