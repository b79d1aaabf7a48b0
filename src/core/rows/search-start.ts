import type { Branch, NodeRowId, NoteName, RowId } from './row-id';
import { RowSelection } from './row-selection';
import type { FollowLine } from './tree-model';

/**
 * Keeps where the user was when they began to type a filter. Each text of the filter starts from here, so the cursor
 * ends in the same place whether or not the rows kept up with the letters on the way.
 */
export class SearchStart<Note extends NoteName> {
	readonly selection = new RowSelection<Note>();

	constructor(
		/** This and the anchor become null once their nodes are gone. */
		public row: RowId<Note> | null,
		public anchor: RowId<Note> | null,
		selected: readonly NodeRowId<Note>[],
	) {
		for (const each of selected) this.selection.add(each);
	}

	/** Follows a change of a note's text, whether or not the filter shows the rows. */
	follow(branch: Branch<Note>, followLine: FollowLine): void {
		const rowAfter = (row: NodeRowId<Note>) => {
			const line = followLine(row.line);
			return line === null ? null : { ...row, line };
		};
		const followed = (row: RowId<Note> | null) => (row?.type === 'node' && row.branch === branch ? rowAfter(row) : row);
		this.row = followed(this.row);
		this.anchor = followed(this.anchor);
		this.selection.follow(branch, rowAfter);
	}
}
