// The mocks score a better match lower, and render nothing, so these are the host's own.

function resultOf(matches, text) {
	const startsMidWord = matches.filter(([from]) => from > 0 && /[\p{L}\d]/u.test(text[from - 1])).length;
	const spread = (matches.at(-1)?.[1] ?? 0) / 1000;
	return { matches, score: 1 - matches.length - startsMidWord / 10 - spread - text.length / 10_000 };
}

export function prepareSimpleSearch(query) {
	const words = query.toLowerCase().split(/\s+/).filter(Boolean);
	return (text) => {
		const lowerCase = text.toLowerCase();
		const matches = [];
		for (const word of words) {
			const from = lowerCase.indexOf(word);
			if (from < 0) return null;
			matches.push([from, from + word.length]);
		}
		matches.sort((a, b) => a[0] - b[0]);
		return resultOf(matches, text);
	};
}

export function prepareFuzzySearch(query) {
	const byWords = prepareSimpleSearch(query);
	const letters = [...query.toLowerCase().replace(/\s/g, '')];
	const byLetters = (text) => {
		const lowerCase = text.toLowerCase();
		const matches = [];
		for (const letter of letters) {
			const last = matches.at(-1);
			const from = lowerCase.indexOf(letter, last?.[1] ?? 0);
			if (from < 0) return null;
			if (from === last?.[1]) last[1] += letter.length;
			else matches.push([from, from + letter.length]);
		}
		return resultOf(matches, text);
	};
	return (text) => byWords(text) ?? byLetters(text);
}

export function sortSearchResults(results) {
	results.sort((a, b) => b.match.score - a.match.score);
}

export function renderResults(el, text, { matches }) {
	let done = 0;
	for (const [from, to] of matches) {
		if (from < done) continue;
		el.appendText(text.slice(done, from));
		el.createSpan({ cls: 'suggestion-highlight', text: text.slice(from, (done = to)) });
	}
	el.appendText(text.slice(done));
}
