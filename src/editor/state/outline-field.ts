import { StateField, type ChangeDesc, type EditorState, type Text } from '@codemirror/state';
import type { Refusal } from '../../core/edit/refusal';
import { withinLimits } from '../../core/outline/limits';
import { Outline } from '../../core/outline/outline';
import type { Statuses } from '../../core/outline/status';
import { environmentOf } from './environment';

/** Parses nothing until asked, and then only what changed since it was last asked. */
class LazyOutline {
	constructor(
		private readonly doc: Text,
		private known: Outline | null = null,
		private pending: ChangeDesc | null = null,
	) {}

	get(statuses: Statuses): Outline {
		if (this.known?.statuses !== statuses) this.known = null;
		this.known =
			this.known && this.pending
				? this.known.update(this.pending, this.doc)
				: (this.known ?? Outline.of(this.doc, statuses));
		this.pending = null;
		return this.known;
	}

	after(changes: ChangeDesc, doc: Text): LazyOutline {
		return new LazyOutline(doc, this.known, this.known && (this.pending?.composeDesc(changes) ?? changes));
	}
}

export const outlineField = StateField.define<LazyOutline>({
	create: (state) => new LazyOutline(state.doc),
	update: (lazy, { docChanged, changes, newDoc }) => (docChanged ? lazy.after(changes.desc, newDoc) : lazy),
});

export function outlineOf(state: EditorState): Outline {
	const { statuses } = environmentOf(state);
	return state.field(outlineField, false)?.get(statuses) ?? Outline.of(state.doc, statuses);
}

export function checkedOutlineOf(state: EditorState): Outline | Refusal {
	return withinLimits(state.doc, () => outlineOf(state));
}
