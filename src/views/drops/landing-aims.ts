import type { TFile } from 'obsidian';
import type { Outcome } from '../../core/edit/edit';
import { reasonOf, RefusalError } from '../../core/edit/refusal-messages';
import type { Target } from '../../core/edit/slot';
import type { Outline } from '../../core/outline/outline';
import type { Cargo } from '../../ui/drag/cargo';
import { STAYS, type Aim, type Carrying } from '../../ui/drag/surfaces';
import type { Todos } from '../../vault/todos';
import { placeOfItems, placeOfSections } from './place-words';

/** A drop is tried out while it is aimed, but that is work on the whole note. In a longer one, a refusal comes at the drop. */
const MAX_TRIED_LINES = 2000;

export const isWorthTrying = ({ lineCount }: Outline): boolean => lineCount <= MAX_TRIED_LINES;

export const SECTION_ON_BOARD = 'A board takes no sections.';

/** This is a place in a note, as the user sees it. */
export interface Landing {
	note: TFile;
	outline: Outline;
	target: Target;
}

export const verbOf = ({ isCopy }: Carrying): string => (isCopy ? 'Copy' : 'Move');

/** Says what a drop at a place in a note would do. It works that out anew only when the place has changed. */
export class LandingAims {
	private last: { key: string; outline: Outline; cargo: Cargo; words: Words } | undefined;

	constructor(
		private readonly todos: Pick<Todos, 'outcomeOfArrival'>,
		private readonly drag: Carrying,
	) {}

	aimAt(landing: Landing, drop: () => void): Aim {
		const { cargo, isCopy } = this.drag;
		const { note, outline, target } = landing;
		const key = JSON.stringify([note.path, target, isCopy]);
		if (this.last?.key !== key || this.last.outline !== outline || this.last.cargo !== cargo)
			this.last = { key, outline, cargo, words: this.wordsFor(landing) };
		const { says, isRefused } = this.last.words;
		return isRefused ? { says } : { says, drop };
	}

	private wordsFor(landing: Landing): Words {
		const { drag } = this;
		const { note, outline, target } = landing;
		const isOwnNote = drag.cargo.isAllFrom(note);
		const outcome = this.tryOut(landing);
		if (outcome?.ok === false) {
			const isSection = outcome.reason === 'board' && !drag.cargo.areItems && (drag.isCopy || !isOwnNote);
			return { says: isSection ? SECTION_ON_BOARD : reasonOf(new RefusalError(outcome)), isRefused: true };
		}
		// It may still be dropped, since a key that is waiting may move it first.
		if (outcome?.changes.empty && isOwnNote) return { says: STAYS.says };
		const where = drag.cargo.areItems ? placeOfItems(outline, target) : placeOfSections(outline, target);
		if (isOwnNote) return { says: `${verbOf(drag)} ${where.replace(/^at /, 'to ')}` };
		return { says: `${verbOf(drag)} to ${note.basename}, ${where}` };
	}

	/** Of several notes, only the first is tried. */
	private tryOut(landing: Landing): Outcome | undefined {
		const { cargo, isCopy } = this.drag;
		const [source] = cargo.byNote.values();
		if (!source || !isWorthTrying(landing.outline) || !isWorthTrying(source.seen.outline)) return undefined;
		return this.todos.outcomeOfArrival(source, landing, landing.target, { isCopy });
	}
}

interface Words {
	says: string;
	isRefused?: boolean;
}
