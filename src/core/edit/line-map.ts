import { countWhile } from '../util/sorted';

export const MANY_PIECES = 500;

/** A piece is `count` consecutive lines that were at `from` and are now at `to`. */
export interface Piece {
	from: number;
	to: number;
	count: number;
	/** The text of these lines may have changed, as it does in an indent. */
	isRewritten: boolean;
}

/** Adds a piece to a list, or lengthens the last one if it only continues that. */
export function addPiece(pieces: Piece[], piece: Piece): void {
	const last = pieces[pieces.length - 1];
	const continues = last && last.from + last.count === piece.from && last.to + last.count === piece.to;
	if (continues && last.isRewritten === piece.isRewritten) last.count += piece.count;
	else pieces.push(piece);
}

/** A line map says where each line went in an edit. */
export class LineMap {
	/** The pieces are in the order of the old text. */
	readonly pieces: readonly Readonly<Piece>[];

	constructor(pieces: readonly Piece[]) {
		const merged: Piece[] = [];
		for (const { from, to, count, isRewritten } of [...pieces].sort((a, b) => a.from - b.from))
			if (count > 0) addPiece(merged, { from, to, count, isRewritten });
		this.pieces = merged;
	}

	/** This is true if hundreds of pieces trade places, as in the sort of a long list. */
	get isShuffled(): boolean {
		const { pieces } = this;
		return pieces.length > MANY_PIECES && pieces.some(({ to }, index) => to < (pieces[index - 1]?.to ?? 0));
	}

	/** Returns the new number of a line, or null if it was removed. */
	map(line: number): number | null {
		const piece = this.pieces[this.firstEndingAfter(line)];
		return piece && piece.from <= line ? piece.to + line - piece.from : null;
	}

	inverted(): LineMap {
		return new LineMap(this.pieces.map((piece) => ({ ...piece, from: piece.to, to: piece.from })));
	}

	/** Returns the map of this edit followed by `next`. */
	compose(next: LineMap): LineMap {
		const pieces: Piece[] = [];
		for (const first of this.pieces) {
			const end = first.to + first.count;
			for (let index = next.firstEndingAfter(first.to); ; index++) {
				const second = next.pieces[index];
				if (!second || second.from >= end) break;
				const start = Math.max(first.to, second.from);
				pieces.push({
					from: first.from + start - first.to,
					to: second.to + start - second.from,
					count: Math.min(end, second.from + second.count) - start,
					isRewritten: first.isRewritten || second.isRewritten,
				});
			}
		}
		return new LineMap(pieces);
	}

	private firstEndingAfter(line: number): number {
		return countWhile(this.pieces, ({ from, count }) => from + count <= line);
	}
}
