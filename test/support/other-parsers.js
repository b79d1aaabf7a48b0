// The structure of a note as other people's parsers read it.
import { Parser } from 'commonmark';
import remarkParse from 'remark-parse';
import unified from 'unified';
import { wordsOf } from './notes.js';

/** Neither parser knows frontmatter. */
const withoutFrontmatter = (text) => text.replace(/^---\n[^]*?\n---(?=\n|$)/, (found) => found.replace(/.+/g, ''));

function commonmarkTree(node) {
	const children = [];
	for (let child = node.firstChild; child; child = child.next) children.push(commonmarkTree(child));
	return { type: node.type, line: node.sourcepos?.[0][0] - 1, level: node.level, literal: node.literal, children };
}

function remarkTree({ type, position, depth, children = [] }) {
	const line = position.start.line - 1;
	return { type: type === 'listItem' ? 'item' : type, line, level: depth, children: children.map(remarkTree) };
}

const remark = unified().use(remarkParse, { commonmark: true }).freeze();

/** One entry for each top-level heading, and for each line that starts an item, as `line:h2` or `line<parent`. */
function shapeOf(root) {
	const shape = [];
	const visit = (node, parent, isTopLevel) => {
		if (node.type === 'heading' && isTopLevel) shape.push(`${node.line}:h${node.level}`);
		const isNode = node.type === 'item' && node.line !== parent;
		if (isNode) shape.push(`${node.line}<${parent ?? ''}`);
		for (const child of node.children) visit(child, isNode ? node.line : parent, node === root);
	};
	visit(root, null, false);
	return shape;
}

export const commonmarkShape = (text) => shapeOf(commonmarkTree(new Parser().parse(withoutFrontmatter(text))));
export const remarkShape = (text) => shapeOf(remarkTree(remark.parse(withoutFrontmatter(text))));

export function ownShape(outline) {
	return Array.from(outline.nodes(), (line) =>
		outline.isItem(line) ? `${line}<${outline.parentItem(line) ?? ''}` : `${line}:h${outline.at(line).rank}`,
	);
}

/** For each generated word, by CommonMark: the kind of block that holds it, and the first word of its item. */
export function commonmarkRoles(text) {
	const roles = new Map();
	const lines = text.split('\n');
	const visit = (node, block, owner) => {
		const own = node.type === 'item' ? wordsOf(lines[node.line])[0] : owner.own;
		const next = node.type === 'item' ? { own, parent: owner.own } : owner;
		const kind = ['paragraph', 'heading', 'code_block', 'html_block'].includes(node.type) ? node.type : block;
		for (const word of wordsOf(node.literal ?? ''))
			roles.set(word, word === own ? { kind: 'item', owner: next.parent } : { kind, owner: own });
		for (const child of node.children) visit(child, kind, next);
	};
	visit(commonmarkTree(new Parser().parse(withoutFrontmatter(text))), null, { own: null });
	return roles;
}
