import fc from 'fast-check';
import { expect } from 'vitest';

/** `FUZZ=n` makes every property run n times as long, and `SEED` picks other cases. */
const SCALE = Number(process.env.FUZZ ?? 1);
const SEED = Number(process.env.SEED ?? 20261221);

const optionsFor = (runs) => ({ seed: SEED, numRuns: Math.ceil(runs * SCALE) });

export function check(runs, ...arbitrariesAndPredicate) {
	fc.assert(fc.property(...arbitrariesAndPredicate), optionsFor(runs));
}

export function checkAsync(runs, ...arbitrariesAndPredicate) {
	return fc.assert(fc.asyncProperty(...arbitrariesAndPredicate), optionsFor(runs));
}

/**
 * A property with a guard passes if no case gets past it. A tally counts the cases that do, under a name for each kind,
 * so that the test can demand a share of them. Shares hold for any `FUZZ`; keep them near half of what is usual.
 */
export class Tally {
	#counts = new Map();

	/** Counts one case, and returns `isHit`. */
	count(name, isHit) {
		const { hits, cases } = this.#counts.get(name) ?? { hits: 0, cases: 0 };
		this.#counts.set(name, { hits: hits + (isHit ? 1 : 0), cases: cases + 1 });
		return isHit;
	}

	/** `least` holds the smallest share of hits for each name. A name that was never counted fails. */
	expectShares(least) {
		for (const [name, share] of Object.entries(least)) {
			const { hits, cases } = this.#counts.get(name) ?? { hits: 0, cases: 0 };
			expect(hits / cases, `${name}: ${hits} of ${cases} cases`).toBeGreaterThanOrEqual(share);
		}
	}
}

export const pick = (list, index) => list[index % list.length];
