import type { ChangeSet, Text } from '@codemirror/state';
import type { Edit } from '../core/edit/edit';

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
	private readonly steps: Record<HistoryDirection, HistoryStep[]> = { undo: [], redo: [] };

	record({ before, changes }: Edit): void {
		this.steps.undo = [...this.steps.undo, inverse({ doc: before.doc, changes })].slice(-MAX_STEPS);
		this.steps.redo = [];
	}

	next(direction: HistoryDirection): HistoryStep | undefined {
		return this.steps[direction].at(-1);
	}

	/** Notes that the next step was taken. */
	advance(direction: HistoryDirection): void {
		const step = this.steps[direction].pop();
		if (step) this.steps[direction === 'undo' ? 'redo' : 'undo'].push(inverse(step));
	}
}
