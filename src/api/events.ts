import type { Transition } from '../core/tracking/transition';
import { ascending } from '../core/util/sorted';
import type { Note } from '../vault/note-store';
import { todoAt, todosIn } from './node-json';
import type { TodoEvent, TodoOutlinerApi } from './todo-outliner';

// This file may run outside Obsidian, so it declares the globals it uses. Node and browsers both have them.
declare const console: { error(...parts: unknown[]): void };
declare function structuredClone<T>(value: T): T;

/** Subscribes to the changes of notes, and returns a function that unsubscribes. */
type OnChange = (listener: (note: Note, transition: () => Transition | null) => void) => () => void;

/** Tells other plugins what the plugin's edits did to todos. With no listener it does no work. */
export class TodoEvents {
	private readonly listeners = new Set<{ type: string; listener: (event: TodoEvent) => unknown }>();
	private stopFollowing: (() => void) | null = null;
	/** Events wait here during a move between notes, so that a removal and an addition can be sent as one move. */
	private held: TodoEvent[] | null = null;

	constructor(private readonly onChange: OnChange) {}

	/** Sends the events held so far. With `isUnderWay`, holds back those that follow. */
	hold(isUnderWay: boolean): void {
		const events = asMoves(this.held ?? []);
		this.held = isUnderWay ? [] : null;
		this.tell(events);
	}

	readonly on: TodoOutlinerApi['on'] = (type, listener) => {
		const entry = { type, listener };
		this.listeners.add(entry);
		this.stopFollowing ??= this.onChange(({ path }, transition) => {
			const events = eventsOf(transition(), path);
			if (this.held) this.held = this.held.concat(events);
			else this.tell(events);
		});
		return () => {
			this.listeners.delete(entry);
			if (!this.listeners.size) this.stop();
		};
	};

	stop(): void {
		this.listeners.clear();
		this.stopFollowing?.();
		this.stopFollowing = null;
	}

	/** Calls each listener later, with its own copy of the event, so that no listener can disturb the edit. */
	private tell(events: readonly TodoEvent[]): void {
		for (const event of events) {
			for (const { type, listener } of this.listeners) {
				if (type !== event.type) continue;
				Promise.resolve(structuredClone(event))
					.then(listener)
					.catch((error: unknown) => console.error('A listener to Todo Outliner failed.', error));
			}
		}
	}
}

function eventsOf(transition: Transition | null, path: string): TodoEvent[] {
	if (!transition?.edit) return [];
	const { before, after, stretches, edit } = transition;
	const moved = new Set(edit.placed.flatMap((node) => todosIn(before, node, before.end(node))));
	const touched = ascending([...moved, ...stretches.flatMap(({ before: { from, to } }) => todosIn(before, from, to))]);
	const origins = edit.lines.inverted();
	const old = touched.flatMap((line): TodoEvent[] => {
		const previous = todoAt(before, line, path);
		const now = edit.lines.map(line);
		if (now === null || !after.at(now).todos) return [{ type: 'removed', todo: previous }];
		const todo = todoAt(after, now, path);
		if (moved.has(line) && stretches.length) return [{ type: 'moved', todo, previous }];
		return todo.text === previous.text && todo.status === previous.status ? [] : [{ type: 'changed', todo, previous }];
	});
	const fresh = stretches
		.flatMap(({ after: { from, to } }) => todosIn(after, from, to))
		.filter((line) => {
			const origin = origins.map(line);
			return origin === null || !before.at(origin).todos;
		});
	return [...old, ...fresh.map((line) => ({ type: 'added' as const, todo: todoAt(after, line, path) }))];
}

/** Merges a removal and an addition in another note into a move. Drops a todo that was added and removed again. */
function asMoves(events: readonly TodoEvent[]): TodoEvent[] {
	const added = new Set(events.filter(({ type }) => type === 'added'));
	const claim = (test: (event: TodoEvent) => boolean) => {
		for (const event of added) if (test(event) && added.delete(event)) return event;
		return undefined;
	};
	const others = events.flatMap((event): TodoEvent[] => {
		const { type, todo } = event;
		if (type !== 'removed') return type === 'added' ? [] : [event];
		const isElsewhere = (each: TodoEvent) => each.todo.path !== todo.path;
		const arrival = claim((each) => isElsewhere(each) && each.todo.text === todo.text) ?? claim(isElsewhere);
		if (arrival) return [{ type: 'moved', todo: arrival.todo, previous: todo }];
		return claim((each) => each.todo.text === todo.text) ? [] : [event];
	});
	return [...others, ...added];
}
