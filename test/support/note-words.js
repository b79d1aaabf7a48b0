// In the model's notes each line has a word of its own, so a line can be followed by the text alone.
export const WORD = /w\d+z/g;
export const wordsIn = (texts) => Object.values(texts).flatMap((text) => text.match(WORD) ?? []);
export const twinsIn = (texts) =>
	wordsIn(texts)
		.sort()
		.filter((word, index, words) => word === words[index - 1]);

/** A bulk job copies the headings, callouts and plain items that its destination lacks, and its undo removes them. */
export const copiedSurroundingsIn = (texts) =>
	twinsIn(
		Object.values(texts).flatMap((text) => text.match(/^[>\s]*(?:#+ |\[!|(?:[-*+]|\d+[.)]) (?!\[.\] )).*/gm) ?? []),
	);

export function lacking(words, others) {
	const present = new Set(others);
	return words.filter((word) => !present.has(word));
}

/** Maps the word on each link's line to the word on the line that the link leads to. */
export function linksIn(texts) {
	const links = new Map();
	const named = (name) => Object.keys(texts).find((path) => `/${path}`.endsWith(`/${name}.md`));
	for (const [path, text] of Object.entries(texts))
		for (const [, word, name, id] of text.matchAll(/(w\d+z).*\[\[([^#\]]*)#\^([\w-]+)\]\]/g))
			links.set(word, new RegExp(`(w\\d+z).* \\^${id}$`, 'm').exec(texts[name ? named(name) : path] ?? '')?.[1]);
	return links;
}
