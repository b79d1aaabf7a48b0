// An edit that is one half of a move must never be undone alone: the text could end up in neither note.
// It is therefore kept out of each editor's history, where a mark stands for the whole move instead.
import { invertedEffects, isolateHistory, undo } from '@codemirror/commands';
import { EditorState, StateEffect, Transaction, type Extension, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian';
import type { Edit } from '../core/edit/edit';
import { diffTexts } from '../core/text/text-diff';
import { historyAfter, historyOf, setHistory, type History } from '../editor/history';
import { editAnnotation } from '../editor/state/edit-annotation';
import { fileOf } from '../editor/state/note-editor';

/** A step that spans several notes. */
export interface SharedStep {
	/** False once there is nothing left to undo. */
	readonly isOpen: boolean;
	undo(): Promise<void>;
}

const MAX_GUARDED_LINES = 200;

interface Mark {
	readonly step: SharedStep;
	/** The editor's history from before the step. */
	readonly before: History | null;
	phase: 'waiting' | 'undoing' | 'tried';
}

const markEffect = StateEffect.define<Mark>();
const markOf = ({ effects }: Transaction) => effects.find((effect) => effect.is(markEffect))?.value;

export class SharedSteps {
	/** The text of the lines that were lately moved into or out of each note. */
	private readonly guarded = new WeakMap<TFile, string[]>();
	/** For a text that half of a move gave, the history from before that. */
	private readonly earlier = new WeakMap<Text, History>();

	readonly extension: Extension = [
		invertedEffects.of((transaction) => {
			const mark = transaction.isUserEvent('undo') ? undefined : markOf(transaction);
			return mark ? [markEffect.of(mark)] : [];
		}),
		EditorView.updateListener.of(({ transactions, view }) => {
			for (const transaction of transactions) {
				const mark = transaction.isUserEvent('undo') && markOf(transaction);
				if (mark) onMarkUndone(view, mark, transaction);
				else if (this.isHalf(transaction)) this.shortenHistory(transaction);
			}
		}),
		EditorState.transactionExtender.of((transaction) =>
			this.repeatsMove(transaction) ? { annotations: Transaction.addToHistory.of(false) } : null,
		),
	];

	/** Makes the next undo in an editor undo the step. */
	markIn(view: EditorView, step: SharedStep): void {
		const before = this.earlier.get(view.state.doc) ?? historyOf(view.state);
		view.dispatch({
			effects: markEffect.of({ step, before, phase: 'waiting' }),
			annotations: isolateHistory.of('full'),
		});
	}

	guard(file: TFile, edit: Edit): void {
		this.guarded.set(file, [...(this.guarded.get(file) ?? []), ...exchangedText(edit)].slice(-MAX_GUARDED_LINES));
	}

	private isHalf(transaction: Transaction): boolean {
		if (transaction.annotation(Transaction.addToHistory) !== false || !transaction.docChanged) return false;
		return transaction.annotation(editAnnotation) !== undefined || this.repeatsMove(transaction);
	}

	/** Earlier steps in the lines that have left cannot be undone until those are back. */
	private shortenHistory({ startState, state, changes }: Transaction): void {
		const before = historyOf(startState);
		if (!before) return;
		this.earlier.set(state.doc, before);
		setHistory(state, historyAfter(before, changes), ['done', 'undone']);
	}

	/** A second pane, or one that was in reading mode, gets the move as a change from outside, and would record it. */
	private repeatsMove(transaction: Transaction): boolean {
		const { startState, newDoc, changes } = transaction;
		const file = transaction.isUserEvent('set') ? fileOf(startState) : null;
		const texts = file && this.guarded.get(file);
		if (!texts) return false;
		const linesAround = (doc: Text, from: number, to: number) =>
			doc.sliceString(doc.lineAt(from).from, doc.lineAt(to).to);
		let repeats = false;
		changes.iterChangedRanges((fromA, toA, fromB, toB) => {
			const changed = `${linesAround(startState.doc, fromA, toA)}\n${linesAround(newDoc, fromB, toB)}`;
			repeats ||= texts.some((text) => changed.includes(text));
		});
		return repeats;
	}
}

/** A mark stays until its step has been undone or has refused. The next undo goes on to the steps before it. */
function onMarkUndone(view: EditorView, mark: Mark, { startState, state }: Transaction): void {
	const { step, before, phase } = mark;
	if (phase === 'tried' || (phase === 'waiting' && !step.isOpen)) {
		setHistory(state, before && historyAfter(before, diffTexts(before.doc, state.doc)), ['done']);
		return void undo(view);
	}
	setHistory(state, historyOf(startState), ['done', 'undone']);
	if (phase === 'undoing') return;
	mark.phase = 'undoing';
	void step.undo().finally(() => (mark.phase = 'tried'));
}

/** A line of each stretch of text that an edit adds or removes. */
function exchangedText({ before, changes }: Edit): string[] {
	const texts: string[] = [];
	changes.iterChanges((from, to, _, __, inserted) => {
		for (const text of [before.doc.slice(from, to), inserted])
			if (text.lines > 1 || text.length === changes.newLength)
				texts.push(text.toJSON().find((line) => line.trim()) ?? '');
	});
	return texts.filter(Boolean);
}
