import { labelText } from '../../core/rows/row-text';
import { headingTexts } from '../../core/tasks/headings';
import { addDays } from '../../core/dates/days';
import type { Target } from '../../core/edit/slot';
import type { Outline } from '../../core/outline/outline';
import { topOfList } from '../../core/tasks/todo-list';
import { itemsNamed } from '../../core/text/fold';
import { nameOfNote } from '../../core/text/paths';
import type { NotePlace, Place } from '../../obsidian/recent-places';
import { atEnd, atTop, type Destination, type FindTarget, type MoveDestination } from '../../vault/destination';
import type { NoteStore } from '../../vault/note-store';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { TaskFiles } from '../../vault/tasks/task-files';

export function nameOfPlace(place: Place): string {
	if ('daysAhead' in place) return place.daysAhead ? "tomorrow's note" : "today's note";
	const { path, spot } = place;
	const within = Array.isArray(spot)
		? labelText(spot.at(-1) ?? '')
		: spot && (spot === 'top' ? 'Top of note' : 'End of note');
	return [nameOfNote(path), within].filter(Boolean).join(' › ');
}

function underHeading(outline: Outline, { path }: NotePlace, texts: readonly string[]): Target {
	// The fold would make a line break between the texts into a space.
	const pathOf = (parts: readonly string[]) => parts.join('\0');
	const [heading] = itemsNamed([...outline.headings()], pathOf(texts), (each) => [pathOf(headingTexts(outline, each))]);
	if (heading === undefined) throw new Error(`${nameOfNote(path)} no longer has the heading “${texts.at(-1)}”.`);
	return { place: 'under-heading', heading };
}

/** Turns the places that a user chooses into destinations. */
export class Places {
	constructor(
		private readonly store: NoteStore,
		readonly dailyNotes: DailyNotes,
		private readonly taskFiles: TaskFiles,
	) {}

	get inbox(): NotePlace {
		return { path: this.taskFiles.inboxPath };
	}

	exists(place: Place): boolean {
		return 'daysAhead' in place || this.store.find(place.path) !== null;
	}

	/** A heading in the inbox is a place of its own. */
	isInbox(place: Place): boolean {
		return 'path' in place && place.path === this.taskFiles.inboxPath && !place.spot;
	}

	/** Returns the place in any note for what is sent there without a heading. A section goes last. */
	usualTarget(areItems: boolean): FindTarget {
		return areItems ? (outline) => this.dailyNotes.endOfTodos(outline) : atEnd;
	}

	/** Returns the heading that a note's list is under, or null if it is above all of them. */
	headingOfList(outline: Outline): number | null {
		const target = this.dailyNotes.endOfTodos(outline);
		return 'heading' in target
			? target.heading
			: outline.previousHeading('item' in target ? target.item : outline.lineCount);
	}

	/** Returns the destination of a new todo, and makes its note if there is none. In the inbox, the latest comes first. */
	async forNewTodo(place: Place, findTarget?: FindTarget): Promise<Destination> {
		if (this.isInbox(place)) return { note: await this.taskFiles.inbox(), findTarget: topOfList };
		const to = this.destination(place, true, findTarget);
		if ('note' in to) return to;
		return { findTarget: atEnd, ...to, note: await (to.create?.() ?? this.store.create(to.newPath)) };
	}

	ofDay(day: string, areItems: boolean): MoveDestination {
		return this.dailyNotes.destination(day, { findTarget: this.usualTarget(areItems) });
	}

	destination(place: Place, areItems: boolean, findTarget = this.targetOf(place, areItems)): MoveDestination {
		if ('daysAhead' in place) return this.ofDay(addDays(this.dailyNotes.today, place.daysAhead), areItems);
		const note = this.store.find(place.path);
		const create = place.path === this.taskFiles.inboxPath ? () => this.taskFiles.inbox() : undefined;
		return note ? { note, findTarget } : { newPath: place.path, create, findTarget };
	}

	private targetOf(place: Place, areItems: boolean): FindTarget {
		if ('daysAhead' in place || !place.spot) return this.usualTarget(areItems);
		const { spot } = place;
		return Array.isArray(spot) ? (outline) => underHeading(outline, place, spot) : spot === 'top' ? atTop : atEnd;
	}
}
