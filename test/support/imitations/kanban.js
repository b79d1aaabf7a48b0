// How the Kanban plugin, 2.0, reads a board and writes it afresh. It runs in Node.
import { Parser } from 'commonmark';
import { parseYaml, stringifyYaml } from 'obsidian-test-mocks/obsidian';

const KEY = 'kanban-plugin';

/** Some of the properties that it moves from the frontmatter into the settings block. */
const SETTING =
	/^(?:lane-width|list-collapse|max-archive-size|hide-card-count|(?:date|time)-(?:format|trigger)|move-(?:tags|dates)|show-(?:checkboxes|search|relative-date)|new-note-(?:folder|template)|archive-with-date)$/;

function childrenOf(node) {
	const children = [];
	for (let child = node.firstChild; child; child = child.next) children.push(child);
	return children;
}

const descendantsOf = (node) => childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)]);
const plainText = (node) =>
	descendantsOf(node)
		.map(({ type, literal }) => (type === 'softbreak' ? '\n' : (literal ?? '')))
		.join('');
const linesOf = ({ sourcepos: [[first], [last]] }, lines) => lines.slice(first - 1, last);

/** Any word with a caret that ends a line is a block id to it: `x^2` too, and the footnote in `a[^1]`. */
function blockIdsOf(text) {
	const masked = text.replace(/\\.|(`+)[^`]+\1|\[\[[^\]\n]+\]\]|\]\([^)\s]*\)/g, (found) => 'x'.repeat(found.length));
	return Array.from(masked.matchAll(/\^\S+$/gm), ({ 0: { length }, index }) => ({
		id: text.slice(index + 1, index + length),
		isFinal: index + length === text.length,
	}));
}

function withoutFinalId(text) {
	const { id, isFinal } = blockIdsOf(text).at(-1) ?? {};
	return isFinal ? text.slice(0, -id.length - 1) : text;
}

function readCard(item, lines) {
	if (!item.firstChild) throw new Error('Kanban cannot read a board with an empty item.');
	const prose = descendantsOf(item).filter(({ type }) => type === 'paragraph' || type === 'heading');
	// The last id wins, even if it is a nested item's.
	const blockId = prose.flatMap((node) => blockIdsOf(linesOf(node, lines).join('\n'))).at(-1)?.id ?? null;
	const source = linesOf(item, lines)
		.join('\n')
		.replace(/^\s*\S+\s*/, '')
		.replace(/(?:\n[ \t]*)+$/, '');
	const [box = '', mark = ' '] =
		(item.firstChild.type === 'paragraph' && /^\[([^\]\n])\][ \t]+(?=[^ \t\n])/.exec(source)) || [];
	const status = mark === '\t' ? ' ' : mark;
	const content = (item.lastChild.type === 'paragraph' ? withoutFinalId : String)(source.slice(box.length));
	const text = (content.replace(/ +$/, '') === `[${status}]` ? '' : content)
		.replaceAll('<br>', '\n')
		.trim()
		.replace(/\n(?:\t| {4})/g, '\n')
		.replace(/^(.*?)[ \t]+\^[a-zA-Z\d-]+(?=\n|$)/, '$1');
	return { status, text, blockId };
}

function readTitle(heading, lines) {
	// The parser counts a link definition directly above an underlined heading as part of it.
	const source = linesOf(heading, lines).filter((line) => !/^\[[^\]]+\]: \S+$/.test(line));
	const text = source.length > 1 ? source.slice(0, -1).join('\n') : source[0].replace(/^ *#+|[ \t]#+[ \t]*$/g, '');
	const title = withoutFinalId(text).replaceAll('<br>', '\n').trim();
	const [, name, limit] = /^(.*?)\s*\((\d+)\)$/.exec(title) ?? [];
	return limit ? `${name}${Number(limit) ? ` (${Number(limit)})` : ''}` : title;
}

/** Only the first list below a heading holds cards, and only what precedes that list can mark the lane complete. */
function readLane(heading, lines) {
	const lane = { title: readTitle(heading, lines), complete: false, cards: [] };
	for (let node = heading.next; node && node.type !== 'heading'; node = node.next) {
		if (node.type === 'list') return { ...lane, cards: childrenOf(node).map((item) => readCard(item, lines)) };
		const text = node.type === 'paragraph' ? plainText(node) : '';
		if (text.startsWith('%% kanban:settings')) break;
		if (text === 'Complete') lane.complete = true;
	}
	return lane;
}

/** Whatever code block ends the file is taken for the settings. */
function readSettings(text) {
	const end = text.search(/```[%\n]*$/);
	const start = end < 0 ? -1 : text.lastIndexOf('\n```', end - 2);
	return start < 0 ? {} : { ...JSON.parse(text.slice(start + 4, end)) };
}

function readBoard(stored) {
	const text = stored.trim().replaceAll('\r\n', '\n');
	const [head, yaml] = /^---([^]*?)\n---/.exec(text) ?? [];
	const properties = head && parseYaml(yaml.trim());
	if (!properties?.[KEY]) throw new Error('Kanban does not take this note for a board.');
	if (properties[KEY] === 'basic') properties[KEY] = 'board';

	const board = { lanes: [], archive: [], settings: readSettings(text), frontmatter: {} };
	for (const [key, value] of Object.entries(properties)) {
		if (key === KEY || SETTING.test(key)) board.settings[key] = value;
		if (!SETTING.test(key)) board.frontmatter[key] = value;
	}
	const body = text.slice(head.length);
	for (const heading of childrenOf(new Parser().parse(body)).filter(({ type }) => type === 'heading')) {
		const lane = readLane(heading, body.split('\n'));
		const isArchive = heading.prev?.type === 'thematic_break' && plainText(heading) === 'Archive' && lane.cards.length;
		if (isArchive) board.archive.push(...lane.cards);
		else board.lanes.push(lane);
	}
	return board;
}

/**
 * What the board shows: `{ lanes: [{ title, complete, cards }], archive, settings }`.
 * A card is `{ status, text, blockId }`, with its nested lines in `text`. Throws where Kanban shows an error.
 */
export function kanbanCards(text) {
	const { lanes, archive, settings } = readBoard(text);
	return { lanes, archive, settings };
}

/** What the next save leaves of a board. Throws where Kanban shows an error, and so would not save. */
export function kanbanSave(text, { useTab = true } = {}) {
	const { frontmatter, lanes, archive, settings } = readBoard(text);
	const writeCard = ({ status, text, blockId }) => {
		const [first, ...rest] = text.trim().split('\n');
		return [`- [${status}] ${first}${blockId ? ` ^${blockId}` : ''}`, ...rest].join(useTab ? '\n\t' : '\n    ');
	};
	const writeLane = ({ title, complete, cards }) => {
		const rows = [...(complete ? ['**Complete**'] : []), ...cards.map(writeCard)];
		return `## ${title.trim().replaceAll('\n', '<br>')}\n\n${rows.map((row) => `${row}\n`).join('')}\n\n`;
	};
	return [
		`---\n\n${stringifyYaml(frontmatter)}\n---\n\n`,
		...lanes.map(writeLane),
		archive.length ? `***\n\n## Archive\n\n${archive.map(writeCard).join('\n')}` : '',
		`\n\n%% kanban:settings\n\`\`\`\n${JSON.stringify(settings)}\n\`\`\`\n%%`,
	].join('');
}
