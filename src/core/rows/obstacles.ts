import type { Obstacle } from '../edit/refusal';
import type { Direction } from '../outline/outline';
import type { Forest } from './forest';
import { branchOfRow, isSameRow, type NodeRowId, type RowId } from './row-id';

const DIRECTIONS: Partial<Record<Obstacle, Direction>> = { 'at-start': 'up', 'nothing-above': 'up', 'at-end': 'down' };

/**
 * Returns why the active row could not move, as the user sees it. An operation knows only its note, and would say
 * that nothing is below a row that has others below it.
 */
export function obstacleInView(forest: Forest, obstacle: Obstacle): Obstacle {
	const { active } = forest;
	const direction = DIRECTIONS[obstacle];
	if (!direction || active?.type !== 'node' || !forest.spansNotes) return obstacle;
	const neighbour = neighbourOf(forest, active, direction);
	if (!active.group) {
		const isOtherNote = neighbour !== null && branchOfRow(neighbour) !== active.branch;
		return isOtherNote && obstacle !== 'nothing-above' ? 'other-note' : obstacle;
	}
	const parent = forest.parentOf(active);
	const isSibling = (row: RowId) => isSameRow(forest.parentOf(row), parent);
	const sibling = neighbour && [neighbour, ...forest.ancestorsOf(neighbour)].find(isSibling);
	if (!sibling) return obstacle;
	return branchOfRow(sibling) === active.branch ? 'sorted-apart' : 'other-note';
}

/** Upwards, the row of the node's own note and those of its headings are passed over. */
function neighbourOf(forest: Forest, row: NodeRowId, direction: Direction): RowId | null {
	const ancestors = forest.ancestorsOf(row);
	let position = direction === 'down' ? forest.lastPositionIn(row) + 1 : forest.positionOf(row) - 1;
	while (position >= 0 && position < forest.count) {
		const neighbour = forest.idAt(position);
		if (!ancestors.some((ancestor) => isSameRow(ancestor, neighbour))) return neighbour;
		position--;
	}
	return null;
}
