// Each request's parameters are described here once. The flags of both command lines and the schemas of the MCP tools
// are made from these tables, and the compiler holds each to the API's type.
import { PRIORITY_SIGNS } from '../core/inline/field';
import { readCount } from './requests';
import type { DateChanges, AddRequest, Arrival, NodeAddress, Position, TodoChanges, TodoQuery } from './todo-outliner';

export interface Parameter {
	/** A line counts from 1 outside the API. */
	kind: 'text' | 'count' | 'line' | 'switch';
	/** Help shows this in the value's place. A switch has none. */
	value?: string;
	description: string;
	choices?: readonly string[];
	isRequired?: boolean;
	/** The value `none` removes what the parameter sets, and is null in the API. */
	isRemovable?: boolean;
	/** The value is the user's own words, so that no word has a special meaning in it. */
	isWords?: boolean;
}

export type Parameters<Request> = Readonly<Record<keyof Request, Parameter>>;

/** A command line writes `doneFrom` as `done-from`, and takes either. */
export const dashed = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Takes a request's parameters from a command line or a tool. Lines count from 1 there, and `none` removes a value. */
export function requestOf<Request>(
	parameters: Parameters<Request>,
	given: Readonly<Record<string, unknown>>,
): NoInfer<Partial<Request>> {
	const entries = Object.entries<Parameter>(parameters).flatMap(([name, { kind, isRemovable }]) => {
		const value = given[name] ?? given[dashed(name)];
		if (value === undefined) return [];
		if (kind === 'switch') return [[name, value === true || value === 'true']];
		if (kind === 'text') return [[name, isRemovable && value === 'none' ? null : value]];
		const number = typeof value === 'string' && value.trim() ? Number(value) : value;
		return [[name, kind === 'line' ? readCount(number, name, 1) - 1 : number]];
	});
	return Object.fromEntries(entries) as Partial<Request>;
}

export const POSITIONS = ['before', 'after', 'inside'] satisfies Position[];

export const text = (value: string, description: string): Parameter => ({ kind: 'text', value, description });
export const words = (value: string, description: string): Parameter => ({
	...text(value, description),
	isWords: true,
});
export const toggle = (description: string): Parameter => ({ kind: 'switch', description });
export const choice = (choices: string[], description: string): Parameter => ({
	...text(choices.join('|'), description),
	choices,
});
const day = (description: string) => text('<day>', `${description}: 2030-01-31, or words such as today or fri`);
const pastDay = (description: string) => text('<day>', `${description}: 2030-01-31, yesterday or last fri`);
const removable = (parameter: Parameter) => ({ ...parameter, value: `${parameter.value}|none`, isRemovable: true });

export const required = (parameter: Parameter): Parameter => ({ ...parameter, isRequired: true });

const heading = (description: string): Parameter =>
	words('<heading>', `${description}: its text, or its path such as "Work > Later"`);

export const PATH = words('<path>', "Note, by its path from the vault's root");
const STATUS = text('<char>', 'Character in the checkbox: a space is open, x done, / in progress, - cancelled');

const PRIORITY = choice(Object.keys(PRIORITY_SIGNS), 'Priority');
const REPEAT = text(
	'<rule>',
	'Repeat, such as "every week" or "every month on the 1st". It counts from the todo\'s date, so give that too',
);

export const NODE: Parameters<NodeAddress> = {
	line: { kind: 'line', value: '<n>', description: 'Line, from 1. Without it, the text alone must identify the todo' },
	expect: words('<text>', 'Its whole text as listed, without the checkbox. If that differs, nothing is written'),
};

export const LIST: Parameters<TodoQuery> = {
	path: PATH,
	folder: words('<path>', 'Only in this folder'),
	status: text('open|done|<char>', 'Only open, only done (and cancelled), or only this character in the checkbox'),
	tag: words('<tag>', 'Only with this tag, or one nested in it'),
	text: words('<words>', 'Only with all these words, whatever their case and accents'),
	query: words(
		'<filter>',
		'Only what this filter finds: words, "a phrase", #tag, path:Folder/, - before any of these to leave it out, ' +
			"and OR between two. A todo also has the words and tags above it, and the tags in its note's properties",
	),
	day: text('<day>|none', 'Only with this day, or with none. A day is the earlier of the due and scheduled dates'),
	from: day('Only with this day or a later one'),
	until: day('Only with this day or an earlier one'),
	doneFrom: pastDay('Only closed on this day or later, by the done or cancelled date, else the day of the daily note'),
	doneUntil: pastDay('Only closed on this day or earlier'),
	withNotes: toggle('Include the notes that are written under each todo'),
	limit: { kind: 'count', value: '<n>', description: 'List at most this many' },
};

export const ARRIVAL: Parameters<Arrival> = {
	create: toggle('Make the note and the heading if they are missing'),
	joinTodos: toggle("Without a heading, go to the end of the note's list of todos, and not of the note"),
};

export const ADD: Parameters<AddRequest> = {
	text: required(words('<text>', 'The todo, as one line of Markdown without a checkbox')),
	path: PATH,
	heading: heading("At the end of this heading's list"),
	status: STATUS,
	due: day('Due date'),
	scheduled: day('Scheduled date'),
	priority: PRIORITY,
	repeat: REPEAT,
	position: choice(POSITIONS, 'Beside the item that line and expect name, or as its last subtask'),
	line: { ...NODE.line, description: "That item's line, from 1" },
	expect: { ...NODE.expect, description: "That item's whole text. If the note lacks it, nothing is written" },
	...ARRIVAL,
};

export const DATES: Parameters<DateChanges> = {
	due: removable(day('Due date')),
	scheduled: removable(day('Scheduled date')),
	start: removable(day('Start date')),
	priority: removable(PRIORITY),
	repeat: removable(REPEAT),
};

export const CHANGES: Parameters<TodoChanges> = {
	text: words(
		'<text>',
		'New text. It replaces the whole first line, so repeat the tags, dates and emoji that are to stay',
	),
	status: STATUS,
	...DATES,
};

export const SECTION = heading('Move the whole section with this heading, and not a todo');

export type TargetRequest = NodeAddress & { path: string; heading: string; position: Position };

export const TARGET: Parameters<TargetRequest> = {
	path: { ...PATH, description: 'To this note. By default the same note' },
	heading: heading('First under this heading'),
	position: choice(POSITIONS, 'Beside the item or heading that is named, or last inside it'),
	line: { ...NODE.line, description: 'Line of an item or heading there, from 1' },
	expect: { ...NODE.expect, description: 'The whole text of that item or heading' },
};
