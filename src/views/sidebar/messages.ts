import { MAX_MAP_ROWS } from '../../core/rows/map/layout';
import type { RowSource } from '../panel/row-source';
import { isMap, type ViewOptions } from './options';
import type { Scope } from './scope';

/** People who know other searches type `or` and `tag:#home`, which are plain words here. */
const FILTER_SIGNS = 'It takes words, "a phrase", #tag, path:Folder/, -word, and OR in capitals.';

/** Returns the message and the hint to show above the rows, if any. */
export function messageFor(
	{ problem, forest, loaded }: RowSource,
	scope: Scope,
	options: ViewOptions,
	isSearch: boolean,
): readonly string[] {
	if (problem.length) return problem;
	if (isMap(options) && forest.count > MAX_MAP_ROWS)
		return [`The map shows the first ${MAX_MAP_ROWS} rows.`, 'Collapse or filter to see the rest.'];
	if (loaded !== null || !forest.isEmpty) return [];
	const { closed, total } = forest.progress;
	if (total) return messageForHidden(closed === total, isSearch);
	return isSearch ? ['Nothing matches the filter.', FILTER_SIGNS] : scope.emptyMessage(options);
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
