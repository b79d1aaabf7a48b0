import { refuse } from '../../core/edit/refusal';
import { RefusalError, orThrow } from '../../core/edit/refusal-messages';
import { foreignKind } from '../../core/kinds/recognise';
import type { Nodes, Outline } from '../../core/outline/outline';
import { escapeBlockStart, withoutBlockId } from '../../core/rows/inline-source';
import {
	endOfSurroundings,
	ensureSurroundings,
	presentIn,
	surroundingsOf,
	type Surroundings,
} from '../../core/tasks/surroundings';
import { completedTodos, openTodos } from '../../core/tasks/todos-to-file';
import { isWithin, withoutExtension } from '../../core/text/paths';
import { locate } from '../../core/tracking/locate';
import type { MoveDestination, Placement } from '../destination';
import type { Exclusions } from '../exclusions';
import { FOR_TODOS, type Note, type NoteStore } from '../note-store';
import type { NoteNodes } from '../note-writer';
import type { Todos } from '../todos';
import type { DailyNotes } from './daily-notes';
import type { ReadDate } from './day';
import { headingsToday } from './day-headings';

export interface BulkResult {
	count: number;
	/** So many of those were in the destination already. */
	merged: number;
	/** The first of them arrived here, if any was moved. */
	arrival?: NoteNodes;
}

/** A bulk job moves todos out of many notes, one note at a time. */
export interface BulkJob {
	title: string;
	/** This completes "3 todos in 2 notes will go …". */
	whereTo: string;
	/** The notes are in the order in which they are worked on. */
	notes: Note[];
	/** A preview lists the notes backwards, since the last one matters most. */
	isListedBackwards?: boolean;
	/** Resolves to the todos that could leave a note. */
	find(note: Note): Promise<Nodes>;
	/** Returns those of a note's todos that go unless the user chooses otherwise. `isLast` is for the last note with any. */
	proposed(found: Nodes, isLast: boolean): readonly number[];
	/** Moves the chosen todos. It rejects if some could not be moved, and those stay where they were. */
	run(chosen: NoteNodes, todos: Todos): Promise<BulkResult>;
}

export type ArchiveTarget = 'daily' | { note: Note } | { newPath: string };

export interface BulkJobsSetUp {
	store: NoteStore;
	dailyNotes: DailyNotes;
	readDate: ReadDate;
	exclusions: Exclusions;
	/** Says whether a status means that a todo is to do or in progress. */
	isUnderWay(this: void, status: string): boolean;
	/** Returns a link to a note, as it is to be written in the note at `from`. */
	linkTo(this: void, note: Note, from: string): string;
}

/** Plans the jobs that archive completed todos, and that carry open ones to today. */
export class BulkJobs {
	constructor(private readonly setUp: BulkJobsSetUp) {}

	/** `within` is a note's or a folder's path, or empty for the vault. */
	archive(within: string, target: ArchiveTarget): BulkJob {
		const { dailyNotes, store, exclusions, linkTo } = this.setUp;
		const [dayOf, isExcluded] = [dailyNotes.dayReader(), exclusions.test(exclusions.hiddenPaths())];
		const path = target === 'daily' ? dailyNotes.pathOf() : 'note' in target ? target.note.path : target.newPath;
		// Daily notes are an archive already.
		const isLeftOut = (note: Note) => !within && (isExcluded(note) || dayOf(note.path) !== null);
		const destinationFor = async (source: Note, outline: Outline, todo: number): Promise<MoveDestination> => {
			const note = target === 'daily' ? await dailyNotes.noteOf() : 'note' in target ? target.note : store.find(path);
			const { headings, items } = surroundingsOf(outline, todo);
			const names = headings.map(({ text }) => withoutBlockId(text));
			const placement = among(() => ({
				headings: target === 'daily' ? dailyNotes.logHeadings : [],
				callouts: [],
				items: [linkTo(source, note?.path ?? path), ...asItems(names, source), ...items],
				isAtEnd: true,
			}));
			return note ? { note, ...placement } : { newPath: path, ...placement };
		};
		return {
			title: 'Archive completed todos',
			whereTo: `to ${withoutExtension(path)}`,
			notes: store
				.list({ withTodos: true })
				.filter((note) => isWithin(note.path, within) && note.path !== path && !isLeftOut(note))
				.sort((a, b) => (a.path < b.path ? -1 : 1)),
			find: (note) => this.find(note, completedTodos),
			proposed: ({ nodes }) => nodes,
			run: (chosen, todos) => this.moveAll(todos, chosen, completedTodos, destinationFor),
		};
	}

	carryOver(): BulkJob {
		const { dailyNotes, store, readDate, isUnderWay } = this.setUp;
		const { today } = dailyNotes;
		const withTodos = new Set(store.list({ withTodos: true }));
		const days = dailyNotes.earlier();
		const destinationFor = async (source: Note, outline: Outline, todo: number): Promise<MoveDestination> => {
			const note = await dailyNotes.noteOf(today);
			const earlier = { day: days.get(source) ?? today, name: source.basename, outline };
			const surroundingsIn = (current: Outline) => ({
				...surroundingsOf(outline, todo),
				headings: headingsToday(todo, earlier, { day: today, name: note.basename, outline: current }, readDate),
			});
			return {
				note,
				...among(surroundingsIn),
				findPresent: (current, subtrees) => presentIn(current, surroundingsIn(current), subtrees),
			};
		};
		return {
			title: 'Carry open todos to today',
			whereTo: `to ${withoutExtension(dailyNotes.pathOf(today))}`,
			notes: [...days.keys()].filter((note) => withTodos.has(note)),
			isListedBackwards: true,
			find: (note) => this.find(note, openTodos),
			proposed: ({ outline, nodes }, isLast) =>
				nodes.filter((todo) => isLast && isUnderWay(outline.at(todo).status ?? '')),
			run: (chosen, todos) => this.moveAll(todos, chosen, openTodos, destinationFor),
		};
	}

	private async find(note: Note, pick: (outline: Outline) => number[]): Promise<Nodes> {
		const outline = orThrow(await this.setUp.store.read(note, FOR_TODOS));
		return { outline, nodes: pick(outline) };
	}

	/** Todos with the same surroundings go in one move. One that `pick` no longer takes, being ticked since, stays. */
	private async moveAll(
		todos: Todos,
		chosen: NoteNodes,
		pick: (outline: Outline) => number[],
		destinationFor: (source: Note, outline: Outline, todo: number) => Promise<MoveDestination>,
	): Promise<BulkResult> {
		const { note } = chosen;
		const outline = orThrow(await this.setUp.store.read(note));
		const stillWanted = new Set(pick(outline));
		const nodes = orThrow(locate(chosen.seen, outline)).nodes.filter((node) => stillWanted.has(node));
		const sources = bySurroundings(outline, nodes).map((group) => ({ note, seen: { outline, nodes: group } }));
		const result: BulkResult = { count: 0, merged: 0 };
		return todos.following(sources, async () => {
			for (const source of sources) {
				const to = await destinationFor(note, source.seen.outline, source.seen.nodes[0] ?? 0);
				if ('note' in to && to.note === note) break;
				const { isCopy, unlinked, destination, edit } = orThrow(await todos.move(source, to, { isAllOrNothing: true }));
				if (isCopy) throw new Error('Its todos were copied, but could not be removed from it.');
				const paths = unlinked.map(({ path }) => path).join(', ');
				if (paths) throw new Error(`Its todos were moved, but the links in ${paths} could not be updated.`);
				result.count += source.seen.nodes.length;
				result.merged += source.seen.nodes.length - edit.arrived.length;
				if (!result.arrival?.seen.nodes.length)
					result.arrival = { note: destination, seen: { outline: edit.after, nodes: edit.arrived.slice(0, 1) } };
			}
			return result;
		});
	}
}

function bySurroundings(outline: Outline, todos: readonly number[]): number[][] {
	const groups = new Map<string, number[]>();
	const keys = new Map<number, string>();
	for (const todo of todos) {
		const above = outline.sibling(todo, 'up');
		const key = keys.get(above ?? -1) ?? JSON.stringify(surroundingsOf(outline, todo));
		keys.set(todo, key);
		if (!groups.get(key)?.push(todo)) groups.set(key, [todo]);
	}
	return [...groups.values()];
}

/** Under the link to a note, its headings are items. Its title would only repeat the link. */
function asItems(headings: readonly string[], { basename }: Note): string[] {
	const kept = headings.filter((text, index) => text && (index || text.toLowerCase() !== basename.toLowerCase()));
	return kept.map((text) => escapeBlockStart(text).replace(/^\[.\](?:\s|$)/u, '\\$&'));
}

/** Bulk commands leave another plugin's note alone. */
function among(surroundingsIn: (outline: Outline) => Surroundings): Placement {
	return {
		prepare: (outline, _, context) => {
			if (foreignKind(outline))
				throw new RefusalError(
					refuse('not-applicable'),
					'The destination belongs to another plugin, so nothing goes there.',
				);
			return ensureSurroundings(outline, surroundingsIn(outline), context);
		},
		findTarget: (outline) => endOfSurroundings(outline, surroundingsIn(outline)),
	};
}
