import { withoutFields } from '../dates/write-fields';
import { spansOf } from '../inline/span';
import { nodesIn } from '../operations/nodes';
import { writeParagraphs } from '../operations/set-paragraph';
import type { Nodes } from '../outline/outline';
import { paragraphOf } from '../outline/paragraph';

/** Returns the subtrees in a text of their own, without the ids by which Tasks lets one task wait for another. */
export function withoutTasksIds(subtrees: Nodes): Nodes {
	const { outline, nodes } = subtrees;
	const items = nodesIn(subtrees).filter((node) => outline.isItem(node));
	const changes = items.flatMap((item) => {
		const paragraph = paragraphOf(outline, item);
		const ids = spansOf(paragraph, 'tasks-field').filter(({ role }) => role === 'id');
		return ids.length ? { item, old: paragraph.text, text: withoutFields(paragraph.text, ids) } : [];
	});
	const edit = writeParagraphs(outline, changes);
	return edit.ok ? { outline: edit.after, nodes: nodes.map((node) => edit.track(node)) } : subtrees;
}
