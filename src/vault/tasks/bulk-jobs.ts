import { orThrow } from '../../core/edit/refusal-messages';
import { foreignKind } from '../../core/kinds/recognise';
import type { Outline } from '../../core/outline/outline';
import { headingPath } from '../../core/tasks/headings';
import { completedTodos, openTodos } from '../../core/tasks/todos-to-file';
import { isWithin, withoutExtension } from '../../core/text/paths';
import { atEnd, underHeadings, type Destination, type FindTarget, type MoveDestination } from '../destination';
import type { Note, NoteStore } from '../note-store';
import type { Todos } from '../todos';
import type { DailyNotes } from './daily-notes';

/** A bulk job moves todos out of many notes, one note at a time. */
export interface BulkJob {
	title: string;
	/** This completes "3 todos in 2 notes will go …". */
	whereTo: string;
	notes: Note[];
	/** Resolves to how many todos would leave a note. */
	count(note: Note): Promise<number>;
	/** Resolves to how many were moved. It rejects if some could not be, and those stay where they were. */
	run(note: Note, todos: Todos): Promise<number>;
}

export type ArchiveTarget = 'daily' | { note: Note } | { newPath: string };

/** Plans the jobs that archive completed todos, and that carry open ones to today. */
export class BulkJobs {
	constructor(
		private readonly store: NoteStore,
		private readonly dailyNotes: DailyNotes,
		private readonly isExcluded: (note: Note) => boolean,
	) {}

	/** `within` is a note's or a folder's path, or empty for the vault. */
	archive(within: string, target: ArchiveTarget): BulkJob {
		const { dailyNotes, store } = this;
		const dayOf = dailyNotes.dayReader();
		const path = target === 'daily' ? dailyNotes.todaysPath : 'note' in target ? target.note.path : target.newPath;
		// Daily notes are an archive already.
		const isLeftOut = (note: Note) => !within && (this.isExcluded(note) || dayOf(note.path) !== null);
		const destination = async (): Promise<MoveDestination> => {
			if (target === 'daily') return dailyNotes.todaysLog();
			const note = 'note' in target ? target.note : store.find(path);
			return note ? { note, findTarget: atEnd } : { newPath: path };
		};
		return {
			title: 'Archive completed todos',
			whereTo: `to ${withoutExtension(path)}`,
			notes: store
				.list({ withTodos: true })
				.filter((note) => isWithin(note.path, within) && note.path !== path && !isLeftOut(note)),
			count: (note) => this.count(note, completedTodos),
			run: (note, todos) => this.moveAll(todos, note, completedTodos, destination),
		};
	}

	carryOver(): BulkJob {
		const { dailyNotes, store } = this;
		const withTodos = new Set(store.list({ withTodos: true }));
		const firstGroup = (outline: Outline) => {
			const todos = openTodos(outline);
			return todos.filter((todo) => outline.previousHeading(todo) === outline.previousHeading(todos[0] ?? 0));
		};
		return {
			title: 'Carry open todos to today',
			whereTo: `to ${withoutExtension(dailyNotes.todaysPath)}, under the same headings`,
			notes: dailyNotes.earlier().filter((note) => withTodos.has(note)),
			count: (note) => this.count(note, openTodos),
			run: (note, todos) =>
				this.moveAll(todos, note, firstGroup, async (outline, first) => {
					const today = await dailyNotes.today();
					const title = titleOf(outline, note);
					const path = headingPath(outline, first).slice(title !== null && outline.contains(title, first) ? 1 : 0);
					if (path.length) return underHeadings(today, path);
					return { note: today, findTarget: (current) => ({ place: 'list-end', heading: titleOf(current, today) }) };
				}),
		};
	}

	private async count(note: Note, pick: (outline: Outline) => number[]): Promise<number> {
		return pick(orThrow(await this.store.read(note, { isOnlyShown: true }))).length;
	}

	/** Each group is read afresh, so a second run finds only what the first left. */
	private async moveAll(
		todos: Todos,
		note: Note,
		nextGroup: (outline: Outline) => number[],
		destinationFor: (outline: Outline, first: number) => Promise<MoveDestination>,
	): Promise<number> {
		let count = 0;
		for (;;) {
			const outline = orThrow(await this.store.read(note));
			const nodes = nextGroup(outline);
			if (nodes[0] === undefined) return count;
			const found = await destinationFor(outline, nodes[0]);
			if ('note' in found && found.note === note) return count;
			const destination = 'note' in found ? unlessForeign(found) : found;
			const { isCopy, unlinked } = orThrow(
				await todos.move({ note, seen: { outline, nodes } }, destination, { isAllOrNothing: true }),
			);
			if (isCopy) throw new Error('Its todos were copied, but could not be removed from it.');
			if (unlinked.length)
				throw new Error(
					`Its todos were moved, but the links in ${unlinked.map(({ path }) => path).join(', ')} could not be updated.`,
				);
			count += nodes.length;
		}
	}
}

/** Bulk commands leave another plugin's note alone. */
function unlessForeign(where: Destination): Destination {
	const findTarget: FindTarget = (outline) => {
		if (foreignKind(outline))
			throw new Error(`${where.note.basename} belongs to another plugin, so nothing goes there.`);
		return where.findTarget(outline);
	};
	return { ...where, findTarget };
}

/** A first heading that names the day, or holds all the others, is the note's title, and no part of where a todo belongs. */
function titleOf(outline: Outline, { basename }: Note): number | null {
	const first = outline.nextHeading(0);
	if (first === null) return null;
	const text = outline.nodeText(first);
	const isOnlyTopHeading = outline.at(first).rank === 1 && outline.boundary(first) === outline.lineCount;
	return text.includes(basename) || (isOnlyTopHeading && (/\d/.test(text) || outline.nextHeading(first + 1) !== null))
		? first
		: null;
}
