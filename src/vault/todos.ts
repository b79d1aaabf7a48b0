import type { Outcome } from '../core/edit/edit';
import { refuse, type Refusal } from '../core/edit/refusal';
import { locate } from '../core/locate';
import { addTodo } from '../core/operations/add-item';
import { aimed, placeAt, type StructureOperation, type ViewContext } from '../core/operations/structure';
import type { StatusOperation } from '../core/operations/tick';
import { cargoOf, extractNodes } from '../core/operations/transfer';
import type { Outline } from '../core/outline';
import { closedTasks } from '../core/tasks/picks';
import { readTask, writeTask, type TaskText } from '../core/tasks/task-text';
import { Departure, type Packing } from './moves/departure';
import type { MoveLog } from './moves/move-log';
import { Mover, type Delivery, type MoveOptions, type Moved } from './moves/mover';
import type { Destination, NotePlace, Place } from './moves/places';
import { NoteRules, type NoteSettings } from './note-rules';
import { editNodes, type NodeOutcome, type NoteStore, type Source } from './note-store';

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
	notes?: string;
}

/**
 * Every change to a todo, for every surface. Each runs under the rules of the note's kind, on the text as it is at
 * the moment of writing. It resolves to the edit or a refusal, and rejects if a write fails.
 */
export class Todos {
	private readonly store: NoteStore;
	private readonly mover: Mover;

	constructor(private readonly setUp: TodosSetUp) {
		this.store = setUp.store;
		this.mover = new Mover(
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
	run(source: Source, operation: StructureOperation, view?: ViewContext): Promise<NodeOutcome> {
		return editNodes(this.store, source, (outline, nodes) =>
			this.plan(source.file.path, outline, nodes, operation, view),
		);
	}

	/** The new todo is the edit's first arrival. */
	async add(where: NotePlace, { text, status, notes }: NewTodo): Promise<Outcome> {
		const edit = await this.store.edit(where.file, (outline) =>
			this.rulesFor(where.file.path).runAt(outline, [], where, (target) => (read, _, context) => {
				const { indentUnit } = context;
				const added = aimed(read, true, target, context, (found) => addTodo(read, found, text, indentUnit, status));
				return added.ok && notes
					? added.andThen((after) => writeTask(after, added.arrived[0] ?? 0, { notes }, indentUnit))
					: added;
			}),
		);
		if (edit.ok) this.mover.announce(where, edit);
		return edit;
	}

	/** Writes the parts that are given. Notes that are no longer as they were seen are not overwritten. */
	edit(source: Source, changes: Partial<TaskText>): Promise<NodeOutcome> {
		const {
			outline: seen,
			nodes: [task = 0],
		} = source.seen;
		return editNodes(this.store, source, (outline, nodes) => {
			const [node = 0] = nodes;
			if (changes.notes !== undefined && readTask(outline, node).notes !== readTask(seen, task).notes)
				return refuse('gone');
			return this.plan(source.file.path, outline, nodes, (read, _, { indentUnit }) =>
				writeTask(read, node, changes, indentUnit),
			);
		});
	}

	/** With all that the nodes own. */
	remove(source: Source): Promise<NodeOutcome> {
		return this.run(source, (outline, nodes) => extractNodes(cargoOf(outline, nodes)));
	}

	/** To a place in the same note, as an ordinary step of that note. */
	place(source: Source, place: Place): Promise<NodeOutcome> {
		return editNodes(this.store, source, (outline, nodes) =>
			this.rulesFor(source.file.path).runAt(outline, nodes, { place }, placeAt),
		);
	}

	/** To any note, with links and footnotes, as a move that can be undone by itself. */
	move(source: Source, destination: Destination, options?: Omit<MoveOptions, 'pack'>): Promise<Moved | Refusal> {
		return this.mover.move(source, destination, options);
	}

	/**
	 * Changes statuses, and files the tasks that this closes, as one step. A next occurrence stays.
	 * `destination` is asked only if there is a task to file.
	 */
	complete(
		source: Source,
		operation: StatusOperation,
		destination: () => Promise<NotePlace>,
	): Promise<Moved | Outcome> {
		const pack: Packing = (outline, nodes, context) => {
			const edit = operation(outline, nodes, context);
			return edit.ok ? { ok: true, edit, leaving: closedTasks(edit) } : edit;
		};
		return this.store.following([source], async () => {
			const outline = await this.store.read(source.file);
			if (!outline.ok) return outline;
			const located = locate(source.seen, outline);
			if (!located.ok) return located;
			const cargo = new Departure(this.rulesFor(source.file.path), pack).attempt(outline, located.nodes);
			const where = 'reason' in cargo ? null : await destination();
			return where && where.file !== source.file
				? this.mover.move(source, where, { pack, isAllOrNothing: true })
				: this.run(source, operation);
		});
	}

	private rulesFor(path: string): NoteRules {
		return new NoteRules(this.setUp.settingsFor(path));
	}
}
