// This file declares the API of the Todo Outliner plugin: `app.plugins.plugins['todo-outliner'].api`.
// Lines count from 0. Requests and results are plain JSON.

export interface TodoOutlinerApi extends Operations {
	/** Later versions only add to this one. */
	readonly version: 1;
	/** Returns every heading and item of a Markdown text, in order. Throws if the text is too large or too deep. */
	outline(text: string): OutlineNode[];
	/** Calls the listener for each such change made through the plugin. Returns a function that unsubscribes. */
	on(type: TodoEvent['type'], listener: (event: TodoEvent) => unknown): () => void;
}

/** These methods never reject. A failure resolves to `Refused`. */
export interface Operations {
	/** Lists the todos that match. `skipped` names the notes that could not be read. */
	list(query?: TodoQuery): Promise<Result<{ todos: Todo[]; skipped: { path: string; message: string }[] }>>;
	/** Adds a todo at the end of the heading's own list, or of the note. Without a path, it goes first in the inbox. */
	add(request: Write & AddRequest): Promise<Written>;
	/** Completing a todo that has a `repeat` writes its next occurrence. */
	setStatus(request: Write & TodoAddress & { status: string }): Promise<Updated>;
	/** Sets the dates, the priority and the repeat that are given, and removes those that are null. Each keeps its spelling. */
	setDates(request: Write & TodoAddress & DateChanges): Promise<Written>;
	/** Replaces a todo's text, and keeps its block id. */
	edit(request: Write & TodoAddress & { text: string }): Promise<Written>;
	/** Does what `edit`, `setDates` and `setStatus` do, for the parts that are given, in one write. */
	update(request: Write & TodoAddress & TodoChanges): Promise<Updated>;
	/** Moves a todo or a section with all that is beneath it. Links to it follow, except in the notes in `unlinked`. */
	move(
		request: Write & Arrival & TodoAddress & { to: MoveTarget },
	): Promise<Result<{ todo: Todo; unlinked?: string[] }>>;
	move(
		request: Write & Arrival & SectionAddress & { to: MoveTarget },
	): Promise<Result<{ section: Section; unlinked?: string[] }>>;
	/** Removes a todo with all that is beneath it. The result has the todo as it was. */
	remove(request: Write & TodoAddress): Promise<Written>;
}

interface NodeBase {
	line: number;
	/** The enclosing item or heading is on this line. */
	parent: number | null;
	text: string;
}

export type OutlineNode = NodeBase & ({ kind: 'heading'; level: number } | { kind: 'item'; status: string | null });

/** A day is given as YYYY-MM-DD, or in English words such as `today`, `fri` or `in 2 weeks`. */
export type DayText = string;

/** A rule is given in English words, such as `every week`, `every month on the 1st` or `every 3 days when done`. */
export type RuleText = string;

export type Priority = 'highest' | 'high' | 'medium' | 'low' | 'lowest';

export interface DateChanges {
	due?: DayText | null;
	scheduled?: DayText | null;
	start?: DayText | null;
	priority?: Priority | null;
	repeat?: RuleText | null;
}

export interface TodoChanges extends DateChanges {
	text?: string;
	status?: string;
}

/** This says more of where a todo or a section goes. */
export interface Arrival {
	/** The note and the heading are made if they are missing. */
	create?: boolean;
	/** Without a heading or a position, a todo goes to the end of the note's list of todos, and not of the note. */
	joinTodos?: boolean;
}

/** With a `position`, the todo goes beside or inside the item that `line` and `expect` name. */
export interface AddRequest extends Partial<NodeAddress>, Arrival {
	text: string;
	path?: string;
	heading?: HeadingPath;
	position?: Position;
	status?: string;
	due?: DayText;
	scheduled?: DayText;
	priority?: Priority;
	repeat?: RuleText;
}

/** A todo has only those of these that its text gives. Each date is YYYY-MM-DD. */
export interface TodoFields {
	/** This is the earlier of `due` and `scheduled`, or with neither `start`. */
	day?: string;
	due?: string;
	scheduled?: string;
	start?: string;
	completion?: string;
	created?: string;
	cancelled?: string;
	priority?: Priority;
	/** This holds the words of a rule that is understood, such as `every week`. */
	repeat?: string;
}

export interface Todo extends NodeBase, TodoFields {
	path: string;
	/** `text` is the first line as it is written. Where they differ, this has its wrapped lines too, and no comments. */
	wholeText?: string;
	/** This is the Markdown under the todo, without its subtasks. It is there only if a list asks `withNotes`. */
	notes?: string;
	/** The status is the character in the checkbox. */
	status: string;
	/** This is the text of the nearest heading above the todo. */
	heading: string | null;
}

export interface Section extends NodeBase {
	path: string;
	level: number;
}

/** A todo must meet every part that is given. */
export interface TodoQuery {
	path?: string;
	folder?: string;
	/** The status is `open`, `done` (which includes cancelled), or one character. */
	status?: string;
	tag?: string;
	/** A todo must contain all of these words, in upper or lower case. */
	text?: string;
	/**
	 * A todo must match this text as it does in the Vault view's filter: words, `"a phrase"`, `#tag`, `path:Folder/`, `-`
	 * before any of these, and `OR` between two. Unlike `tag` and `text`, it also searches the items and headings above a
	 * todo, its note's path, and the tags in that note's properties.
	 */
	query?: string;
	/** A todo must have this day, or with `none` no day. */
	day?: DayText;
	/** A todo's day must be this one or later. */
	from?: DayText;
	/** A todo's day must be this one or earlier. */
	until?: DayText;
	/**
	 * A todo must be closed, on this day or later. That is the day of its done date, else of its cancelled date, else of
	 * the daily note that holds it.
	 */
	doneFrom?: DayText;
	/** A todo must be closed, on this day or earlier. */
	doneUntil?: DayText;
	/** Each todo that has notes comes with them. */
	withNotes?: boolean;
	limit?: number;
}

export interface NodeAddress {
	/** Without a line, the text must be that of just one todo. */
	line?: number;
	/** The line must have this text, or nothing is written. */
	expect: string;
}

export interface TodoAddress extends NodeAddress {
	path: string;
}

/** This is a heading's text, with as many of those above it as tell it apart: `Work > Later`. A twin is `Later [2]`. */
export type HeadingPath = string;

/** A section can also be named as a todo is, by the `line` and the text of its heading. */
export interface SectionAddress extends Partial<NodeAddress> {
	path: string;
	section: HeadingPath;
}

export type Position = 'before' | 'after' | 'inside';

/**
 * A todo goes first under a heading, beside or inside an item, or else last. A section goes first under a heading,
 * beside or inside another section, or else last. Without a path, either stays in its note.
 */
export type MoveTarget = { path?: string } & (
	{ heading?: HeadingPath; position?: Position } | (NodeAddress & { position: Position })
);

export interface Write {
	/** A dry run returns the result without writing. */
	dryRun?: boolean;
}

/** `warnings` tell of a text whose lines were joined. */
export type Written = Result<{ todo: Todo; warnings?: string[] }>;

/** `next` is the todo's next occurrence. `warnings` tell of a repeating todo that was closed without one. */
export type Updated = Result<{ todo: Todo; next?: Todo; warnings?: string[] }>;

export type Result<Value> = ({ ok: true } & Value) | Refused;

export interface Refused {
	ok: false;
	/** Later versions may add reasons. */
	reason:
		| 'bad-request'
		| 'bad-path'
		| 'no-note'
		| 'no-heading'
		| 'mismatch'
		| 'gone'
		| 'ambiguous'
		| 'not-applicable'
		| 'blocked'
		| 'heading-range'
		| 'unsafe'
		| 'generated'
		| 'board'
		| 'drawing'
		| 'recurring'
		| 'not-allowed'
		| 'not-utf8'
		| 'outside'
		| 'too-much'
		| 'too-large'
		| 'too-deep'
		| 'failed';
	/** The message gives the cause, and says what to do next. */
	message: string;
}

export interface TodoEvent {
	type: 'added' | 'changed' | 'moved' | 'removed';
	/** This is the todo as it is now, or for `removed` as it was. */
	todo: Todo;
	/** The events `changed` and `moved` also give the todo as it was. */
	previous?: Todo;
}
