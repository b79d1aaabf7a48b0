// An edit that is one half of a move must never be undone alone: the text could end up in neither note.
// It is therefore kept out of each editor's history, where a mark stands for the whole move instead.
import { invertedEffects, isolateHistory, undo } from '@codemirror/commands';
import { EditorState, StateEffect, Transaction, type Extension, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian';
import type { Edit } from '../core/edit/edit';
import { fileOf } from '../editor/note-editor';

/** A step that spans several notes. */
export interface SharedStep {
	/** False once there is nothing left to undo. */
	readonly isOpen: boolean;
	undo(): Promise<void>;
}

const MAX_GUARDED_LINES = 200;

const mark = StateEffect.define<SharedStep>();
const stepOf = ({ effects }: Transaction) => effects.find((effect) => effect.is(mark))?.value;

export class SharedSteps {
	/** The text of the lines that were lately moved into or out of each note. */
	private readonly guarded = new WeakMap<TFile, string[]>();

	readonly extension: Extension = [
		invertedEffects.of((transaction) => {
			const step = transaction.isUserEvent('undo') ? undefined : stepOf(transaction);
			return step ? [mark.of(step)] : [];
		}),
		EditorView.updateListener.of(({ transactions, view }) => {
			const step = transactions.map((each) => (each.isUserEvent('undo') ? stepOf(each) : undefined)).find(Boolean);
			if (step?.isOpen) void step.undo();
			else if (step) undo(view);
		}),
		EditorState.transactionExtender.of((transaction) =>
			this.repeatsMove(transaction) ? { annotations: Transaction.addToHistory.of(false) } : null,
		),
	];

	/** Makes the next undo in an editor undo the step. */
	markIn(view: EditorView, step: SharedStep): void {
		view.dispatch({ effects: mark.of(step), annotations: isolateHistory.of('full') });
	}

	guard(file: TFile, edit: Edit): void {
		this.guarded.set(file, [...(this.guarded.get(file) ?? []), ...exchangedText(edit)].slice(-MAX_GUARDED_LINES));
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
