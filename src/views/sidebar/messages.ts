import type { RowSource } from '../panel/row-source';
import { MAX_MAP_ROWS } from '../tree/map-layout';
import type { ViewOptions } from './options';

/** Returns the message and the hint to show above the rows, if any. */
export function messageFor(
	{ problem, forest, progress }: RowSource,
	options: ViewOptions,
	query: string,
	isIndexing: boolean,
): readonly string[] {
	if (problem.length) return problem;
	if (options.layout === 'map' && forest.count > MAX_MAP_ROWS)
		return [`The map shows the first ${MAX_MAP_ROWS} rows.`, 'Collapse or filter to see the rest.'];
	if (forest.count || isIndexing) return [];
	if (query.trim()) return ['Nothing matches the filter.'];
	if (progress.total) return ['Everything is done.', 'Done todos are hidden in the view options.'];
	return [`No todos in this ${options.scope}.`, 'Start a line with “- [ ]” to add one.'];
}
