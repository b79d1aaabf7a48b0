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
	const { closed, total } = forest.progress;
	const isSearch = query.trim() !== '';
	if (total) return messageForHidden(closed === total, isSearch);
	if (isSearch) return ['Nothing matches the filter.'];
	if (options.scope === 'due') return ['Nothing is due.', "Todos with a date, and those in today's note, show here."];
	return [`No todos in this ${options.scope}.`, 'Start a line with “- [ ]” to add one.'];
}

/** Explains an empty view whose count shows that there are todos. Only Next steps hides open ones. */
function messageForHidden(areAllClosed: boolean, isSearch: boolean): readonly string[] {
	if (areAllClosed)
		return [
			isSearch ? 'Everything that matches is done.' : 'Everything is done.',
			'Done todos are hidden in the view options.',
		];
	if (isSearch) return ['No next step matches the filter.', 'Other todos do, but are hidden in the view options.'];
	return ['There is no next step.', 'The open todos are under done ones, and are hidden in the view options.'];
}
