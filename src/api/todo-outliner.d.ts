// The API of the Todo Outliner plugin: `app.plugins.plugins['todo-outliner'].api`.
// Lines count from 0. Requests and results are plain JSON.

export interface TodoOutlinerApi extends Operations {
	/** Later versions only add to this one. */
	readonly version: 1;
	/** Every heading and item of a Markdown text, in order. Throws for a text beyond the limits. */
	outline(text: string): OutlineNode[];
	/** Tells of changes made through the plugin, in any way. Returns the way to stop. */
	on(type: TodoEvent['type'], listener: (event: TodoEvent) => unknown): () => void;
}

/** None of these rejects: a failure is a refusal. */
export interface Operations {
	/** `skipped` are the notes that could not be read. */
	list(query?: TodoQuery): Promise<Result<{ todos: Todo[]; skipped: { path: string; message: string }[] }>>;
	/** At the end of the heading's own list, or of the note. Without a path, at the top of the inbox. */
	add(request: Write & { text: string; path?: string; heading?: string; status?: string }): Promise<Written>;
	setStatus(request: Write & TodoAddress & { status: string }): Promise<Written>;
	/** Keeps the block id. */
	edit(request: Write & TodoAddress & { text: string }): Promise<Written>;
	move(request: Write & TodoAddress & { to: MoveTarget }): Promise<Written>;
	/** With all that is beneath it. The result has the todo as it was. */
	remove(request: Write & TodoAddress): Promise<Written>;
}

interface NodeBase {
	line: number;
	/** The line of the enclosing item or heading. */
	parent: number | null;
	text: string;
}

export type OutlineNode = NodeBase & ({ kind: 'heading'; level: number } | { kind: 'item'; status: string | null });

export interface Todo extends NodeBase {
	path: string;
	/** The character in the checkbox. */
	status: string;
	/** The text of the nearest heading above it. */
	heading: string | null;
}

/** A todo must meet every part that is given. */
export interface TodoQuery {
	path?: string;
	folder?: string;
	/** `open`, `done` (which includes cancelled), or one character. */
	status?: string;
	tag?: string;
	/** Words that must all occur, in any case. */
	text?: string;
	limit?: number;
}

export interface TodoAddress {
	path: string;
	line: number;
	/** The todo's text. If the line holds another, nothing is written. */
	expect: string;
}

/** First under a heading, beside or inside a todo, or else at the end. Without a path, in the same note. */
export type MoveTarget = { path?: string } & (
	{ heading?: string } | { line: number; expect: string; position: 'before' | 'after' | 'inside' }
);

export interface Write {
	/** Gives the result without writing. */
	dryRun?: boolean;
}

export type Written = Result<{ todo: Todo }>;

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
		| 'not-utf8'
		| 'too-large'
		| 'too-deep'
		| 'failed';
	/** The cause, and what to do next. */
	message: string;
}

export interface TodoEvent {
	type: 'added' | 'changed' | 'moved' | 'removed';
	/** As it is now, or for `removed` as it was. */
	todo: Todo;
	/** For `changed` and `moved`. */
	previous?: Todo;
}
