// CodeMirror carries undo steps across a change that is kept out of its history. A step inside lines that the
// change removes is then left as a scrap at the seam, and would damage the neighbouring line.
import { historyField, redo, undo } from '@codemirror/commands';
import { EditorState, Transaction, type ChangeDesc, type ChangeSet, type Text } from '@codemirror/state';

const COMMANDS = { done: undo, undone: redo };

/** The history field's two stacks. Their shape is not public, so each use must do without them too. */
type Stacks = Record<keyof typeof COMMANDS, readonly unknown[]>;

/** An editor's history at one moment, with the text that it belongs to. */
export interface History {
	readonly doc: Text;
	readonly stacks: Stacks;
}

function stacksOf(state: EditorState): Stacks | null {
	const value = state.field(historyField, false) as Partial<Stacks> | undefined;
	return Array.isArray(value?.done) && Array.isArray(value.undone) ? (value as Stacks) : null;
}

const copy = (stacks: Stacks, changed?: Partial<Stacks>) =>
	Object.assign(Object.create(Object.getPrototypeOf(stacks) as object) as Stacks, stacks, changed);

const stateOf = ({ doc, stacks }: History) => EditorState.create({ doc, extensions: historyField.init(() => stacks) });

export function historyOf(state: EditorState): History | null {
	const stacks = stacksOf(state);
	return stacks && { doc: state.doc, stacks: copy(stacks) };
}

/** Gives a state the stacks of a history of the same text. No transaction can do that. */
export function setHistory(state: EditorState, history: History | null, which: (keyof Stacks)[]): void {
	const stacks = stacksOf(state);
	if (stacks && history) for (const stack of which) stacks[stack] = history.stacks[stack];
}

/** The history after some changes. It ends short of the first step that touches a line which they remove. */
export function historyAfter(history: History, changes: ChangeSet): History | null {
	const removed = removedLines(history.doc, changes);
	const safe = (stack: keyof Stacks) => {
		const steps = history.stacks[stack];
		return steps.slice(steps.length - countSafeSteps(history, stack, removed));
	};
	const stacks = copy(history.stacks, { done: safe('done'), undone: safe('undone') });
	const annotations = Transaction.addToHistory.of(false);
	return historyOf(stateOf({ doc: history.doc, stacks }).update({ changes, annotations }).state);
}

/** The transaction that an undo or redo would dispatch. */
export function nextStep(state: EditorState, command: typeof undo): Transaction | undefined {
	let step: Transaction | undefined;
	command({ state, dispatch: (transaction) => (step = transaction) });
	return step;
}

function countSafeSteps(history: History, stack: keyof Stacks, removed: [number, number][]): number {
	let [state, ranges, count] = [stateOf(history), removed, 0];
	for (let step; ranges.length && (step = nextStep(state, COMMANDS[stack])); count++) {
		const { changes } = step;
		if (ranges.some(([from, to]) => changes.touchesRange(from, to))) return count;
		ranges = ranges.map(([from, to]) => [changes.mapPos(from), changes.mapPos(to)]);
		state = step.state;
	}
	return history.stacks[stack].length;
}

/** Without the line break that goes with them, which touches a line that stays. */
function removedLines(doc: Text, changes: ChangeDesc): [number, number][] {
	const ranges: [number, number][] = [];
	changes.iterChangedRanges((from, to) => {
		const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
		if (first.number === last.number)
			return void (first.length && to - from === first.length && ranges.push([from, to]));
		if (to === last.from) ranges.push([from === first.to && first.length ? from + 1 : from, to - 1]);
		else ranges.push([from === first.to ? from + 1 : from, to]);
	});
	return ranges.filter(([from, to]) => from <= to);
}
