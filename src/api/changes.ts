// This file turns what a script asks of one todo into fields and operations. Each function throws to refuse.
import { fieldValues, type FieldValues } from '../core/dates/fields';
import type { FieldChanges } from '../core/dates/write-fields';
import { Edit, inSequence } from '../core/edit/edit';
import { tokenize } from '../core/inline/tokenize';
import { setFields } from '../core/operations/set-fields';
import { oneLine, setText } from '../core/operations/set-text';
import type { StructureOperation } from '../core/operations/structure';
import { setStatus } from '../core/operations/tick';
import { checkKnowsLine } from './addresses';
import { RequestError, readDay, readPriority, readRepeat, readNewStatus, readText } from './requests';
import type { AddRequest, DateChanges, TodoAddress, TodoChanges } from './todo-outliner';

/** A script may send back the rule that it was given, although new ones are read more strictly. `own` has that rule. */
async function readFieldChanges(request: DateChanges, own: FieldValues): Promise<FieldChanges> {
	const changes: FieldChanges = {};
	const { priority, repeat } = request;
	if (priority !== undefined) changes.priority = priority === null ? null : readPriority(priority);
	if (repeat !== undefined) changes.repeat = repeat === null || repeat === own.repeat ? repeat : readRepeat(repeat);
	for (const key of ['start', 'scheduled', 'due'] as const)
		if (request[key] !== undefined) changes[key] = request[key] === null ? null : await readDay(request[key], key);
	return changes;
}

/** Null is no reason to take a field out of a new todo's text. */
export function fieldsToAdd({ text, due, scheduled, priority, repeat }: AddRequest): Promise<FieldChanges> {
	const given = Object.entries({ due, scheduled, priority, repeat }).filter(([, value]) => value !== null);
	return readFieldChanges(Object.fromEntries(given), fieldValues(tokenize(text)));
}

/** A line break could start another block, so the lines of a text are joined. */
export function warningsAbout(text = ''): string[] {
	return oneLine(text) === text.trim() ? [] : ["A todo's text is one line, so its line breaks became spaces."];
}

/** The status comes last, so that a next occurrence has the new text and counts from the new dates. */
export async function updateFor(
	request: TodoChanges & Partial<TodoAddress>,
	own: FieldValues,
): Promise<StructureOperation> {
	const { text, status } = request;
	const steps: StructureOperation[] = [];
	const fields = await readFieldChanges(request, own);
	const title = text === undefined ? text : readText(text, 'text');
	if (title !== undefined)
		steps.push((outline, [todo = 0]) => {
			checkKnowsLine(outline, todo, request.expect);
			return setText(outline, todo, title);
		});
	if (Object.keys(fields).length) steps.push(setFields(fields));
	if (status !== undefined) steps.push(setStatus(readNewStatus(status)));
	if (!steps.length)
		throw new RequestError(
			'bad-request',
			'Say what to change: a text, a status, a date, a priority or a repeat. In a tool or a command, "none" removes one.',
		);
	return (outline, [todo = 0], context) =>
		inSequence(Edit.none(outline), steps, (step, soFar) => step(soFar.after, [soFar.track(todo)], context));
}
