import { ascending, countWhile } from '../../core/util/sorted';

/** Rows of equal height can measure a sixty-fourth of a pixel apart. */
const TOLERANCE = 0.03;

/** Works out where rows lie, from the usual height and the few measured ones that differ. No call walks all rows. */
export class RowHeights {
	private readonly unusual = new Map<number, number>();
	/** This lists the unusual rows in order, each with the extra height of all of them up to and including it. */
	private sums: { position: number; extra: number }[] | null = null;

	constructor(private usual: number) {}

	/** Records measured heights, and returns whether anything changed. The least of them is taken for the usual one. */
	measure(heights: ReadonlyMap<number, number>): boolean {
		const least = Math.min(...heights.values());
		// A row that is half again as tall as usual has a second line, and does not mean that the font size changed.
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

	/** Returns the position of the row at `y`, or of the nearest of the `count` rows. */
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
