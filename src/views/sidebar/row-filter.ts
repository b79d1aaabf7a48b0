import { localDay } from '../../core/dates/days';
import type { Forest } from '../../core/rows/forest';
import { holdsTag } from '../../core/rows/holds-tag';
import { endingTag } from '../../core/rows/query';
import { RowRule, type RowOptions } from '../../core/rows/row-rule';
import { fold } from '../../core/text/fold';
import { isolated } from '../../core/util/emitter';
import { yielder } from '../../vault/yield-when-busy';
import { drawSeldom } from '../panel/draw-seldom';
import type { RowSource } from '../panel/row-source';
import { chipText } from '../labels/chips';
import type { Tree } from '../tree/tree';

/** Filters every note's rows by the view's options and the typed query. */
export class RowFilter {
	rule = new RowRule();
	query = '';
	private running = 0;
	private readonly drawSoon = drawSeldom(() => this.tree.redraw());
	/** So many notes of this forest have been searched for the tag that ends the query. */
	private searched: { forest: Forest; notes: number } | null = null;
	/** A tag that was found stays whole when its last todo is deleted, or the next key would meet rows of another tag. */
	private found: { forest: Forest; query: string } | null = null;

	constructor(
		private readonly tree: Tree,
		private readonly source: () => RowSource,
		private readonly options: () => Partial<RowOptions>,
		private readonly isTagInUse: (tag: string) => boolean,
	) {}

	/** Says whether every note has the present rule. */
	get isApplied(): boolean {
		return this.running === 0;
	}

	/** A new todo needs these tags to be found. One that only starts others, and that no note has, is no tag yet. */
	get wantedTags(): readonly string[] {
		const { wantedTags, options } = this.rule;
		const { forest } = this.source();
		const ending = options.isTagWhole || forest.isEmpty ? null : endingTag(this.query);
		if (ending === null) return wantedTags;
		// The first todo that is added with a new tag makes that a whole one, before the metadata cache knows it.
		const isWhole = forest.branches.some(({ model }) => holdsTag(model.outline, ending)) || this.isTagInUse(ending);
		return isWhole ? wantedTags : wantedTags.filter((tag) => fold(tag, 'search') !== ending);
	}

	/** A space after the last tag keeps `#work` from finding `#workshop` once no note has it. Half a tag that has rows stays so. */
	get queryToSave(): string {
		const query = this.query.trim();
		const isHalfTyped = !this.rule.options.isTagWhole && !this.source().forest.isEmpty;
		return endingTag(query) === null || isHalfTyped ? query : `${query} `;
	}

	async update(query = this.query): Promise<void> {
		if (query !== this.query) this.found = null;
		this.query = query;
		this.running++;
		try {
			// A new source must find its rule at once, and has no notes yet to look for a tag in.
			const mayBeHalf = endingTag(query) !== null && this.completeForest !== null;
			const isHalf = mayBeHalf && (await this.isTagHalfTyped(query));
			if (query === this.query) await this.apply(!isHalf);
		} finally {
			this.running--;
			this.drawSoon.cancel();
			this.tree.redraw();
		}
	}

	/** The view calls this whenever it draws. Whether a tag is half typed depends on the notes, which may be others now. */
	watch(): void {
		if (!this.isApplied || endingTag(this.query) === null) return;
		const { completeForest: forest, searched } = this;
		if (forest && (forest !== searched?.forest || forest.branches.length !== searched.notes)) void this.update();
	}

	/** This is null while notes are still coming. */
	private get completeForest(): Forest | null {
		const { forest, loaded } = this.source();
		return loaded === null && forest.branches.length ? forest : null;
	}

	/** A tag that ends the query counts as half typed if no note has it, not even on a todo that the view hides. */
	private async isTagHalfTyped(query: string): Promise<boolean> {
		const tag = endingTag(query);
		if (tag === null || query !== this.query) return false;
		const forest = this.completeForest;
		this.searched = forest && { forest, notes: forest.branches.length };
		if (!forest || (this.found?.forest === forest && this.found.query === query)) return false;
		const yieldWhenBusy = yielder();
		for (const { model } of [...forest.branches]) {
			if (holdsTag(model.outline, tag)) {
				this.found = { forest, query };
				return false;
			}
			await yieldWhenBusy();
			if (query !== this.query) return false;
		}
		return forest === this.source().forest;
	}

	/** Gives each note the new rule, and gives way between notes so that a large vault does not block typing. */
	private async apply(isTagWhole: boolean): Promise<void> {
		const today = localDay();
		const options = { ...this.options(), query: this.query, isTagWhole, today };
		const rule = new RowRule(options, (field) => chipText(field, today));
		const redraw = () => this.tree.redraw();
		const source = this.source();
		source.forest.followQuery(rule.readsText ? this.query.trim() : '');
		redraw();
		if (JSON.stringify(rule.options) === JSON.stringify(this.rule.options)) return;
		source.forest.endLingering();
		const isOtherQuery = rule.options.query !== this.rule.options.query;
		this.rule = rule;
		const yieldWhenBusy = yielder(this.drawSoon);
		source.beforeRule?.(rule);
		for (const branch of [...source.forest.branches]) {
			if (this.rule !== rule) return;
			isolated(() => source.giveRule(branch, rule));
			await yieldWhenBusy();
		}
		if (this.rule !== rule) return;
		source.forest.finishQuery();
		if (isOtherQuery) this.tree.revealActive();
		else redraw();
	}
}
