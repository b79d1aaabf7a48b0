import { ButtonComponent } from 'obsidian';
import { localDay } from '../../core/dates/days';
import type { Nodes, Outline } from '../../core/outline/outline';
import { DONE, OPEN } from '../../core/outline/status';
import { labelOf } from '../../core/rows/row-text';
import { countNoteLines } from '../../core/rows/unshown-text';
import { withoutExtension } from '../../core/text/paths';
import type { NoteNodes } from '../../vault/note-writer';
import { counted } from '../../vault/tasks/bulk-run';
import { chipText } from '../labels/chips';

const ROWS_AT_A_TIME = 200;

export interface Offer extends NoteNodes {
	/** These of the nodes are ticked. */
	chosen: Set<number>;
}

/** Lists todos by note, each with a checkbox. A long list is drawn a part at a time. */
export class TodoChecklist {
	private readonly rows: Generator<void>;
	private readonly list: HTMLElement;
	private readonly more: HTMLElement;

	constructor(
		parent: HTMLElement,
		offers: readonly Offer[],
		private readonly onChange: () => void,
		/** In a task file, this adds the unindented notes that go with a task. */
		private readonly subtreesOf: (source: NoteNodes) => Nodes,
	) {
		const el = parent.createDiv('todo-outliner-checklist');
		this.list = el.createDiv();
		this.more = new ButtonComponent(el).setButtonText('Show more').onClick(() => this.showMore()).buttonEl;
		this.rows = this.draw(offers);
		this.showMore();
	}

	private showMore(): void {
		for (let count = 0; count <= ROWS_AT_A_TIME; count++) if (this.rows.next().done) return this.more.remove();
	}

	/** It pauses before each todo. */
	private *draw(offers: readonly Offer[]): Generator<void> {
		for (const { note, seen, chosen } of offers) {
			yield;
			const { outline, nodes } = seen;
			const subtrees = this.subtreesOf({ note, seen });
			const name = withoutExtension(note.path);
			const group = this.list.createDiv({ attr: { role: 'group', 'aria-label': name } });
			const boxes = new Map<number, HTMLInputElement>();
			const show = () => {
				all.checked = chosen.size === nodes.length;
				all.indeterminate = chosen.size > 0 && !all.checked;
				count.setText(`${chosen.size} of ${nodes.length}`);
				for (const [node, box] of boxes) box.checked = chosen.has(node);
			};
			const checkboxFor = (some: readonly number[], text: string, hint = '') =>
				addCheckbox(group, text, hint, (isTicked) => {
					for (const node of some) chosen[isTicked ? 'add' : 'delete'](node);
					show();
					this.onChange();
				});
			const all = checkboxFor(nodes, name);
			const count = createSpan('todo-outliner-count');
			all.parentElement?.append(count);
			show();
			for (const [index, node] of nodes.entries()) {
				if (index) yield;
				const { status } = outline.at(node);
				const mark = status === OPEN || status === DONE ? '' : `[${status}] `;
				const box = checkboxFor(
					[node],
					mark + labelOf(outline, node, (field) => `· ${chipText(field, localDay())}`),
					whatGoesWith(subtrees.outline, node),
				);
				box.checked = chosen.has(node);
				boxes.set(node, box);
			}
		}
	}
}

function whatGoesWith(outline: Outline, todo: number): string {
	const subtasks = outline.shownProgress(todo).total;
	const notes = countNoteLines(outline, todo);
	const parts = [];
	if (subtasks) parts.push(`and ${subtasks} beneath it`);
	if (notes) parts.push(`with ${counted(notes, 'line')} of notes`);
	return parts.join(', ');
}

function addCheckbox(
	parent: HTMLElement,
	text: string,
	hint: string,
	onChange: (isTicked: boolean) => void,
): HTMLInputElement {
	const label = parent.createEl('label');
	const box = label.createEl('input', { type: 'checkbox' });
	// The hint goes below the text, since beside a long one a phone would cut it off.
	const words = label.createDiv();
	words.createDiv({ text, attr: { dir: 'auto' } });
	if (hint) words.createDiv({ cls: 'todo-outliner-hint', text: hint });
	box.addEventListener('change', () => onChange(box.checked));
	return box;
}
