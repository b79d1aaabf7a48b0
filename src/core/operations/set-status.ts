import type { Outcome } from '../edit/edit';
import { refuse } from '../edit/refusal';
import { applySplices, keptLine, rewrites } from '../edit/splice';
import type { Outline } from '../outline';
import { checkboxLength } from '../parse/checkbox';
import { ascending } from '../sorted';

/** Gives each item the status that `statusFor` picks from its present one. A plain item gains a checkbox. */
export function setStatus(
	outline: Outline,
	nodes: readonly number[],
	statusFor: (old: string | null) => string,
): Outcome {
	const items = ascending(nodes).filter((node) => outline.isItem(node));
	if (!items.length) return refuse('not-applicable');
	const lines = items.map((item) =>
		keptLine(outline, item, withStatus(outline, item, statusFor(outline.at(item).status))),
	);
	return applySplices(outline, rewrites(outline, lines));
}

function withStatus(outline: Outline, item: number, status: string): string {
	const { contentFrom, status: old } = outline.at(item);
	const text = outline.lineText(item);
	if (status === old) return text;
	const head = text.slice(0, contentFrom);
	const rest = text.slice(contentFrom + checkboxLength(old));
	if (old !== null) return `${head}[${status}]${rest}`;
	return `${/\s$/.test(head) ? head : `${head} `}[${status}] ${rest}`;
}
