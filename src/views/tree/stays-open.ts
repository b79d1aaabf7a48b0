import type { Branch } from '../../core/rows/row-id';
import { hint } from '../../ui/notices';

/** Says why a note's rows have not collapsed, if that is because a search must show all its matches. */
export function explainStayingOpen({ model }: Branch): void {
	if (model.rule.readsText) hint('Rows stay open during a search. Clear the filter to collapse them.');
}
