import type { Outline } from '../outline/outline';

/** This is where a row's notes, number and footnotes are found. */
export interface RowOrigin {
	outline: Outline;
	node: number;
	/** In a task file, unindented text below a todo is its notes. */
	isInTaskFile: boolean;
	/** Plain items have rows of their own here, so one without a row is hidden, and no part of a todo's notes. */
	showsAllItems: boolean;
}

export interface ExportRow {
	path: string;
	/** The line counts from 1, and is null for a note's own row. */
	line: number | null;
	kind: 'note' | 'heading' | 'todo' | 'item';
	depth: number;
	status: string | null;
	/** This is a node's Markdown on one line, without comments, or else the name of a note or a day. */
	text: string;
	/** A row without an origin may bring its notes along, as Markdown. */
	notes?: string;
	origin?: RowOrigin;
}

/** A control character could steer a terminal, or end a line or a cell. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');

/** Does the same for a whole text, whose lines and tabs stay. */
export const printableLines = (text: string): string => text.replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, ' ');

/** JSON itself escapes only the first 32 control characters. */
export const printableJson = (json: string): string =>
	json.replace(/[\x7f-\x9f\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const jsonText = (value: unknown): string => printableJson(JSON.stringify(value, null, 2));
