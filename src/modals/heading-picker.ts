import { FuzzySuggestModal, type App, type FuzzyMatch, type TFile } from 'obsidian';
import type { Outline } from '../core/outline';
import { rowText } from '../core/rows/inline-source';
import { atEnd, atTop, byNode, type Place } from '../vault/moves/mover';

interface Choice {
	label: string;
	place: Place;
}

const TOP: Choice = { label: 'Top of note', place: atTop };
const END: Choice = { label: 'End of note', place: atEnd };

/** Asks for a heading, shown with its full path, or for an end of the note. */
export class HeadingPicker extends FuzzySuggestModal<Choice> {
	private readonly choices: Choice[];

	constructor(
		app: App,
		file: TFile,
		outline: Outline,
		private readonly onChoice: (place: Place) => void,
	) {
		super(app);
		const headings = [...outline.headings()].map((heading) => {
			const path = [...outline.ancestors(heading).reverse(), heading];
			return {
				label: path.map((node) => rowText(outline.nodeText(node))).join(' › '),
				place: byNode({ outline, nodes: [heading] }, (found) => ({ place: 'under-heading', heading: found })),
			};
		});
		this.choices = [TOP, ...headings, END];
		this.setPlaceholder(`Where in ${file.basename}?`);
		this.setInstructions([
			{ command: '↑↓', purpose: 'to navigate' },
			{ command: '↵', purpose: 'to move' },
			{ command: 'esc', purpose: 'to dismiss' },
		]);
	}

	getItems(): Choice[] {
		return this.choices;
	}

	getItemText({ label }: Choice): string {
		return label;
	}

	/** The two ends stay on offer whatever is typed, and however many headings there are. */
	override getSuggestions(query: string): FuzzyMatch<Choice>[] {
		const matches = super.getSuggestions(query).slice(0, this.limit - 2);
		const missing = [TOP, END].filter((end) => !matches.some(({ item }) => item === end));
		return [...matches, ...missing.map((item) => ({ item, match: { score: 0, matches: [] } }))];
	}

	onChooseItem({ place }: Choice): void {
		this.onChoice(place);
	}
}
