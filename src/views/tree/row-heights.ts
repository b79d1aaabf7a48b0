import { ascending, countWhile } from '../../core/util/sorted';

/** Equal rows measure a sixty-fourth of a pixel apart. */
const TOLERANCE = 0.03;

/** Where rows lie, from the usual height and from the few that were measured to differ. No call walks all rows. */
export class RowHeights {
	private readonly unusual = new Map<number, number>();
	/** Their positions in order, each with the extra height of all up to and including it. */
	private sums: { position: number; extra: number }[] | null = null;

	constructor(private usual: number) {}

	/** Returns whether anything changed. The least of the heights is taken for the usual one. */
	measure(heights: ReadonlyMap<number, number>): boolean {
		const least = Math.min(...heights.values());
		// Half again as tall is a second line, not another font size.
		if (heights.size && Math.abs(least - this.usual) > TOLERANCE && least < this.usual * 1.5) {
			this.usual = least;
			this.unusual.clear();
			this.sums = null;
		}
		for (const [position, height] of heights) {
			if (Math.abs(height - this.heightOf(position)) < TOLERANCE) continue;
			if (Math.abs(height - this.usual) < TOLERANCE) this.unusual.delete(position);
			else this.unusual.set(position, height);
			this.sums = null;
		}
		return this.sums === null;
	}

	heightOf(position: number): number {
		return this.unusual.get(position) ?? this.usual;
	}

	topOf(position: number): number {
		let extra = 0;
		this.sums ??= ascending(this.unusual.keys()).map((each) => ({
			position: each,
			extra: (extra += this.heightOf(each) - this.usual),
		}));
		return (
			position * this.usual + (this.sums[countWhile(this.sums, (each) => each.position < position) - 1]?.extra ?? 0)
		);
	}

	/** The row at a height, or the nearest of `count` rows. */
	positionAt(y: number, count: number): number {
		let [low, high] = [0, count - 1];
		while (low < high) {
			const middle = (low + high + 1) >>> 1;
			if (this.topOf(middle) <= y) low = middle;
			else high = middle - 1;
		}
		return low;
	}
}
