import { Notice } from 'obsidian';
import type { Target } from '../../core/edit/slot';
import { locate } from '../../core/locate';
import { addTodo } from '../../core/operations/add-item';
import { editableText, oneLine, setText } from '../../core/operations/set-text';
import type { Outline } from '../../core/outline';
import { NOTE_ROW } from '../../core/rows/forest';
import { explain } from '../../editor/notices';
import { DraftField, type Draft } from '../tree/draft-field';
import type { Panel } from './panel';
import type { RowActions } from './row-actions';

/** After an item, in a heading's own list, or with no node at the note's end. */
function targetAt(outline: Outline, node: number | undefined): Target {
	if (node === undefined) return { place: 'note-end' };
	return outline.isItem(node) ? { place: 'after', item: node } : { place: 'list-end', heading: node };
}

/** Editing a row and adding a todo in place. Nothing is written until the draft is committed. */
export class Drafts {
	field: DraftField | null = null;

	constructor(private readonly panel: Panel) {}

	edit(actions: RowActions): void {
		const { model } = actions.branch;
		if (!this.mark(actions) || model.marked === null) return;
		const original = editableText(model.outline, model.marked);
		this.open({
			text: original,
			mode: 'edit',
			position: () => this.positionOf(actions, model.marked ?? model.active),
			commit: async (text, { addsAnother }) => {
				const { outline, marked } = model;
				const isAsItWas = marked !== null && editableText(outline, marked) === original;
				if (oneLine(text) === original) return this.finish(actions, addsAnother);
				if (!isAsItWas) {
					new Notice('That row was changed or removed meanwhile, so your text was added as a new todo.');
					return this.write(actions, text, addsAnother);
				}
				const edit = await actions.edit((current, [node = marked]) => setText(current, node, text), {
					outline,
					nodes: [marked],
				});
				return edit !== null && this.finish(actions, addsAnother);
			},
		});
	}

	add(actions: RowActions): void {
		const { branch } = actions;
		const { model } = branch;
		if (!this.mark(actions)) return;
		const position = () => {
			const { outline, marked } = model;
			const { forest } = this.panel;
			if (!model.rows.count) return null;
			if (marked === null || !model.hasRow(marked)) return forest.lastPositionIn({ branch, line: NOTE_ROW });
			// A heading's own list ends above its first subheading that has a row.
			const sub =
				outline.isItem(marked) || model.isCollapsed(marked)
					? undefined
					: [...outline.headings(marked + 1, outline.end(marked))].find((each) => model.hasRow(each));
			return sub === undefined
				? forest.lastPositionIn({ branch, line: marked })
				: forest.positionOf({ branch, line: sub }) - 1;
		};
		this.open({
			text: '',
			mode: 'add',
			position,
			alignWith: () => this.positionOf(actions, model.marked),
			commit: (text, { addsAnother }) => this.write(actions, text, addsAnother),
		});
	}

	/** Returns false if the row is gone. */
	private mark({ seen, branch: { model } }: RowActions): boolean {
		const located = locate(seen, model.outline);
		if (located.ok) model.marked = located.nodes.at(-1) ?? null;
		else explain(located);
		return located.ok;
	}

	private positionOf({ branch }: RowActions, line: number | null): number | null {
		return line !== null && branch.model.hasRow(line) ? this.panel.forest.positionOf({ branch, line }) : null;
	}

	private open(draft: Draft): void {
		this.field?.close();
		this.field = new DraftField(this.panel.tree, this.panel.frameEl, draft);
	}

	private async write(actions: RowActions, text: string, addsAnother: boolean): Promise<boolean> {
		if (!text.trim()) return true;
		const { branch } = actions;
		const { outline, marked, active } = branch.model;
		const anchor = marked ?? active;
		const seen = { outline, nodes: anchor === null ? [] : [anchor] };
		const edit = await actions.edit(
			(current, [node]) => addTodo(current, targetAt(current, node), text, actions.context.indentUnit),
			seen,
		);
		const added = edit && locate({ outline: edit.after, nodes: edit.arrived }, branch.model.outline);
		const [line] = added?.ok ? added.nodes : [];
		if (line !== undefined && branch.model.hasRow(line) && this.panel.forest.branches.includes(branch))
			this.panel.forest.activate({ branch, line });
		return edit !== null && this.finish(actions, addsAnother);
	}

	private finish({ branch }: RowActions, addsAnother: boolean): true {
		const next = this.panel.actions?.lead;
		if (addsAnother && next?.branch === branch) this.add(next);
		else this.panel.tree.revealActive();
		return true;
	}
}
