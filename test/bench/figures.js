const quantile = (values, share) => {
	const sorted = values.toSorted((a, b) => a - b);
	const at = (sorted.length - 1) * share;
	return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
};

export const median = (values) => quantile(values, 0.5);

export const format = (value) =>
	typeof value === 'number' && !(Number.isInteger(value) && value < 10)
		? value.toLocaleString('en', {
				minimumFractionDigits: value < 10 ? 2 : 0,
				maximumFractionDigits: value < 10 ? 2 : 0,
			})
		: String(value);

/** A spread is printed as the median of some rounds, with the range that holds the middle half of them. */
export class Spread {
	constructor(values) {
		[this.low, this.median, this.high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share));
	}

	toString() {
		return `${format(this.median)} (${format(this.low)}–${format(this.high)})`;
	}
}

/** Runs `measure` for each round, and joins the objects that it gives. Times get their median, and ratios a spread. */
export async function overRounds(rounds, measure) {
	const samples = [];
	for (let round = 0; round < rounds; round++) samples.push(await measure(round));
	const join = (label, values) => (label.endsWith(', ms') ? median(values) : new Spread(values));
	const valuesOf = (label) => samples.flatMap((sample) => sample[label]);
	return Object.fromEntries(Object.keys(samples[0]).map((label) => [label, join(label, valuesOf(label))]));
}

/** Whoever goes first is measured under other conditions, so the first place goes round. */
export const rotated = (entries, turn) => entries.map((_, index) => entries[(index + turn) % entries.length]);
