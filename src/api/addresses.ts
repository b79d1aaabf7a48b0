// These functions find the todo, the heading or the place that a request names, and refuse rather than guess.
import type { Target } from '../core/edit/slot';
import { editableText } from '../core/operations/set-text';
import type { Outline } from '../core/outline/outline';
import { wholeText } from '../core/outline/paragraph';
import { fold, isSameName, itemsNamed } from '../core/text/fold';
import { HeadingPaths } from './heading-paths';
import { todosIn } from './node-json';
import { POSITIONS } from './parameters';
import { RequestError, readCount, readText } from './requests';
import type { NodeAddress, Position } from './todo-outliner';

const MAX_NAMED_HEADINGS = 10;
const PLACES = { before: 'before', after: 'after', inside: 'last-child' } as const;

export const NO_TODO_THERE = 'That line holds no todo. List the todos again.';

type NodeTest = (outline: Outline, line: number) => boolean;

export const isTodo: NodeTest = (outline, line) => outline.at(line).todos > 0;
const isHeading: NodeTest = (outline, line) => outline.at(line).kind === 'heading';
export const isTodoOrHeading: NodeTest = (outline, line) => isTodo(outline, line) || isHeading(outline, line);
export const isNode: NodeTest = (outline, line) => outline.isNode(line);

/** A caller may have a node's text from a list, or from an export. */
const textsOf = (outline: Outline, node: number) => [
	outline.nodeText(node),
	editableText(outline, node),
	wholeText(outline, node),
];

/** An answer that must stay short gives only so much of a long text, or more. */
export const MIN_CUT_LENGTH = 120;

export const isCutFrom = (given: string, text: string): boolean =>
	given.length >= MIN_CUT_LENGTH && given.endsWith('…') && given !== text && text.startsWith(given.slice(0, -1));

/** Another node that starts alike may have taken this one's line. */
function isOnlyOneCutTo(given: string, outline: Outline, line: number): boolean {
	const fits = (node: number) => textsOf(outline, node).some((text) => isCutFrom(given, text));
	if (!fits(line)) return false;
	if ([...outline.nodes()].every((node) => node === line || !fits(node))) return true;
	throw new RequestError('ambiguous', 'More than one todo starts with that text. List the note, and give all of it.');
}

function nodesWithText(outline: Outline, text: string, suits: NodeTest): number[] {
	const nodes = [...outline.nodes()].filter((node) => suits(outline, node));
	return itemsNamed(nodes, text.trim(), (node) => textsOf(outline, node));
}

/** Returns the line of a node that passes the test. Throws unless it has the text that the caller expects. */
export function findNode(outline: Outline, { line, expect }: Partial<NodeAddress>, suits: NodeTest): number {
	if (line !== undefined) readCount(line, 'line');
	if (typeof expect !== 'string') throw new RequestError('bad-request', 'Give "expect" as the text of the todo.');
	const isInNote = line !== undefined && line < outline.lineCount;
	if (isInNote && suits(outline, line) && textsOf(outline, line).includes(expect.trim())) return line;
	if (isInNote && suits(outline, line) && isOnlyOneCutTo(expect, outline, line)) return line;

	// If another line has the exact text, the given one is out of date, however alike its own text is.
	const matches = nodesWithText(outline, expect, suits);
	if (isInNote && matches.includes(line)) return line;

	// A text alone never names a heading, or a todo's namesake could take a whole section along.
	if (line === undefined) {
		const [match, twin] = matches.filter((node) => outline.isItem(node));
		if (twin !== undefined)
			throw new RequestError('ambiguous', 'More than one todo has that text. Give its line too.', {
				outline,
				nodes: matches,
			});
		if (match !== undefined) return match;
		const now = { outline, nodes: [...matches, ...similarTo(expect, outline)] };
		throw new RequestError('mismatch', 'The note has no todo with just that text. List the todos again.', now);
	}
	const there = isInNote && outline.isNode(line) ? [line] : [];
	const found = there.length && suits(outline, line) ? `holds "${outline.nodeText(line)}", not "${expect}"` : null;
	const hasMoved = matches.length ? 'The todo is on another line now. ' : '';
	throw new RequestError('mismatch', `That line ${found ?? 'holds no todo'}. ${hasMoved}List the todos again.`, {
		outline,
		nodes: [...there, ...(matches.length ? matches : similarTo(expect, outline).filter((todo) => todo !== line))],
	});
}

/** A new text replaces one line. A caller who knows only the whole text would double its wrapped lines, or drop a comment. */
export function checkKnowsLine(outline: Outline, todo: number, expect = ''): void {
	const line = outline.nodeText(todo);
	if (textsOf(outline, todo).some((text) => isCutFrom(expect, text)))
		throw new RequestError('mismatch', 'A new text would replace more than you have seen. Give all of it as "expect".');
	if (isSameName(expect, line) || !isSameName(expect, wholeText(outline, todo))) return;
	throw new RequestError(
		'mismatch',
		`A new text replaces only the todo's first line, which is written "${line}". Give that as "expect".`,
	);
}

/** Throws unless the note has a node with this text, on the line if one is given. Without a line, twins do no harm. */
export function checkHasNode(outline: Outline, { line, expect }: Partial<NodeAddress>): void {
	const [first] = line === undefined && typeof expect === 'string' ? nodesWithText(outline, expect, isNode) : [];
	findNode(outline, { line: line ?? first, expect }, isNode);
}

/** People leave out a todo's tags and dates, or include its checkbox. */
function similarTo(expected: string, outline: Outline): number[] {
	const wanted = fold(expected, 'search').trim();
	return todosIn(outline).filter((todo) => {
		const text = fold(editableText(outline, todo), 'search');
		return text && wanted && (text.includes(wanted) || wanted.endsWith(`] ${text}`));
	});
}

export function findHeading(outline: Outline, value: unknown, name = 'heading'): number {
	const text = readText(value, name).trim();
	const paths = new HeadingPaths(outline);
	const matches = paths.find(text);
	const [heading, twin] = matches;
	if (heading !== undefined && twin === undefined) return heading;
	const nodes = matches.length ? matches : [...outline.headings()];
	const names = nodes.slice(0, MAX_NAMED_HEADINGS).map((each) => `"${paths.nameOf(each)}"`);
	const advice = names.length ? `Use one of ${names.join(', ')}.` : 'It has none at all.';
	const orMake = name === 'heading' ? ' Leave it out, or give "create" to make one to go under.' : '';
	throw matches.length
		? new RequestError('ambiguous', `The note has more than one heading "${text}". ${advice}`, { outline, nodes })
		: new RequestError('no-heading', `The note has no heading "${text}". ${advice}${orMake}`, { outline, nodes });
}

/** Returns the heading of the section that a request names. A line or a text that is given too must agree. */
export function findSection(outline: Outline, address: Partial<NodeAddress> & { section?: unknown }): number {
	const heading = findHeading(outline, address.section, 'section');
	const text = outline.nodeText(heading);
	const { line, expect = text, section } = address;
	const isExpected = typeof expect === 'string' && [text, String(section)].some((name) => isSameName(name, expect));
	if ((line ?? heading) === heading && isExpected) return heading;
	throw new RequestError('mismatch', `The heading "${text}" is not the line or the text that was given with it.`, {
		outline,
		nodes: [heading],
	});
}

export interface Place extends Partial<NodeAddress> {
	heading?: unknown;
	position?: Position;
}

/** Returns the target for a todo or a section. Whatever goes under a heading goes to that heading's `list`. */
export function findPlace(outline: Outline, place: Place, list: 'under-heading' | 'list-end', isItem: boolean): Target {
	const { heading, position, line, expect } = place;
	const namesNode = line !== undefined || expect !== undefined;
	if (position === undefined ? namesNode : !POSITIONS.includes(position))
		throw new RequestError('bad-request', 'Give "position" as before, after or inside.');
	if (!namesNode && heading === undefined) {
		if (position === undefined) return { place: 'note-end' };
		throw new RequestError('bad-request', 'A "position" needs an item or a heading to go by.').about('position');
	}
	// A section can go only by a heading, so there a text alone names one.
	const isByText = !namesNode || (!isItem && line === undefined);
	const node = isByText ? findHeading(outline, expect ?? heading) : findNode(outline, place, isNode);
	if (position === undefined) return { place: list, heading: node };
	if (outline.isItem(node) === isItem) return { place: PLACES[position], item: node };
	if (isItem && position === 'inside') return { place: 'list-end', heading: node };
	throw new RequestError(
		'not-applicable',
		isItem ? 'A todo can go inside a heading, but not beside it.' : 'A section can go only beside or inside another.',
	);
}
