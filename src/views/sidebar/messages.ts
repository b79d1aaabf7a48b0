import type { RowSource } from '../panel/row-source';
import { MAX_MAP_ROWS } from '../../core/rows/map/layout';
import { isMap, type ViewOptions } from './options';

/** Returns the message and the hint to show above the rows, if any. */
export function messageFor(
	{ problem, forest, loaded }: RowSource,
	options: ViewOptions,
	query: string,
): readonly string[] {
	if (problem.length) return problem;
	if (isMap(options) && forest.count > MAX_MAP_ROWS)
		return [`The map shows the first ${MAX_MAP_ROWS} rows.`, 'Collapse or filter to see the rest.'];
	if (loaded !== null || (options.scope === 'due' ? forest.progress.total : forest.count)) return [];
	if (query.trim()) return ['Nothing matches the filter.'];
	if (options.scope === 'due') return ['Nothing is due.', "Todos with a date, and those in today's note, show here."];
	if (forest.progress.total) return ['Everything is done.', 'Done todos are hidden in the view options.'];
	return [`No todos in this ${options.scope}.`, 'Start a line with “- [ ]” to add one.'];
}
