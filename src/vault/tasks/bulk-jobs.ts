import type { TFile } from 'obsidian';
import { orThrow } from '../../core/edit/refusal-messages';
import { foreignKind } from '../../core/kinds/recognise';
import type { Outline } from '../../core/outline/outline';
import { headingPath } from '../../core/tasks/headings';
import { completedTodos, openTodos } from '../../core/tasks/todos-to-file';
import { isWithin, withoutExtension } from '../../core/text/paths';
import { readDate } from '../../obsidian/dates';
import { atEnd, underHeadings, type Destination, type FindTarget } from '../destination';
import type { Services } from '../services';

/** Todos to move out of many notes, one note at a time. */
export interface BulkJob {
	title: string;
	/** Completes "3 todos in 2 notes will go …". */
	whereTo: string;
	files: TFile[];
	pick(this: void, outline: Outline): number[];
	/** Resolves to how many were moved. Rejects, with that note as it was, if they could not be. */
	run(file: TFile): Promise<number>;
}

export type ArchiveTarget = 'daily' | { file: TFile } | { newPath: string };

/** Each group is read afresh, so a second run finds only what the first left. */
async function moveAll(
	{ store, todos }: Services,
	file: TFile,
	nextGroup: (outline: Outline) => number[],
	destinationFor: (outline: Outline, first: number) => Promise<Destination>,
): Promise<number> {
	let count = 0;
	for (;;) {
		const outline = orThrow(await store.read(file));
		const nodes = nextGroup(outline);
		if (nodes[0] === undefined) return count;
		const destination = await destinationFor(outline, nodes[0]);
		if (destination.note === file) return count;
		const { isCopy, unlinked } = orThrow(
			await todos.move({ note: file, seen: { outline, nodes } }, unlessForeign(destination), { isAllOrNothing: true }),
		);
		if (isCopy) throw new Error('Its todos were copied, but could not be removed from it.');
		if (unlinked.length)
			throw new Error(
				`Its todos were moved, but the links in ${unlinked.map(({ path }) => path).join(', ')} could not be updated.`,
			);
		count += nodes.length;
	}
}

/** Bulk commands leave another plugin's note alone. */
function unlessForeign(where: Destination): Destination {
	const place: FindTarget = (outline) => {
		if (foreignKind(outline))
			throw new Error(`${where.note.basename} belongs to another plugin, so nothing goes there.`);
		return where.findTarget(outline);
	};
	return { ...where, findTarget: place };
}

/** `within` is a note's or a folder's path, or empty for the vault. */
export function archiveJob(services: Services, within: string, target: ArchiveTarget): BulkJob {
	const { app, dailyNotes, index, store } = services;
	const dayOf = dailyNotes.dayReader();
	const path = target === 'daily' ? dailyNotes.todaysPath : 'file' in target ? target.file.path : target.newPath;
	// Daily notes are an archive already.
	const isLeftOut = (file: TFile) => !within && (!index.isWanted(file) || dayOf(file.path) !== null);
	const destination = async (): Promise<Destination> => {
		if (target === 'daily') return dailyNotes.todaysLog();
		return {
			note: 'file' in target ? target.file : (store.find(path) ?? (await store.create(path))),
			findTarget: atEnd,
		};
	};
	return {
		title: 'Archive completed todos',
		whereTo: `to ${withoutExtension(path)}`,
		files: app.vault
			.getMarkdownFiles()
			.filter((file) => isWithin(file.path, within) && file.path !== path && !isLeftOut(file)),
		pick: completedTodos,
		run: (file) => moveAll(services, file, completedTodos, destination),
	};
}

export function carryJob(services: Services): BulkJob {
	const { dailyNotes } = services;
	const { todaysPath } = dailyNotes;
	const earlier = dailyNotes
		.all()
		.filter(({ day, file }) => day.isBefore(readDate(), 'day') && file.path !== todaysPath);
	const firstGroup = (outline: Outline) => {
		const todos = openTodos(outline);
		return todos.filter((todo) => outline.previousHeading(todo) === outline.previousHeading(todos[0] ?? 0));
	};
	return {
		title: 'Carry open todos to today',
		whereTo: `to ${withoutExtension(todaysPath)}, under the same headings`,
		files: earlier.map(({ file }) => file),
		pick: openTodos,
		run: (file) =>
			moveAll(services, file, firstGroup, async (outline, first) => {
				const today = await dailyNotes.today();
				const title = titleOf(outline, file);
				const path = headingPath(outline, first).slice(title !== null && outline.contains(title, first) ? 1 : 0);
				if (path.length) return underHeadings(today, path);
				return { note: today, findTarget: (current) => ({ place: 'list-end', heading: titleOf(current, today) }) };
			}),
	};
}

/** A first heading that names the day, or holds all the others, is the note's title, and no part of where a todo belongs. */
function titleOf(outline: Outline, { basename }: TFile): number | null {
	const first = outline.nextHeading(0);
	if (first === null) return null;
	const text = outline.nodeText(first);
	const isOnlyTopHeading = outline.at(first).rank === 1 && outline.boundary(first) === outline.lineCount;
	return text.includes(basename) || (isOnlyTopHeading && (/\d/.test(text) || outline.nextHeading(first + 1) !== null))
		? first
		: null;
}
