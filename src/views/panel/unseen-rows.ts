import type { TFile } from 'obsidian';
import { hasItems } from '../../core/operations/nodes';
import type { Outline } from '../../core/outline/outline';
import { isOwnProse } from '../../core/outline/own-lines';
import type { BranchNodes } from '../../core/rows/seen-rows';
import { takenUnseen } from '../../core/rows/taken-unseen';
import { locate } from '../../core/tracking/locate';
import type { Todos } from '../../vault/todos';
import type { Question } from '../dialogs/confirm';
import { quotedRow } from '../labels/quoted';

const MAX_NAMED_ROWS = 3;

const action = 'Delete';

type Rows = Pick<BranchNodes<TFile>, 'branch' | 'seen'>;

interface NodeOf {
	outline: Outline;
	node: number;
}

/** Returns what to ask before deleting rows, or null if they are in one note and take only what they seem to. */
export function deleteQuestion(parts: readonly Rows[], todos: Pick<Todos, 'subtreesOf'>): Question | null {
	const warning = warningFor(parts, todos);
	if (parts.length === 1) return warning;
	const text = warning?.text ?? 'Each row is deleted with everything under it.';
	return { title: `Delete from ${parts.length} notes?`, text, action };
}

/** Names the rows that a move or a copy takes although the view does not show them beneath the chosen ones. */
export function whatGoesAlong(parts: readonly Rows[], todos: Pick<Todos, 'subtreesOf'>): string | null {
	const unseen = parts
		.map((part) => unseenIn(part, todos))
		.flatMap(({ hidden, elsewhere }) => [...elsewhere, ...hidden]);
	const ofItems = parts.some(({ seen }) => hasItems(seen));
	const sentences = [];
	if (unseen.length) sentences.push(`What is beneath it in the note goes along: ${listOf(unseen)}.`);
	if (parts.some(takesProse)) sentences.push('Unindented text that stands above its subtasks goes along.');
	return ofItems && sentences.length ? sentences.join(' ') : null;
}

function warningFor(parts: readonly Rows[], todos: Pick<Todos, 'subtreesOf'>): Question | null {
	const hiddenTitle = 'Delete what is hidden too?';
	if (!parts.some(({ seen }) => hasItems(seen))) {
		const text = 'The whole section is deleted, with all its text and subheadings, whether or not they are shown here.';
		return { title: hiddenTitle, text, action };
	}
	const unseen = parts.map((part) => unseenIn(part, todos));
	const hidden = unseen.flatMap((each) => each.hidden);
	const elsewhere = unseen.flatMap((each) => each.elsewhere);
	const sentences = [];
	if (elsewhere.length) {
		const subject = elsewhere.length === 1 ? 'This row belongs' : 'These rows belong';
		const chosen = parts.flatMap(({ seen: { outline, nodes } }) => nodes.map((node) => ({ outline, node })));
		const owner = chosen.length === 1 ? listOf(chosen) : 'the selected rows';
		sentences.push(`${subject} to ${owner}, and would be deleted too: ${listOf(elsewhere)}.`);
	}
	if (hidden.length) sentences.push(`This view hides some of what would be deleted: ${listOf(hidden)}.`);
	if (parts.some(takesProse)) sentences.push('Unindented text that stands above its subtasks would be deleted too.');
	if (!sentences.length) return null;
	return { title: elsewhere.length ? 'Delete other rows too?' : hiddenTitle, text: sentences.join(' '), action };
}

/** Such text looks like the note's own, but the subtasks below it make it the item's. */
function takesProse({ seen: { outline, nodes } }: Rows): boolean {
	return nodes.some((node) => {
		const breaks = outline.matching(({ listBreaks }) => listBreaks > 0, node + 1, outline.end(node));
		return [...breaks].some((line) => isOwnProse(outline, line));
	});
}

/** The note may have changed since the rows were chosen. If they are gone, the deletion itself says so. */
function unseenIn({ branch: { note, model }, seen }: Rows, todos: Pick<Todos, 'subtreesOf'>) {
	const { outline } = model;
	const located = locate(seen, outline);
	const nodes = located.ok ? located.nodes : [];
	const { hidden, elsewhere } = takenUnseen(model, nodes, todos.subtreesOf({ note, seen: { outline, nodes } }));
	const withOutline = (node: number): NodeOf => ({ outline, node });
	return { hidden: hidden.map(withOutline), elsewhere: elsewhere.map(withOutline) };
}

function listOf(rows: readonly NodeOf[]): string {
	const names = rows.slice(0, MAX_NAMED_ROWS).map(nameOf);
	if (rows.length > names.length) names.push(`${rows.length - names.length} more`);
	const last = names.pop() ?? '';
	return names.length ? `${names.join(', ')} and ${last}` : last;
}

const nameOf = ({ outline, node }: NodeOf) => quotedRow(outline, node);
