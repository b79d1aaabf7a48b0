import { Edit, andThen, chained, type Outcome } from '../edit/edit';
import { editOfChanges } from '../edit/from-changes';
import type { Target } from '../edit/slot';
import { within } from '../operations/nodes';
import { extractNodes, insertNodes } from '../operations/transfer';
import type { Nodes, Outline } from '../outline/outline';
import type { LineRange } from '../text/changed-lines';
import { HeadingIndex, blockIdsIn, key, renames, respell } from './anchors';
import { appendDefinitions, labelsIn, labelsNeeded, removeDefinition, type Labels } from './definitions';
import { linksHeldBy, retargetAll } from './held-links';
import { fileOfLink, pathFor, type Resolve } from './link-paths';
import type { LinkPlan } from './link-plan';
import { proseIn } from './prose';

export interface Route {
	source: string;
	destination: string;
	resolve: Resolve;
}

const headingsIn = (outline: Outline, nodes: readonly number[]) =>
	nodes.flatMap((node) => (outline.isItem(node) ? [] : [...outline.headings(node, outline.end(node))]));

const rangesOf = ({ outline, nodes }: Nodes) => nodes.map((from) => ({ from, to: outline.end(from) }));

/** Tells whether subtrees may hold a block id or a label. If they do not, the rest of neither note need be searched. */
function mayHoldNames(subtrees: Nodes): boolean {
	const blocks = rangesOf(subtrees).flatMap((range) => proseIn(subtrees.outline, range));
	return blocks.some(({ text }) => /[[^]/.test(text.replace(/\[\[[^[\]^]*\]\]/g, '')));
}

/**
 * This plans a move between two notes so that links, block ids and footnotes keep their meaning.
 * `arrive` must be called before the other members.
 */
export class MovePlan implements LinkPlan {
	/** This maps each block id that leaves the source, in lower case, to its new name. */
	private blockIds = new Map<string, string>();
	/** For the source and for the destination, a function gives a heading's new subpath, or null if it is unchanged. */
	private headings = new Map<string, (subpath: string) => string | null>();
	private takesDefinitions = true;
	/** The destination has these subtrees already, so they only leave the source. */
	private present: ReadonlySet<number> = new Set();

	constructor(
		private readonly subtrees: Nodes,
		private readonly route: Route,
		/** The source keeps its headings, and so the links to them. */
		private readonly isCopy = false,
	) {}

	get movesAnchors(): boolean {
		return this.blockIds.size + this.headings.size > 0;
	}

	affects(file: string | null, subpath: string): boolean {
		return this.newSubpath(file, subpath) !== null;
	}

	/** Writes the subtrees into the destination. Without `takesDefinitions`, their definitions stay in the source. */
	arrive(
		outline: Outline,
		target: Target,
		indentUnit: string,
		{ takesDefinitions = true, present = [] }: { takesDefinitions?: boolean; present?: readonly number[] } = {},
	): Outcome {
		this.takesDefinitions = takesDefinitions;
		this.present = new Set(present);
		const nodes = this.arriving(this.subtrees.nodes);
		const { renamed, definitions } = this.prepare(outline);
		const inserted = nodes.length
			? insertNodes(outline, { outline: renamed, nodes }, target, indentUnit)
			: Edit.none(outline);
		const withDefinitions = andThen(inserted, (after) => appendDefinitions(after, renamed, definitions));
		if (!withDefinitions.ok) return withDefinitions;
		const roots = withDefinitions.arrived.slice(0, nodes.length);
		const definitionsFrom = withDefinitions.arrived[roots.length] ?? Infinity;
		const definitionsTo = withDefinitions.after.sectionEnd(withDefinitions.after.lineCount);
		const isInSubtrees = within(withDefinitions.after, roots);
		this.followHeadings(withDefinitions, roots);
		const { source, destination } = this.route;
		const writtenIn = (line: number) =>
			isInSubtrees(line) || (line >= definitionsFrom && line < definitionsTo) ? source : destination;
		const edit = withDefinitions.andThen((after) => {
			const isLocal = !this.movesAnchors && !definitions.length;
			const ranges = isLocal ? rangesOf({ outline: after, nodes: roots }) : undefined;
			return this.relinkLines(after, destination, writtenIn, ranges);
		});
		return edit.ok ? edit.withArrivals(roots) : edit;
	}

	/**
	 * Takes the subtrees out of the source, where the caller has found them again.
	 * A definition stays for as long as the source refers to it.
	 */
	leave(subtrees: Nodes): Outcome {
		const { outline, nodes: items } = subtrees;
		const relink = (after: Outline) => this.relink(after, this.route.source);
		if (!mayHoldNames(subtrees)) return andThen(extractNodes(subtrees), relink);
		const isInSubtrees = within(outline, items);
		const found = labelsIn(outline);
		const staying = labelsNeeded(found, (line) => !isInSubtrees(line));
		const taken = labelsNeeded(found, within(outline, this.arriving(items)));
		const entries = [...found.definitions];
		const lost = entries
			.filter(([label, { from }]) => staying.has(label) && isInSubtrees(from))
			.map(([, range]) => range);
		const copied = labelsIn(this.subtrees.outline).definitions;
		const spent = entries.filter(
			([label, range]) =>
				this.takesDefinitions &&
				taken.has(label) &&
				!staying.has(label) &&
				!isInSubtrees(range.from) &&
				textOf(outline, range) === textOf(this.subtrees.outline, copied.get(label)),
		);

		const outcome = withoutDefinitions(
			extractNodes(subtrees),
			spent.map(([, range]) => range),
		);
		const restored = andThen(outcome, (after) => appendDefinitions(after, outline, lost));
		return andThen(restored, relink);
	}

	relink(outline: Outline, path: string): Edit {
		return this.movesAnchors ? this.relinkLines(outline, path, () => path) : Edit.none(outline);
	}

	/** Takes the roots of the subtrees in any text of the source, and leaves out those that the destination has. */
	private arriving(roots: readonly number[]): number[] {
		return roots.filter((_, index) => !this.present.has(this.subtrees.nodes[index] ?? -1));
	}

	/** Returns the source with clashing ids and labels renamed, and the definitions that must come along. */
	private prepare(destination: Outline): { renamed: Outline; definitions: LineRange[] } {
		const { outline: source, nodes: items } = this.subtrees;
		if (!mayHoldNames(this.subtrees)) return { renamed: source, definitions: [] };
		const [isLeaving, isInSubtrees] = [within(source, items), within(source, this.arriving(items))];
		const ids = blockIdsIn(source);
		const moving = ids.filter(({ line }) => isInSubtrees(line));
		const newIds = renames(moving, moving.length ? blockIdsIn(destination) : []);
		// If the source has an id twice, links to it keep leading to the one that stays.
		const staying = new Set(ids.filter(({ line }) => !isLeaving(line)).map(key));
		const alreadyThere = ids.filter(({ line }) => isLeaving(line) && !isInSubtrees(line));
		const merged = renames(alreadyThere, []);
		this.blockIds = new Map([...merged, ...newIds].filter(([id]) => !staying.has(id)));

		const found = labelsIn(source);
		const needed = labelsNeeded(found, (line) => this.takesDefinitions && isInSubtrees(line));
		const definitions = [...found.definitions].flatMap(([label, range]) =>
			needed.has(label) && !isInSubtrees(range.from) ? range : [],
		);
		const labels = found.labels.filter((label) => needed.has(key(label)) || isInSubtrees(label.line));
		const newLabels = renames(labels, labels.length ? rivalLabels(labelsIn(destination), found) : []);

		const changes = [...respell(moving, newIds), ...respell(labels, newLabels)];
		return { renamed: editOfChanges(source, changes).after, definitions };
	}

	private followHeadings(edit: Edit, roots: readonly number[]): void {
		const { outline: source, nodes: items } = this.subtrees;
		const arrived = headingsIn(edit.after, roots);
		const moved = new Map(headingsIn(source, items).map((heading, index) => [heading, arrived[index]]));
		this.headings = new Map();
		if (!moved.size) return;
		const inSource = new HeadingIndex(source);
		const before = new HeadingIndex(edit.before);
		const after = new HeadingIndex(edit.after);
		this.headings.set(this.route.source, (subpath) => {
			const heading = moved.get(inSource.resolve(subpath) ?? -1);
			return heading === undefined || this.isCopy ? null : after.subpathTo(heading, subpath);
		});
		// A heading that arrives above its namesake would take over the links to that.
		this.headings.set(this.route.destination, (subpath) => {
			const heading = edit.lines.map(before.resolve(subpath) ?? -1);
			return heading === null || after.resolve(subpath) === heading ? null : after.subpathTo(heading, subpath);
		});
	}

	/** Returns the subpath in the destination, or null for a link that is not affected. */
	private newSubpath(file: string | null, subpath: string): string | null {
		if (file === null || !subpath) return null;
		if (!subpath.startsWith('#^')) return this.headings.get(file)?.(subpath) ?? null;
		const old = subpath.slice(2).trim();
		const id = file === this.route.source ? this.blockIds.get(old.toLowerCase()) : undefined;
		return id === undefined ? null : id.toLowerCase() === old.toLowerCase() ? subpath : `#^${id}`;
	}

	/** `writtenIn` gives the note that a line's links were written for. With `ranges`, no other line can need a change. */
	private relinkLines(outline: Outline, path: string, writtenIn: (line: number) => string, ranges?: LineRange[]): Edit {
		const { resolve, destination } = this.route;
		const links = (ranges ?? [undefined]).flatMap((range) => linksHeldBy(outline, path, range));
		return retargetAll(outline, links, (link) => {
			const from = writtenIn(link.line);
			const file = link.subpath || from !== path ? fileOfLink(link, from, resolve) : null;
			const subpath = this.newSubpath(file, link.subpath);
			if (file === null || (subpath === null && from === path) || !(link.path || link.subpath)) return null;
			const now = { from: path, file: subpath === null ? file : destination };
			return { path: pathFor(link, { from, file }, now, resolve), subpath: subpath ?? link.subpath };
		});
	}
}

/** Goes on to remove definitions, which are ranges of the text before the edit. The last goes first, so the others stay put. */
function withoutDefinitions(edit: Outcome, definitions: readonly LineRange[]): Outcome {
	if (!edit.ok) return edit;
	const removals: Edit[] = [];
	for (const { from, to } of [...definitions].reverse()) {
		const start = edit.track(from);
		const removal = removeDefinition(Edit.none((removals.at(-1) ?? edit).after), {
			from: start,
			to: start + to - from,
		});
		if (!removal.ok) return removal;
		removals.push(removal);
	}
	return chained(edit, removals);
}

/**
 * Returns the destination's labels that an arriving one can clash with. A definition does not count if the source has
 * none for that label: the two were parted by an earlier move, as to a board.
 */
function rivalLabels({ labels }: Labels, source: Labels): Labels['labels'] {
	return labels.filter((label) => !label.isDefinition || source.definitions.has(key(label)));
}

function textOf({ doc }: Outline, range?: LineRange): string | undefined {
	return range && doc.sliceString(doc.line(range.from + 1).from, doc.line(range.to).to);
}
