import MarkdownIt from 'markdown-it';

const blockParser = new MarkdownIt({ html: true }).disable('inline');

const TYPES = {
	bullet_list: 'list',
	ordered_list: 'list',
	fence: 'code',
	code_block: 'code',
	html_block: 'html',
	hr: 'thematicBreak',
};

/** The top-level blocks among markdown-it's tokens, each with its first and last line that is not blank. */
export function topBlocks(tokens, lines) {
	return tokens
		.filter(({ level, map }) => level === 0 && map)
		.map(({ type, map: [lineStart, after] }) => {
			let lineEnd = after - 1;
			while (lineEnd > lineStart && !lines[lineEnd]?.trim()) lineEnd--;
			return { type: type.replace(/_open$/, ''), lineStart, lineEnd };
		});
}

/** `CachedMetadata.sections`. The first `yamlLines` lines are the frontmatter. */
export function sectionsOf(text, yamlLines) {
	const lines = text.split(/\r\n?|\n/);
	const offsets = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
	const at = (line, col) => ({ line, col, offset: offsets[line] + col });
	const body = lines.map((line, index) => (index < yamlLines ? '' : line)).join('\n');
	const blocks = topBlocks(blockParser.parse(body, {}), lines);
	if (yamlLines) blocks.unshift({ type: 'yaml', lineStart: 0, lineEnd: yamlLines - 1 });
	return blocks.map(({ type, lineStart, lineEnd }) => ({
		type: /^ *> *\[!/.test(lines[lineStart]) ? 'callout' : (TYPES[type] ?? type),
		position: { start: at(lineStart, 0), end: at(lineEnd, lines[lineEnd].length) },
	}));
}
