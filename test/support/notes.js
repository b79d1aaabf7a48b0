// Generated notes. Each line with content holds one word of its own, such as `w7z`, by which it is followed.
import fc from 'fast-check';

const often = (...values) => fc.constantFrom(...values);
const numberWords = (lines) => {
	let count = 0;
	return lines.join('\n').replaceAll('§', () => `w${count++}z`);
};

export const wordsOf = (text) => text.match(/w\d+z/g) ?? [];

export const soupLine = fc
	.tuple(
		often('', '', '', '', '', '', '> ', '>', '> > ', ' > '),
		often('', '', '', '', '\t', '\t', '\t\t', '  ', '  ', '    ', ' ', '   ', ' \t', '      '),
		often(
			'',
			'',
			'- ',
			'- ',
			'- [ ] ',
			'- [ ] ',
			'- [x] ',
			'* [/] ',
			'+ ',
			'1. ',
			'2. [ ] ',
			'9) ',
			'10. ',
			'-\t',
			'-   ',
		),
		fc.oneof(
			{ weight: 5, arbitrary: often('§', '§', '§  ', '§ ^id', '§ שלום 🌱', '') },
			{
				weight: 2,
				arbitrary: often(
					...['# §', '## §', '###### §', '===', '---', '-', '***', '```', '~~~', '%%', '$$', '<!--', '-->'],
					...['<div>', '| § |', '|---|', '- §', '> §', '§ $$', '[^1]: §', '\u00a0[ ] §'],
					...['§:: a', '§:: a', '^id', '{{§}}', '%% § %%'],
				),
			},
		),
	)
	.map((parts) => parts.join(''));

/** Lines thrown together with no regard for what they mean. */
export const soup = fc.array(soupLine, { minLength: 1, maxLength: 24, size: 'max' }).map(numberWords);

const KINDS = [...Array(8).fill('item'), 'heading', 'paragraph', 'callout', 'code'];

const blockOf = (kinds, outdents = [0]) =>
	fc.record({
		kind: often(...kinds),
		depth: often(0, 0, 0, 1, 1, 1, 2, 2, 3),
		level: often(1, 2, 2, 3, 6),
		hasGap: often(false, false, false, true),
		marker: often('-', '-', '-', '*', '1.', '1.', '8.', '9)'),
		step: often(null, null, null, null, null, '\t', '  ', '    '),
		status: often('[ ] ', '[ ] ', '[x] ', '[-] ', '[?] ', ''),
		body: often('', '', '', '', '', '', 'line', 'paragraph', 'fence', 'quote', 'table'),
		outdent: often(...outdents),
		tail: often('', '', '', ' ', ' ^id', ' 日本語'),
	});

const BODIES = {
	'': [],
	line: ['§'],
	paragraph: ['', '§'],
	fence: ['```', '- §', '', '\t# §', '```'],
	quote: ['> §'],
	table: ['', '| § |', '|---|'],
};

const columns = (text) => [...text].reduce((sum, char) => sum + (char === '\t' ? 4 - (sum % 4) : 1), 0);

function write([blocks, noteStep, hasFrontmatter, ending]) {
	const lines = hasFrontmatter ? ['---', 'k: §', '---'] : [];
	let open = [];
	let quote = '';
	let deepest = Infinity;
	for (const { kind, depth, level, hasGap, marker, step, status, body, tail, outdent } of blocks) {
		if (kind !== 'item') {
			if (lines.length && (hasGap || kind !== 'heading' || quote)) lines.push('');
			[open, quote] = [[], kind === 'callout' ? '> ' : ''];
			const heading = level === 2 && hasGap ? ['§', '---'] : [`${'#'.repeat(level)} §`];
			lines.push(
				...{ heading, paragraph: ['§', ''], callout: ['> [!note] §', '>'], code: ['```', '- §', '```'] }[kind],
			);
			continue;
		}
		const at = Math.min(depth, open.length, deepest);
		const [parent, sibling] = [open[at - 1], open[at]];
		const stepped = parent && parent.indent + (quote ? '  ' : (step ?? noteStep));
		const firstIndent = parent ? (columns(stepped) < columns(parent.content) ? parent.content : stepped) : '';
		const indent = sibling?.indent ?? firstIndent;
		const own = sibling?.marker.replace(/\d+/, (number) => +number + 1) ?? marker;
		const content = indent + ' '.repeat(own.length + 1);
		// Below its parent's text, a list can only start at 1.
		if (hasGap || (parent && !sibling && (parent.hasBlock || /^[2-9]/.test(own)))) lines.push(quote.trim());
		lines.push(`${quote}${indent}${own} ${status}§${tail}`);
		lines.push(...BODIES[body].map((line) => (line ? quote + content + line : quote.trim())));
		open = [...open.slice(0, at), { indent, marker: own, content, hasBlock: body === 'table' }];
		// Text that is some levels less indented than the item's own would be. Nothing deeper follows it.
		deepest = outdent && !['fence', 'table'].includes(body) ? Math.max(0, at + 1 - outdent) : Infinity;
		if (deepest < Infinity) lines.push(...Array(level > 2 ? 2 : 1).fill(`${quote}${open[deepest].indent}§`));
	}
	return numberWords(lines) + ending;
}

const noteOf = (kinds, minLength, outdents) =>
	fc
		.tuple(
			fc.array(blockOf(kinds, outdents), { minLength, maxLength: 16, size: 'max' }),
			often('\t', '\t', '  ', '    '),
			fc.boolean(),
			often('', '\n'),
		)
		.map(write);

/** These notes are as people write them, with mixed markers and steps, gaps, bodies, callouts and code. */
export const messyNote = noteOf(KINDS, 1);

/** Few messy notes have the two headings that a move of sections needs. Half of these notes have many. */
export const editableNote = fc.oneof(messyNote, noteOf([...KINDS, ...Array(6).fill('heading')], 6));

/** These notes have labels directly below their lists, and parents have text directly below their children. */
export const outdentedNote = noteOf([...KINDS, 'heading'], 4, [0, 0, 0, 1, 1, 2, 9]);

/** A way to save a text: its line ends, in turn, and what stands before it. */
export const storedForm = fc
	.tuple(often(['\n'], ['\r\n'], ['\r'], ['\r\n', '\n', '\r\n']), often('', '\ufeff'))
	.map(([ends, start]) => (text) => {
		let count = 0;
		return start + text.replace(/\n/g, () => ends[count++ % ends.length]);
	});
