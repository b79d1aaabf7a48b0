import { refuse } from '../../core/edit/refusal';
import { RefusalError, orThrow } from '../../core/edit/refusal-messages';
import { withoutBlockId } from '../../core/inline/block-id';
import { escapeBlockStart } from '../../core/inline/row-source';
import { foreignKind } from '../../core/kinds/recognise';
import type { Nodes, Outline } from '../../core/outline/outline';
import {
	endOfSurroundings,
	ensureSurroundings,
	presentIn,
	surroundingsOf,
	type Surroundings,
} from '../../core/tasks/surroundings';
import { completedTodos, openTodos } from '../../core/tasks/todos-to-file';
import { isSameName } from '../../core/text/fold';
import { isWithin, withoutExtension } from '../../core/text/paths';
import { addToGroup } from '../../core/util/groups';
import type { Placement } from '../destination';
import type { Exclusions } from '../exclusions';
import type { Batch } from '../moves/batch-writer';
import { FOR_TODOS, type Note, type NoteStore } from '../note-store';
import type { DailyNotes } from './daily-notes';
import type { ReadDate } from './day';
import { headingsToday } from './day-headings';

/** A bulk job moves todos out of many notes. */
export interface BulkJob extends Omit<Batch, 'sources'> {
	title: string;
	/** This completes "3 todos in 2 notes will go …". */
	whereTo: string;
	/** Its notes are in this folder, or are this one. */
	folder: string;
	/** The notes are in the order in which they are worked on. */
	notes: Note[];
	/** A preview lists the notes backwards, since the last one matters most. */
	isListedBackwards?: boolean;
	/** Resolves to the todos that could leave a note. */
	find(note: Note): Promise<Nodes>;
	/** Returns those of a note's todos that go unless the user chooses otherwise. `isLast` is for the last note with any. */
	proposed(found: Nodes, isLast: boolean): readonly number[];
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
		const placementOf: BulkJob['placementOf'] = (source, { outline, nodes: [todo = 0] }, destination) => {
			const { headings, items } = surroundingsOf(outline, todo);
			const names = headings.map(({ text }) => withoutBlockId(text));
			const surroundings = {
				headings: target === 'daily' ? dailyNotes.logHeadings : [],
				callouts: [],
				items: [linkTo(source, destination.path), ...asItems(names, source), ...items],
				isAtEnd: true,
			};
			return among(() => surroundings);
		};
		return {
			title: 'Archive completed todos',
			whereTo: `to ${withoutExtension(path)}`,
			destinationPath: path,
			folder: within,
			notes: store
				.list({ withTodos: true })
				.filter((note) => isWithin(note.path, within) && note.path !== path && !isLeftOut(note))
				.sort((a, b) => (a.path < b.path ? -1 : 1)),
			find: (note) => this.find(note, completedTodos),
			proposed: ({ nodes }) => nodes,
			groupsOf: groupsAmong(completedTodos),
			destination: async () =>
				target === 'daily' ? dailyNotes.noteOf() : 'note' in target ? target.note : (store.find(path) ?? target),
			placementOf,
		};
	}

	carryOver(): BulkJob {
		const { dailyNotes, store, readDate, isUnderWay } = this.setUp;
		const { today } = dailyNotes;
		const withTodos = new Set(store.list({ withTodos: true }));
		const days = dailyNotes.earlier();
		const placementOf: BulkJob['placementOf'] = (source, { outline, nodes: [todo = 0] }, note) => {
			const earlier = { day: days.get(source) ?? today, name: source.basename, outline };
			const surroundingsIn = (current: Outline) => ({
				...surroundingsOf(outline, todo),
				headings: headingsToday(todo, earlier, { day: today, name: note.basename, outline: current }, readDate),
			});
			return {
				...among(surroundingsIn),
				findPresent: (current, subtrees) => presentIn(current, surroundingsIn(current), subtrees),
			};
		};
		return {
			title: 'Carry open todos to today',
			whereTo: `to ${withoutExtension(dailyNotes.pathOf(today))}`,
			destinationPath: dailyNotes.pathOf(today),
			folder: dailyNotes.folder,
			notes: [...days.keys()].filter((note) => withTodos.has(note)),
			isListedBackwards: true,
			find: (note) => this.find(note, openTodos),
			proposed: ({ outline, nodes }, isLast) =>
				nodes.filter((todo) => isLast && isUnderWay(outline.at(todo).status ?? '')),
			groupsOf: groupsAmong(openTodos),
			destination: () => dailyNotes.noteOf(today),
			placementOf,
		};
	}

	private async find(note: Note, pick: (outline: Outline) => number[]): Promise<Nodes> {
		const outline = orThrow(await this.setUp.store.read(note, FOR_TODOS));
		return { outline, nodes: pick(outline) };
	}
}

/** Todos with the same surroundings go together. One that `pick` no longer takes, being ticked since, stays. */
function groupsAmong(pick: (outline: Outline) => number[]): BulkJob['groupsOf'] {
	return ({ outline, nodes }) => {
		const stillWanted = new Set(pick(outline));
		const todos = nodes.filter((node) => stillWanted.has(node));
		return bySurroundings(outline, todos);
	};
}

/** No part is empty or has a line break, so different surroundings have different keys. */
const keyOf = ({ headings, callouts, items }: Surroundings) =>
	[...headings.map(({ level, text }) => `${level} ${text}`), '', ...callouts, '', ...items].join('\n');

function bySurroundings(outline: Outline, todos: readonly number[]): number[][] {
	const groups = new Map<string, number[]>();
	const keys = new Map<number, string>();
	for (const todo of todos) {
		const above = outline.sibling(todo, 'up');
		const key = keys.get(above ?? -1) ?? keyOf(surroundingsOf(outline, todo));
		keys.set(todo, key);
		addToGroup(groups, key, todo);
	}
	return [...groups.values()];
}

/** Under the link to a note, its headings are items. Its title would only repeat the link. */
function asItems(headings: readonly string[], { basename }: Note): string[] {
	const kept = headings.filter((text, index) => text && (index || !isSameName(text, basename)));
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
