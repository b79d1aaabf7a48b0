// Notes with marks in them: ‸ is a cursor, «…» a selection, and " ⌄" at a line's end a fold.

export function unmark(marked) {
	const lines = marked.split('\n');
	const folds = lines.flatMap((line, index) => (line.endsWith(' ⌄') ? index : []));
	const ranges = [];
	let text = '';
	for (const char of marked.replace(/ ⌄$/gm, '')) {
		if (char === '‸' || char === '«') ranges.push([text.length, text.length]);
		else if (char === '»') ranges.at(-1)[1] = text.length;
		else text += char;
	}
	return { text, ranges, folds };
}

export function mark({ text, ranges, folds = [] }) {
	let marked = text;
	for (const [from, to] of ranges.toReversed())
		marked = marked.slice(0, from) + (from === to ? '‸' : `«${marked.slice(from, to)}»`) + marked.slice(to);
	return marked
		.split('\n')
		.map((line, index) => (folds.includes(index) ? `${line} ⌄` : line))
		.join('\n');
}
