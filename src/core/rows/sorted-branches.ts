import { withoutExtension } from '../text/paths';
import { countWhile } from '../util/sorted';
import type { Branch, NoteName } from './row-id';

const NUMBER_WIDTH = 16;

/** Numbers sort by their value, and a letter with an accent beside the plain one, as in the file explorer. */
export function sortKeyOfName(name: string): string {
	const plain = name.normalize('NFD').toLowerCase();
	return plain.replace(/\d+/g, (digits) => digits.padStart(NUMBER_WIDTH, '0'));
}

function sortKeyOf({ note, changedAt }: Branch): string {
	const age = changedAt === undefined ? '' : `${Number.MAX_SAFE_INTEGER - Math.round(changedAt)} `;
	return age + sortKeyOfName(withoutExtension(note.path));
}

/** Keeps a forest's notes in their order. */
export class SortedBranches<Note extends NoteName> {
	readonly all: Branch<Note>[] = [];
	private readonly sortKeys = new Map<Branch, string>();

	has(branch: Branch): boolean {
		return this.sortKeys.has(branch);
	}

	/** A branch that is there already goes to the place that its path and time give it now. */
	add(branch: Branch<Note>): void {
		this.delete(branch);
		this.sortKeys.set(branch, sortKeyOf(branch));
		this.all.splice(this.countBefore(branch), 0, branch);
	}

	delete(branch: Branch<Note>): void {
		if (!this.has(branch)) return;
		this.all.splice(this.all.indexOf(branch, this.countBefore(branch)), 1);
		this.sortKeys.delete(branch);
	}

	/** Counts the branches that come before one, whether or not that is still among them. */
	countBefore(branch: Branch): number {
		const key = this.sortKeys.get(branch) ?? sortKeyOf(branch);
		return countWhile(this.all, (each) => (this.sortKeys.get(each) ?? '') < key);
	}
}
