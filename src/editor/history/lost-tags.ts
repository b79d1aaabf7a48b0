// Half of a move can reach a history without its tag: in a second pane, or after a switch of notes.
import { isolateHistory } from '@codemirror/commands';
import { EditorState, StateField, type ChangeDesc, type Text, type Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import { firstStep, invertStep, type Step, type UndoDirection } from '../../vault/journal/entry';
import { isSync } from '../state/environment';
import { fileOf } from '../state/note-editor';
import { directionOf, stepEffect, tagOf } from './steps';

/** An editor's history holds about as many steps. */
const MAX_TAGS = 120;

/** Times are ticks of the clock, which each half and each new editor state advances. */
interface Half {
	before: Text;
	after: Text;
	step: Step;
	time: number;
	/** The note last gained text at this time. */
	gainedAt: number;
}

/** Tags those steps again, and knows each by the change itself. */
export class LostTags {
	private clock = 0;
	private readonly latest = new WeakMap<TFile, Half>();
	/** The keys are those of `keyOf`. */
	private readonly tags = new WeakMap<TFile, Map<string, { step: Step; time: number }>>();
	private readonly times = StateField.define<{ created: number; changed: number }>({
		create: () => ({ created: ++this.clock, changed: this.clock }),
		update: (times, { docChanged }) => (docChanged ? { ...times, changed: this.clock } : times),
	});

	readonly extension = [
		this.times,
		EditorView.updateListener.of(({ transactions }) => transactions.forEach((each) => this.remember(each))),
		EditorState.transactionExtender.of((transaction) => {
			const step = transaction.docChanged && !tagOf(transaction) && this.recognise(transaction);
			return step ? { effects: stepEffect.of(step), annotations: isolateHistory.of('full') } : null;
		}),
	];

	/** This is told of each half just before it is written. */
	expect(file: TFile, { before, after }: Edit, step: Step): void {
		const time = ++this.clock;
		const gainedAt = step.gain > 0 ? time : (this.latest.get(file)?.gainedAt ?? 0);
		this.latest.set(file, { before: before.doc, after: after.doc, step, time, gainedAt });
	}

	private remember(transaction: Transaction): void {
		const { startState, newDoc, changes } = transaction;
		const step = tagOf(transaction);
		const file = step?.origin.spansNotes && fileOf(startState);
		if (!step || !file) return;
		const back = directionOf(transaction) === 'undo' ? 'redo' : 'undo';
		const tag = { step: invertStep(step), time: this.clock };
		const tags = [...(this.tags.get(file) ?? [])].slice(-MAX_TAGS);
		this.tags.set(file, new Map([...tags, [keyOf(back, newDoc, startState.doc, changes.invertedDesc), tag]]));
	}

	private recognise(transaction: Transaction): Step | undefined {
		const { startState, newDoc, changes } = transaction;
		const file = fileOf(startState);
		const half = file && this.latest.get(file);
		if (!half) return undefined;
		const { created, changed } = startState.field(this.times);
		const direction = directionOf(transaction);
		if (direction) {
			const tag = this.tags.get(file)?.get(keyOf(direction, startState.doc, newDoc, changes));
			return tag && tag.time < created ? tag.step : undefined;
		}
		if (!isSync(transaction) || half.time <= changed || startState.doc.eq(half.after)) return undefined;
		if (startState.doc.eq(half.before) && newDoc.eq(half.after)) return half.step;
		// The pane catches up on more than that half at once. No entry matches such a step, so it cannot be undone alone.
		return firstStep({ kind: 'move', spansNotes: true }, half.gainedAt > changed ? 1 : -1);
	}
}

/** Names an undo or redo by the whole lines that it changes. */
function keyOf(direction: UndoDirection, before: Text, after: Text, changes: ChangeDesc): string {
	const linesOf = (doc: Text, from: number, to: number) => doc.sliceString(doc.lineAt(from).from, doc.lineAt(to).to);
	const parts: string[] = [direction];
	changes.iterChangedRanges((fromA, toA, fromB, toB) =>
		parts.push(linesOf(before, fromA, toA), linesOf(after, fromB, toB)),
	);
	return JSON.stringify(parts);
}
