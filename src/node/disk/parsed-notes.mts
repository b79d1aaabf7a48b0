import { refuse, type Refusal } from '../../core/edit/refusal';
import { linksHeldBy } from '../../core/move/held-links';
import type { WrittenLink } from '../../core/move/link-paths';
import { outlineOfStored } from '../../core/outline/limits';
import { Outline } from '../../core/outline/outline';
import type { Dialect } from '../../core/outline/dialect';
import { mayHoldCheckbox } from '../../core/parse/checkbox';
import { isCanvas } from '../../core/text/paths';
import type { Contents } from './file-reader.mjs';

/** A line without a bracket and then a hash holds no link to a heading or a block. */
const MAY_LINK_TO_PLACE = /(?:^|\n)[^\n[\]]*[[\]][^\n#]*?(?:#|%23)/;

/** Parses each version of a file once, and only as far as it is asked about. */
export class ParsedNotes {
	private readonly outlines: WeakMap<Contents, Outline> | null;
	private readonly links = new WeakMap<Contents, WrittenLink[]>();

	/** Unless files are kept, no version is asked for twice, and even a weak map would make each outline outlive its use. */
	constructor(
		private readonly dialect: () => Dialect,
		isKeeping = true,
	) {
		this.outlines = isKeeping ? new WeakMap() : null;
	}

	/** If the text is that of `known`, that is the result. */
	outlineOf(contents: Contents, known?: Outline): Outline | Refusal {
		const dialect = this.dialect();
		const kept = this.outlines?.get(contents);
		if (kept?.dialect === dialect) return kept;
		const outline = contents.text === null ? refuse('too-large') : outlineOfStored(contents.text, dialect, known);
		if (outline.ok) this.outlines?.set(contents, outline);
		return outline;
	}

	/** A note that is not UTF-8 is parsed all the same, since its checkboxes may be hidden by that. */
	outlineForTodos(contents: Contents): Outline | Refusal {
		const { text, isUtf8 } = contents;
		return text === null || !isUtf8 || mayHoldCheckbox(text) || text.includes('\0')
			? this.outlineOf(contents)
			: Outline.empty;
	}

	/** Returns the links to headings and blocks in the note or canvas at `path`. */
	linksToPlaces(contents: Contents, path: string): WrittenLink[] {
		const known = this.links.get(contents);
		if (known) return known;
		const mayLink = isCanvas(path) || MAY_LINK_TO_PLACE.test(contents.text ?? '');
		const outline = mayLink ? this.outlineOf(contents) : Outline.empty;
		const links = outline.ok ? linksHeldBy(outline, path).filter(({ subpath }) => subpath) : [];
		this.links.set(contents, links);
		return links;
	}
}
