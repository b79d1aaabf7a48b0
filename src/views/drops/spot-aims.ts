import type { TFile } from 'obsidian';
import type { Outcome } from '../../core/edit/edit';
import { reasonOf, RefusalError } from '../../core/edit/refusal-messages';
import type { Target } from '../../core/edit/slot';
import type { Outline } from '../../core/outline/outline';
import type { Cargo } from '../../ui/drag/cargo';
import { STAYS, type Aim, type Carrying } from '../../ui/drag/surfaces';
import { anchorOf } from '../../vault/destination';
import type { Todos } from '../../vault/todos';
import { quotedRow } from '../labels/quoted';

/** A drop is tried out while it is aimed, but that is work on the whole note. In a longer one, a refusal comes at the drop. */
const MAX_TRIED_LINES = 2000;

export const SECTION_ON_BOARD = 'A board takes no sections.';

const WORDS: Partial<Record<Target['place'], string>> = {
	before: 'above',
	after: 'below',
	'first-child': 'into',
	'last-child': 'into',
};

/** This is a place in a note, as the user sees it. */
export interface Spot {
	note: TFile;
	outline: Outline;
	target: Target;
}

export const verbOf = ({ isCopy }: Carrying): string => (isCopy ? 'Copy' : 'Move');

/** Says what a drop at a place in a note would do. It works that out anew only when the place has changed. */
export class SpotAims {
	private last: { key: string; outline: Outline; cargo: Cargo; words: Words } | undefined;

	constructor(
		private readonly todos: Pick<Todos, 'outcomeOfArrival'>,
		private readonly drag: Carrying,
	) {}

	aimAt(spot: Spot, drop: () => void): Aim {
		const { cargo, isCopy } = this.drag;
		const { note, outline, target } = spot;
		const key = JSON.stringify([note.path, target, isCopy]);
		if (this.last?.key !== key || this.last.outline !== outline || this.last.cargo !== cargo)
			this.last = { key, outline, cargo, words: this.wordsFor(spot) };
		const { says, isRefused } = this.last.words;
		return isRefused ? { says } : { says, drop };
	}

	private wordsFor(spot: Spot): Words {
		const { drag } = this;
		const { note, outline, target } = spot;
		const isOwnNote = drag.cargo.isAllFrom(note);
		const outcome = this.tryOut(spot);
		if (outcome?.ok === false) {
			const isSection = outcome.reason === 'board' && !drag.cargo.areItems && (drag.isCopy || !isOwnNote);
			return { says: isSection ? SECTION_ON_BOARD : reasonOf(new RefusalError(outcome)), isRefused: true };
		}
		// It may still be dropped, since a key that is waiting may move it first.
		if (outcome?.changes.empty && isOwnNote) return { says: STAYS.says };
		const anchor = anchorOf(target);
		if (anchor === null) return { says: `${verbOf(drag)} ${isOwnNote ? 'here' : `to ${note.basename}`}` };
		const where = `${WORDS[target.place] ?? 'under'} ${quotedRow(outline, anchor)}`;
		return { says: `${verbOf(drag)} ${isOwnNote ? where : `to ${note.basename}, ${where}`}` };
	}

	/** Of several notes, only the first is tried. */
	private tryOut(spot: Spot): Outcome | undefined {
		const { cargo, isCopy } = this.drag;
		const [source] = cargo.byNote.values();
		if (!source || Math.max(spot.outline.lineCount, source.seen.outline.lineCount) > MAX_TRIED_LINES) return undefined;
		return this.todos.outcomeOfArrival(source, spot, spot.target, { isCopy });
	}
}

interface Words {
	says: string;
	isRefused?: boolean;
}
