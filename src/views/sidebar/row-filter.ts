import { localDay } from '../../core/dates/days';
import { RowRule, type RowOptions } from '../../core/rows/row-rule';
import { yielder } from '../../vault/yield-when-busy';
import type { RowSource } from '../panel/row-source';
import { chipText } from '../tree/chips';
import type { Tree } from '../tree/tree';

/** Filters every note's rows by the view's options and the typed query. */
export class RowFilter {
	rule = new RowRule();
	query = '';
	private running = 0;

	constructor(
		private readonly tree: Tree,
		private readonly source: () => RowSource,
		private readonly options: () => Partial<RowOptions>,
	) {}

	/** Says whether every note has the present rule. */
	get isApplied(): boolean {
		return this.running === 0;
	}

	async update(query = this.query): Promise<void> {
		this.query = query;
		this.running++;
		await this.apply(true);
		// A tag that matches nothing may be half typed, so it is tried again as plain text.
		if (query === this.query && query.includes('#') && !this.source().forest.count) await this.apply(false);
		this.running--;
		this.tree.redraw();
	}

	/** Gives each note the new rule, and gives way between notes so that a large vault does not block typing. */
	private async apply(isTagWhole: boolean): Promise<void> {
		const today = localDay();
		const options = { ...this.options(), query: this.query, isTagWhole, today };
		const rule = new RowRule(options, (field) => chipText(field, today));
		const redraw = () => this.tree.redraw();
		redraw();
		if (JSON.stringify(rule.options) === JSON.stringify(this.rule.options)) return;
		this.rule = rule;
		const yieldWhenBusy = yielder(redraw);
		const source = this.source();
		source.beforeRule?.(rule);
		for (const branch of [...source.forest.branches]) {
			if (this.rule !== rule) return;
			source.giveRule(branch, rule);
			await yieldWhenBusy();
		}
		redraw();
	}
}
