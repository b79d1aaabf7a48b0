import { withFields, type FieldChanges } from '../core/dates/write-fields';
import type { Outcome } from '../core/edit/edit';
import { refuse, type Refusal } from '../core/edit/refusal';
import type { Target } from '../core/edit/slot';
import { addTodo } from '../core/operations/add-item';
import { copiesOf } from '../core/operations/duplicate';
import { outermost } from '../core/operations/nodes';
import { paste } from '../core/operations/paste';
import {
	aimed,
	placeAt,
	type StructureContext,
	type StructureOperation,
	type ViewContext,
} from '../core/operations/structure';
import type { StatusOperation } from '../core/operations/tick';
import { extractNodes, subtreesOf } from '../core/operations/transfer';
import type { Nodes, Outline } from '../core/outline/outline';
import { readTask, writeTask, type TaskText } from '../core/tasks/task-text';
import { closedTasks } from '../core/tasks/todos-to-file';
import { locate } from '../core/tracking/locate';
import type { Transition } from '../core/tracking/transition';
import { ActionOrder } from './action-order';
import type { Destination, MoveDestination, Placement } from './destination';
import { firstStep, type Origin } from './journal/entry';
import type { Journal } from './journal/journal';
import { BatchWriter, type Batch, type BatchResult } from './moves/batch-writer';
import { CopyWriter } from './moves/copy-writer';
import { Departure, type Packing } from './moves/departure';
import { moveMany, type MovedMany } from './moves/move-many';
import { MoveWriter, type MoveWriterSetUp, type Delivery, type Moved, type MoveOptions } from './moves/move-writer';
import { NoteRules, type NoteSettings } from './note-rules';
import type { Note, NoteStore } from './note-store';
import { NoteWriter, type NodeOperation, type NodeOutcome, type NoteNodes } from './note-writer';
import { RenameWriter, type TextOutcome } from './rename-writer';

export interface TodosSetUp {
	store: NoteStore;
	journal: Journal;
	settingsFor(this: void, path: string): NoteSettings;
	/** This is told of todos that came into a note, which a template may yet overwrite. */
	onDelivery?(this: void, delivery: Delivery): void;
	/** This is told when work that spans notes begins and ends. */
	onSpanning?(this: void, isUnderWay: boolean): void;
}

export interface NewTodo {
	/** Line breaks become spaces, and a bullet and checkbox at its start are not doubled. */
	text: string;
	status?: string;
	body?: string;
	fields?: FieldChanges;
}

/**
 * Makes every change to a todo, for every surface. Each runs under the rules of the note's kind, on the text as it is
 * at the moment of writing, and goes into the journal. It resolves to the edit or a refusal, and rejects if a write fails.
 */
export class Todos {
	private readonly moveSetUp: MoveWriterSetUp;
	private readonly moves: MoveWriter;

	/** The other parameters are for `asOneStep`, whose `Todos` shares them with this one. */
	constructor(
		private readonly setUp: TodosSetUp,
		private readonly writer = new NoteWriter(setUp.store),
		private readonly order = new ActionOrder(setUp.onSpanning),
		private readonly origin?: Origin,
	) {
		this.moveSetUp = { ...setUp, writer, order, rulesFor: (path) => this.rulesFor(path) };
		this.moves = new MoveWriter(this.moveSetUp);
	}

	/** All that `work` does through the `Todos` that it is given is one entry in the journal. */
	asOneStep<T>(origin: Origin, work: (todos: Todos) => Promise<T>): Promise<T> {
		return this.order.act(() => work(new Todos(this.setUp, this.writer, this.order, origin)));
	}

	/** Runs an undo or redo once the actions under way are over, and holds back later ones. */
	alone<T>(work: () => Promise<T>): Promise<T> {
		return this.order.alone(work);
	}

	/** Keeps some nodes that are waiting their turn up to date through all that is written until `work` is over. */
	following<T>(sources: readonly NoteNodes[], work: () => Promise<T>): Promise<T> {
		return this.writer.following(sources, work);
	}

	/** Does the same until the function that it returns is called. */
	startFollowing(sources: readonly NoteNodes[]): () => void {
		return this.writer.startFollowing(sources);
	}

	/** This must be told of each change that the user makes in an editor. */
	followTyping(note: Note, transition: () => Transition | null): void {
		this.writer.followTyping(note, transition);
	}

	/** This resolves once all actions and undos so far are over. It is null if none is under way. */
	get underWay(): Promise<void> | null {
		return this.order.underWay;
	}

	/** Says whether an action or an undo under way may yet change a note, or with `seen` those nodes of it. */
	isBusyWith(note: Note, seen?: Nodes): boolean {
		return this.order.isReverting || this.writer.isWaitingOn(note, seen);
	}

	/** Says what `run` would do to a text. An editor writes that by itself, and a menu only asks. */
	outcomeOf(
		path: string,
		outline: Outline,
		nodes: readonly number[],
		operation: StructureOperation,
		view?: ViewContext,
	): Outcome {
		return this.rulesFor(path).run(outline, nodes, operation, view);
	}

	/** Says what a move or a copy would do to the note that it goes to, links aside. */
	outcomeOfArrival(
		source: NoteNodes,
		{ note, outline }: { note: Note; outline: Outline },
		target: Target,
		{ isCopy }: { isCopy: boolean },
	): Outcome {
		if (source.note === note && !isCopy) {
			const located = locate(source.seen, outline);
			return located.ok ? this.outcomeOf(note.path, outline, located.nodes, placeAt(target)) : located;
		}
		const subtrees = this.subtreesOf(source);
		return this.outcomeOf(note.path, outline, [], paste(isCopy ? copiesOf(subtrees) : subtrees, target));
	}

	/** Returns what a move or a copy of some nodes takes along. */
	subtreesOf({ note, seen }: NoteNodes): Nodes {
		return this.rulesFor(note.path).subtreesOf(seen);
	}

	/** Indents, moves, converts, sorts, duplicates, ticks, or sets a status or a date. */
	run(source: NoteNodes, operation: StructureOperation, view?: ViewContext): Promise<NodeOutcome> {
		return this.editNodes(source, (outline, nodes) =>
			this.outcomeOf(source.note.path, outline, nodes, operation, view),
		);
	}

	/** The new todo is the edit's first arrival. `finish` gives it what it needs to show where it was added, such as a tag. */
	add(where: Destination, { text, status, body, fields = {} }: NewTodo, finish?: StructureOperation): Promise<Outcome> {
		return this.insert(where, (target) => (read, _, context) => {
			const { indentUnit, ticking } = context;
			const dated = withFields(text, fields, ticking?.tasks?.settings?.spelling);
			const added = aimed(read, true, target, context, (found) => addTodo(read, found, dated, indentUnit, status));
			const withBody =
				added.ok && body
					? added.andThen((after) => writeTask(after, added.arrived[0] ?? 0, { body }, indentUnit))
					: added;
			return finished(withBody, finish, context);
		});
	}

	/** Writes subtrees that come from no note. They are the edit's arrivals. */
	paste(where: Destination, pasted: Nodes, finish?: StructureOperation): Promise<Outcome> {
		return this.insert(
			where,
			(target) => (read, nodes, context) => finished(paste(pasted, target)(read, nodes, context), finish, context),
		);
	}

	/** Writes the parts that are given. A body that is no longer as it was seen is not overwritten. Links follow a heading. */
	edit(source: NoteNodes, changes: Partial<TaskText>): Promise<TextOutcome> {
		const {
			outline: seen,
			nodes: [task = 0],
		} = source.seen;
		const write: NodeOperation = (outline, nodes) => {
			const [node = 0] = nodes;
			if (changes.body !== undefined && readTask(outline, node).body !== readTask(seen, task).body)
				return refuse('gone');
			return this.outcomeOf(source.note.path, outline, nodes, (read, _, { indentUnit }) =>
				writeTask(read, node, changes, indentUnit),
			);
		};
		return seen.isItem(task) ? this.editNodes(source, write) : this.rename(source, write);
	}

	/** Removes the nodes with all that they own. */
	remove(source: NoteNodes): Promise<NodeOutcome> {
		return this.run(source, (outline, nodes) => extractNodes(subtreesOf(outline, nodes)));
	}

	/** Moves nodes within their note, as an ordinary edit of it. */
	place(source: NoteNodes, where: Placement): Promise<NodeOutcome> {
		return this.editNodes(source, (outline, nodes) =>
			this.rulesFor(source.note.path).runAt(outline, nodes, where, placeAt),
		);
	}

	/** Moves nodes to any note, with their links and footnotes. */
	move(source: NoteNodes, destination: MoveDestination, options?: Omit<MoveOptions, 'pack'>): Promise<Moved | Refusal> {
		return this.act([source], (origin) => this.moves.move(origin, source, destination, options));
	}

	/** Moves nodes of several notes to one place. `goesOn` is told how many notes are done, and may stop it. */
	moveMany(sources: readonly NoteNodes[], to: MoveDestination, goesOn: (done: number) => boolean): Promise<MovedMany> {
		// One note's move may rewrite the links in another's nodes, or put their twins beside them.
		return this.act(sources, (origin) =>
			moveMany((source, destination) => this.moves.move(origin, source, destination), sources, to, goesOn),
		);
	}

	/** Does the same with copies, which have no block ids. */
	copyMany(sources: readonly NoteNodes[], to: MoveDestination, goesOn: (done: number) => boolean): Promise<MovedMany> {
		const copies = new CopyWriter(this.moveSetUp, this.moves);
		return this.act(sources, (origin) =>
			moveMany((source, destination) => copies.copy(origin, source, destination), sources, to, goesOn),
		);
	}

	/** Moves nodes of many notes into one, with one write of that. There may be results for only the first sources. */
	moveBatch(batch: Batch): Promise<BatchResult[]> {
		return this.act(batch.sources, (origin) => {
			if (origin.kind === 'edit') origin.kind = 'move';
			return this.order.move(() => new BatchWriter(this.moveSetUp, this.moves, origin, batch).write());
		});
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
		return this.act([source], async (origin) => {
			const outline = await this.writer.read(source.note);
			if (!outline.ok) return outline;
			const located = locate(source.seen, outline);
			if (!located.ok) return located;
			const subtrees = new Departure(this.rulesFor(source.note.path), pack).attempt(outline, located.nodes);
			const where = 'reason' in subtrees ? null : await destination();
			return where && where.note !== source.note
				? this.moves.move(origin, source, where, { pack, isAllOrNothing: true })
				: new Todos(this.setUp, this.writer, this.order, origin).run(source, operation);
		});
	}

	private act<T>(sources: readonly NoteNodes[], work: (origin: Origin) => Promise<T>): Promise<T> {
		const { origin } = this;
		return this.writer.following(sources, () => (origin ? work(origin) : this.order.act(() => work({ kind: 'edit' }))));
	}

	private insert(where: Destination, operationFor: (target: Target) => StructureOperation): Promise<Outcome> {
		const insert = (outline: Outline) => this.rulesFor(where.note.path).runAt(outline, [], where, operationFor);
		return this.act([], async (origin) => {
			const edit = await this.writer.edit(where.note, insert, { step: firstStep(origin) });
			this.record(origin, where.note, edit);
			if (edit.ok) this.moves.announce(firstStep(origin), where, edit);
			return edit;
		});
	}

	private editNodes(given: NoteNodes, operation: NodeOperation): Promise<NodeOutcome> {
		const source = { ...given };
		return this.act([source], async (origin) => {
			const edit = await this.writer.editNodes(source, operation, { step: firstStep(origin) });
			this.record(origin, source.note, edit);
			return edit;
		});
	}

	/** A rename takes its turn among the moves, since both change links in many files. */
	private rename(given: NoteNodes, operation: NodeOperation): Promise<TextOutcome> {
		const source = { ...given };
		const renames = new RenameWriter(this.setUp.store, this.writer, this.setUp.journal);
		return this.act([source], (origin) => this.order.move(() => renames.rename(origin, source, operation)));
	}

	private record(origin: Origin, note: Note, edit: Outcome): void {
		if (edit.ok && !edit.changes.empty) this.setUp.journal.add(origin, { note, edit, gain: 0 });
	}

	private rulesFor(path: string): NoteRules {
		return new NoteRules(this.setUp.settingsFor(path));
	}
}

/** Runs `finish` on the outermost todos that an edit has brought, as a part of that edit. */
function finished(added: Outcome, finish: StructureOperation | undefined, context: StructureContext): Outcome {
	if (!added.ok || !finish) return added;
	const { after, arrived } = added;
	const todosIn = (node: number) => [...after.matching(({ todos }) => todos > 0, node, after.end(node))];
	const todos = outermost(after, arrived.flatMap(todosIn));
	return todos.length ? added.andThen((outline) => finish(outline, todos, context)) : added;
}
