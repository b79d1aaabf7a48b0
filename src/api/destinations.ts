// This file finds the note and the place that a request sends something to, and makes them if it asks for that.
import { Edit, inSequence, type Outcome } from '../core/edit/edit';
import { isBoard } from '../core/kinds/recognise';
import { oneLine } from '../core/operations/set-text';
import type { Outline } from '../core/outline/outline';
import { addHeading, readHeadingName } from '../core/tasks/headings';
import { isSameName } from '../core/text/fold';
import { folderOf, notePath } from '../core/text/paths';
import type { Placement } from '../vault/destination';
import { isReservedOnWindows, isNoteName } from '../vault/note-names';
import type { Note } from '../vault/note-store';
import { findHeading, findPlace, type Place } from './addresses';
import type { ApiVault, MakeNote } from './api-vault';
import { HeadingPaths, PATH_SEPARATOR } from './heading-paths';
import { RequestError, findNote, noNoteAt, readPath, readText } from './requests';
import type { Arrival } from './todo-outliner';

const MAX_NAME_LENGTH = 255;

/** Returns a note that exists, or else the way to make it. */
export function destinationAt(vault: ApiVault, typed: unknown, { create }: Arrival): Note | MakeNote {
	const path = notePath(readPath(vault, typed));
	const found = findNote(vault, typed) ?? vault.makerOf?.(path);
	if (found) return found;
	checkIsNoTwinDay(vault, path);
	if (!create) throw noNoteAt(vault, path, 'Check the path, or give "create" to make the note.');
	checkIsNewPath(vault, path);
	return (store) => store.create(path);
}

/** Throws unless each name that a path adds to the vault is one that any system, and any link, can hold. */
function checkIsNewPath(vault: ApiVault, path: string): void {
	let first = path;
	while (folderOf(first) && !vault.hasFolder(folderOf(first))) first = folderOf(first);
	const added = path.split('/').slice(first.split('/').length - 1);
	const isGood = (name: string) =>
		isNoteName(name) && name === name.trim() && name.length <= MAX_NAME_LENGTH && !isReservedOnWindows(name);
	if (!added.every(isGood))
		throw new RequestError('bad-path', `${path} cannot be the name of a note on every system. Choose another.`);
	// A disk or a sync that ignores case would take the two for one.
	const depth = first.split('/').length;
	const starts = vault.store.list().map((note) => note.path.split('/', depth).join('/'));
	const twin = starts.find((start) => start !== first && isSameName(start, first));
	if (twin) throw new RequestError('bad-path', `The vault has ${twin} already. Spell the path so.`);
}

/** A day's name in another language would start a second note for that day. */
export function checkIsNoTwinDay({ dailyNotes }: ApiVault, path: string): void {
	const own = dailyNotes.twinOf(path);
	if (own !== null)
		throw new RequestError('no-note', `${path} is named for a day whose note is ${own}. Give that path.`);
}

/** Returns the way to a request's place. Whatever goes under a heading goes to that heading's `list`. */
export function placementOf(
	{ dailyNotes }: ApiVault,
	place: Place,
	{ create, joinTodos }: Arrival,
	{ list, isItem }: { list: 'under-heading' | 'list-end'; isItem: boolean },
): Placement {
	const { heading, position, line, expect } = place;
	if (joinTodos && isItem && (heading ?? position ?? line ?? expect) === undefined)
		return { findTarget: (outline) => dailyNotes.endOfTodos(outline) };
	const findTarget = (outline: Outline) => findPlace(outline, place, list, isItem);
	// A heading that only marks a position is not what the request goes into.
	if (!create || heading === undefined || (position ?? 'inside') !== 'inside' || (line ?? expect) !== undefined)
		return { findTarget };
	const names = oneLine(readText(heading, 'heading')).split(PATH_SEPARATOR);
	const path = names.map((name) => readHeadingName(name)[0]?.text ?? '');
	return {
		prepare: (outline) => withHeadings(outline, names, path),
		findTarget: (outline) => findPlace(outline, { ...place, heading: path.join(PATH_SEPARATOR) }, list, isItem),
	};
}

/** Adds the headings of a path that the note lacks. `names` may give their levels, as `### Later` does. */
function withHeadings(outline: Outline, names: readonly string[], path: readonly string[]): Outcome {
	const start = (length: number) => path.slice(0, length).join(PATH_SEPARATOR);
	const paths = new HeadingPaths(outline);
	const present = path.findLastIndex((_, index) => paths.find(start(index + 1)).length > 0) + 1;
	if (isBoard(outline) && names.length > 1 && present < names.length)
		throw new RequestError('board', 'A board has no lane within another. Give "heading" as one name.');
	return inSequence(Edit.none(outline), [...names.entries()].slice(present), ([index, name], { after }) => {
		const [heading] = readHeadingName(name);
		if (!heading) throw new RequestError('bad-request', 'Give "heading" as names with " > " between them.');
		return addHeading(after, index ? findHeading(after, start(index)) : null, heading);
	});
}
