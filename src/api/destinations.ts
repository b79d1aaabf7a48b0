// This file finds the note and the place that a request sends something to, and makes them if it asks for that.
import { Edit, inSequence, type Outcome } from '../core/edit/edit';
import { oneLine } from '../core/operations/set-text';
import type { Outline } from '../core/outline/outline';
import { addHeading, readHeadingName } from '../core/tasks/headings';
import { isSameName } from '../core/text/fold';
import { nameOfNote, notePath } from '../core/text/paths';
import type { Placement } from '../vault/destination';
import { isReservedOnWindows, newNotePath } from '../vault/note-names';
import type { Note } from '../vault/note-store';
import { findHeading, findPlace, type Place } from './addresses';
import type { ApiVault, MakeNote } from './api-vault';
import { HeadingPaths, PATH_SEPARATOR } from './heading-paths';
import { RequestError, findNote, noNoteAt, readPath, readText } from './requests';
import type { Arrival } from './todo-outliner';

/** Returns a note that exists, or else the way to make it. */
export function destinationAt(vault: ApiVault, typed: unknown, { create }: Arrival): Note | MakeNote {
	const path = notePath(readPath(vault, typed));
	const found = findNote(vault, typed) ?? vault.makerOf?.(path);
	if (found) return found;
	checkIsNoTwinDay(vault, path);
	if (!create) throw noNoteAt(vault, path, 'Check the path, or give "create" to make the note.');
	if (newNotePath(path, '') !== path || path.split('/').some(isReservedOnWindows))
		throw new RequestError('bad-path', `${path} cannot be the name of a note on every system. Choose another.`);
	// A disk or a sync that ignores case would take the two for one.
	const twin = vault.store.list().find((note) => isSameName(note.path, path));
	if (twin) throw new RequestError('bad-path', `There is a note at ${twin.path} already. Give that path.`);
	return (store) => store.create(path);
}

/** A day's name in another language would start a second note for that day. */
export function checkIsNoTwinDay({ dailyNotes }: ApiVault, path: string): void {
	const own = dailyNotes.pathForNamesake(path);
	if (own !== null && !isSameName(nameOfNote(own), nameOfNote(path)))
		throw new RequestError('no-note', `There is no note at ${path}. That day's note is ${own}.`);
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
	return inSequence(Edit.none(outline), [...names.entries()].slice(present), ([index, name], { after }) => {
		const [heading] = readHeadingName(name);
		if (!heading) throw new RequestError('bad-request', 'Give "heading" as names with " > " between them.');
		return addHeading(after, index ? findHeading(after, start(index)) : null, heading);
	});
}
