import fc from 'fast-check';

/** `FUZZ=n` makes every property run n times as long, and `SEED` picks other cases. */
const SCALE = Number(process.env.FUZZ ?? 1);
const SEED = Number(process.env.SEED ?? 20261221);

export function check(runs, ...arbitrariesAndPredicate) {
	fc.assert(fc.property(...arbitrariesAndPredicate), { seed: SEED, numRuns: Math.ceil(runs * SCALE) });
}

export const pick = (list, index) => list[index % list.length];
