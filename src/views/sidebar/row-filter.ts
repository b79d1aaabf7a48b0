import type { Forest } from '../../core/rows/forest';
import { RowRule, type RowOptions } from '../../core/rows/row-rule';
import { yielder } from '../../vault/yield-when-busy';
import type { Tree } from '../tree/tree';

/** Filters every note's rows by the view's options and the typed query. */
export class RowFilter {
	rule = new RowRule();
	query = '';

	constructor(
		private readonly tree: Tree,
		private readonly forest: () => Forest,
		private readonly options: () => Partial<RowOptions>,
	) {}

	async update(query = this.query): Promise<void> {
		this.query = query;
		await this.apply(true);
		// A tag that matches nothing may be half typed, so it is tried again as plain text.
		if (query === this.query && query.includes('#') && !this.forest().count) await this.apply(false);
	}

	/** Gives each note the new rule, in slices so that a large vault does not block typing. */
	private async apply(isTagWhole: boolean): Promise<void> {
		const rule = new RowRule({ ...this.options(), query: this.query, isTagWhole });
		const redraw = () => this.tree.redraw();
		redraw();
		if (JSON.stringify(rule.options) === JSON.stringify(this.rule.options)) return;
		this.rule = rule;
		const yieldWhenBusy = yielder(redraw);
		for (const { model } of [...this.forest().branches]) {
			if (this.rule !== rule) return;
			model.setRule(rule);
			await yieldWhenBusy();
		}
		redraw();
	}
}
