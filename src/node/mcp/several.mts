// One call may name many todos, by the lines that a list gave. Each is then followed through the writes before its own.
import { findNode, isNode, isTodo } from '../../api/addresses';
import { todoAt } from '../../api/node-json';
import type { Done } from '../../api/operations';
import type { TargetRequest } from '../../api/parameters';
import { RequestError, findNote, readNote } from '../../api/requests';
import type { Todo, TodoAddress } from '../../api/todo-outliner';
import { orThrow } from '../../core/edit/refusal-messages';
import type { Outline } from '../../core/outline/outline';
import { readHeadingName } from '../../core/tasks/headings';
import { fold } from '../../core/text/fold';
import { notePath } from '../../core/text/paths';
import type { NoteNodes } from '../../vault/note-writer';
import { reworded } from '../refusals.mjs';
import type { Writer } from '../vault/folder-vault.mjs';
import { ofEntry } from './schemas.mjs';

type Write = Done<{ todo: Todo }>;

export interface Step {
	address: TodoAddress;
	/** A move has this. Todos with equal targets arrive together, in their order. */
	to?: Partial<TargetRequest>;
}

export interface Steps<Each extends Step> {
	steps: readonly Each[];
	/** A todo that moves or is removed takes those beneath it along. */
	effect: 'changes' | 'moves' | 'removes';
	write(this: void, writer: Writer, step: Each): Promise<Write>;
}

interface Followed<Each> {
	step: Each;
	index: number;
	todo: NoteNodes;
	/** The todo had this text when the call began. */
	text: string;
	/** The target names this node by its line. */
	anchor: NoteNodes | null;
	/** This is the same for all steps that go to one place. */
	place: string;
}

type Written = Pick<Followed<Step>, 'index' | 'place' | 'todo'>;

const lineOf = ({ seen }: NoteNodes) => seen.nodes[0] ?? 0;

const todoOf = (nodes: NoteNodes) => todoAt(nodes.seen.outline, lineOf(nodes), nodes.note.path);

function addressOf(nodes: NoteNodes): TodoAddress {
	if (nodes.isGone) throw new RequestError('gone', 'An earlier step of this call has taken it, or its target, away.');
	return { path: nodes.note.path, line: lineOf(nodes), expect: nodes.seen.outline.nodeText(lineOf(nodes)) };
}

function holds(outer: NoteNodes, inner: NoteNodes): boolean {
	const [from, line] = [lineOf(outer), lineOf(inner)];
	return outer.note === inner.note && from <= line && line < outer.seen.outline.end(from);
}

/** Says which of the call's todos an error is about. */
function forTodo<T>(index: number, work: Promise<T>): Promise<T> {
	return work.catch((error: unknown) => {
		throw reworded(error, (cause) => ofEntry(index, cause));
	});
}

async function nodesAt({ api }: Writer, path: string, find: (outline: Outline) => number): Promise<NoteNodes> {
	const note = readNote(api, path);
	const outline = orThrow(await api.store.read(note));
	return { note, seen: { outline, nodes: [find(outline)] } };
}

async function follow<Each extends Step>(writer: Writer, step: Each, index: number): Promise<Followed<Each>> {
	const { address, to } = step;
	const todo = await nodesAt(writer, address.path, (outline) => findNode(outline, address, isTodo));
	const path = to?.path ?? address.path;
	const anchor =
		to?.line === undefined ? null : await nodesAt(writer, path, (outline) => findNode(outline, to, isNode));
	const note = findNote(writer.api, path)?.path ?? notePath(path);
	const heading = fold(readHeadingName(to?.heading ?? '')[0]?.text ?? '');
	const place = to ? JSON.stringify([note, heading, to.position, to.line, to.expect]) : '';
	return { step, index, todo, text: addressOf(todo).expect, anchor, place };
}

/** Leaves out the todos that go along with another. One that goes elsewhere leaves before the todo that holds it. */
function inOrder<Each>(all: readonly Followed<Each>[]): Followed<Each>[] {
	const isSame = (a: Followed<Each>, b: Followed<Each>) => holds(a.todo, b.todo) && holds(b.todo, a.todo);
	const isRepeated = (each: Followed<Each>) =>
		all.find((other) => isSame(other, each) && other.place === each.place) !== each;
	const holdersOf = (each: Followed<Each>) =>
		all
			.filter((other) => holds(other.todo, each.todo) && !isSame(other, each))
			.sort((a, b) => lineOf(b.todo) - lineOf(a.todo));
	return all
		.filter((each) => !isRepeated(each))
		.map((each) => ({ each, holders: holdersOf(each) }))
		.filter(({ each, holders: [nearest] }) => nearest?.place !== each.place)
		.sort((a, b) => b.holders.length - a.holders.length)
		.map(({ each }) => each);
}

/** Returns the place by those todos that have gone to the same one, which keeps the order of the call. */
function besideOthers({ index, place }: Followed<Step>, written: readonly Written[]) {
	const others = written.filter((each) => each.place === place).sort((a, b) => a.index - b.index);
	const earlier = others.findLast((each) => each.index < index);
	const neighbour = earlier ?? others[0];
	return neighbour && { ...addressOf(neighbour.todo), position: earlier ? 'after' : 'before' };
}

/** Returns a step as it reads now. */
function updated<Each extends Step>(followed: Followed<Each>, written: readonly Written[]): Each {
	const { step, todo, text, anchor } = followed;
	const address = addressOf(todo);
	// Whether a new text may replace the old depends on how much of it the caller has seen.
	if (address.expect === text) address.expect = step.address.expect;
	if (!step.to) return { ...step, address };
	const to = besideOthers(followed, written) ?? { ...step.to, ...(anchor && addressOf(anchor)) };
	return { ...step, address, to };
}

/** Makes the writes in turn, and adds each to `writes`. It resolves to their todos as they are after the last. */
export async function writeSeveral<Each extends Step>(
	writer: Writer,
	{ steps, effect, write }: Steps<Each>,
	writes: Write[],
): Promise<Todo[]> {
	const all: Followed<Each>[] = [];
	for (const [index, step] of steps.entries()) all.push(await forTodo(index, follow(writer, step, index)));
	const stops = [writer.todos.startFollowing(all.flatMap(({ todo, anchor }) => (anchor ? [todo, anchor] : [todo])))];
	const written: Written[] = [];

	async function take(followed: Followed<Each>): Promise<void> {
		const done = await write(writer, updated(followed, written));
		writes.push(done);
		if (effect === 'removes') return;
		const { todo, next } = done.answer;
		for (const { path, line } of next ? [next, todo] : [todo]) {
			const nodes = await nodesAt(writer, path, () => line);
			stops.push(writer.todos.startFollowing([nodes]));
			written.push({ ...followed, todo: nodes });
		}
	}

	const taken = effect === 'changes' ? all : inOrder(all);
	const removed = effect === 'removes' ? taken.map(({ todo }) => todoOf(todo)) : null;
	try {
		for (const followed of taken) await forTodo(followed.index, take(followed));
	} finally {
		for (const stop of stops) stop();
	}
	return removed ?? written.map(({ todo }) => todoOf(todo));
}
