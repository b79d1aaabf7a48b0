import type { Branch, NodeRowId, NoteName, RowId } from './row-id';

const keyOf = ({ line, group }: NodeRowId) => `${line} ${group?.key ?? ''}`;

/** Holds the selected rows. Only nodes can be selected. It is empty while keys act on the active row alone. */
export class RowSelection<Note extends NoteName = NoteName> {
	private readonly byBranch = new Map<Branch, Map<string, NodeRowId<Note>>>();

	get isEmpty(): boolean {
		return this.byBranch.size === 0;
	}

	get size(): number {
		return [...this.byBranch.values()].reduce((sum, rows) => sum + rows.size, 0);
	}

	get rows(): NodeRowId<Note>[] {
		return [...this.byBranch.values()].flatMap((rows) => [...rows.values()]);
	}

	holdsRowsOf(branch: Branch): boolean {
		return this.byBranch.has(branch);
	}

	rowsOf(branch: Branch): NodeRowId<Note>[] {
		return [...(this.byBranch.get(branch)?.values() ?? [])];
	}

	has(row: RowId): boolean {
		return row.type === 'node' && (this.byBranch.get(row.branch)?.has(keyOf(row)) ?? false);
	}

	add(row: NodeRowId<Note>): void {
		const rows = this.byBranch.get(row.branch) ?? new Map<string, NodeRowId<Note>>();
		rows.set(keyOf(row), row);
		this.byBranch.set(row.branch, rows);
	}

	delete(row: NodeRowId): void {
		const rows = this.byBranch.get(row.branch);
		rows?.delete(keyOf(row));
		if (!rows?.size) this.byBranch.delete(row.branch);
	}

	clear(): void {
		this.byBranch.clear();
	}

	/** Replaces each selected row of a note by what has become of it, and drops those that have gone. */
	follow(branch: Branch, rowAfter: (row: NodeRowId<Note>) => NodeRowId<Note> | null): void {
		const rows = this.rowsOf(branch).flatMap((row) => rowAfter(row) ?? []);
		this.byBranch.delete(branch);
		for (const row of rows) this.add(row);
	}
}
