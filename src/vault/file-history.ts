import type { ChangeSet, Text } from '@codemirror/state';
import type { Edit } from '../core/edit/edit';
import type { SharedStep } from './shared-steps';

const MAX_STEPS = 100;

export type HistoryDirection = 'undo' | 'redo';

export interface HistoryStep {
	/** The only text that the changes may be applied to. */
	doc: Text;
	changes: ChangeSet;
}

function inverse({ doc, changes }: HistoryStep): HistoryStep {
	return { doc: changes.apply(doc), changes: changes.invert(doc) };
}

/** Undo and redo for a note that was changed with no editor to remember it, as in reading mode. */
export class FileHistory {
	private readonly steps: Record<HistoryDirection, (HistoryStep | SharedStep)[]> = { undo: [], redo: [] };

	/** An edit that does what the next step in the direction `travels` would is that step. */
	record(step: Edit | SharedStep, travels?: HistoryDirection): void {
		const next = travels && this.next(travels);
		if (
			next &&
			'doc' in next &&
			'before' in step &&
			next.doc.eq(step.before.doc) &&
			inverse(next).doc.eq(step.after.doc)
		)
			return this.advance(travels);
		const entry = 'undo' in step ? step : inverse({ doc: step.before.doc, changes: step.changes });
		this.steps.undo = [...this.steps.undo, entry].slice(-MAX_STEPS);
		this.steps.redo = [];
	}

	next(direction: HistoryDirection): HistoryStep | SharedStep | undefined {
		return this.steps[direction].at(-1);
	}

	/** Notes that the next step was taken. A shared one cannot be redone. */
	advance(direction: HistoryDirection): void {
		const step = this.steps[direction].pop();
		if (step && 'doc' in step) this.steps[direction === 'undo' ? 'redo' : 'undo'].push(inverse(step));
	}
}
