import { dayOf, fieldsOf } from '../../dates/fields';
import type { Outline } from '../../outline/outline';
import { ascending } from '../../util/sorted';
import type { NoteName } from '../row-id';
import type { BranchNodes } from '../seen-rows';
import type { GroupedRow } from '../grouped/grouped-list';
import { groupedModelOf } from '../grouped/grouped-model';
import { dayOfRow } from './by-due-day';

const dayOfNode = (outline: Outline, node: number) => dayOf(fieldsOf(outline, node));

const rowsBeneath = (row: GroupedRow): GroupedRow[] => row.children.flatMap((child) => [child, ...rowsBeneath(child)]);

/**
 * Returns, for a day that may be chosen later, the todos that need it for these rows to go there whole: the outermost,
 * and the dated ones beneath. Under Later, a subtask that has an earlier day of its own is not put off with its parent.
 */
export function todosToPlan<Note extends NoteName>(
	part: BranchNodes<Note>,
	today: string,
): (day: string) => BranchNodes<Note> {
	const { outline, nodes } = part.seen;
	const model = groupedModelOf(part.branch);
	// If the note has changed since the rows were seen, nothing is known of what is shown beneath them.
	if (model.outline !== outline) return () => part;
	const selected = new Set(nodes);
	const isBeneathSelected = ({ parent }: GroupedRow): boolean =>
		parent !== null && (selected.has(parent.line) || isBeneathSelected(parent));
	const openRowsOf = (line: number) => model.list.byLine.get(line)?.filter(({ group }) => !group.isForClosed) ?? [];
	const roots = nodes.filter((line) => !openRowsOf(line).some(isBeneathSelected));
	const beneath = roots.flatMap(openRowsOf).flatMap(rowsBeneath);
	return (day) => {
		const along = beneath.filter((row) => {
			const own = outline.at(row.line).closedTodos ? null : dayOfNode(outline, row.line);
			return own !== null && (own === dayOfRow(row) || own < today || own >= day || selected.has(row.line));
		});
		return { ...part, seen: { outline, nodes: ascending([...roots, ...along.map(({ line }) => line)]) } };
	};
}
