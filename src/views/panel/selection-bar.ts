import type { Menu, MenuPositionDef } from 'obsidian';
import { MOVES, type Label } from '../../ui/actions';
import { iconButton } from '../../ui/icon-button';
import { menuOf } from '../../ui/menus';
import { MOVE_TO_NOTE } from '../filing/filing-actions';
import { FIELD_ACTIONS, FIELDS_MENU } from './field-actions';
import { setTextIfChanged } from '../../ui/set-text';
import type { RowCommands } from './row-commands';

export interface SelectionBarDelegate {
	/** Gives the rows the focus, and runs a button's action in its turn. */
	onRows(run: () => unknown): void;
	deselect(): void;
	showMenu(menu: Menu, position: MenuPositionDef): void;
	showRowMenu(position: MenuPositionDef): void;
}

/** On a phone, this bar shows while taps select rows. It counts them, acts on them, and ends that mode. */
export class SelectionBar {
	private readonly el: HTMLElement;
	private readonly count: HTMLElement;

	constructor(
		private readonly parent: HTMLElement,
		private readonly commands: Pick<RowCommands, 'onSelected' | 'changeFields'>,
		private readonly delegate: SelectionBarDelegate,
	) {
		this.el = parent.createDiv({
			cls: 'todo-outliner-selection-bar',
			attr: { role: 'group', 'aria-label': 'Selected rows' },
		});
		// Rows look selected only while the tree has the focus.
		this.el.addEventListener('mousedown', (event) => event.preventDefault());
		const top = this.el.createDiv();
		this.count = top.createDiv({ attr: { role: 'status' } });
		top.createEl('button', { text: 'Done' }).addEventListener('click', () => delegate.deselect());
		const buttons = this.el.createDiv();
		const add = ({ name, icon }: Omit<Label, 'id'>, run: () => unknown) =>
			iconButton(buttons, icon, name, () => delegate.onRows(run));
		for (const action of MOVES) add(action, () => commands.onSelected?.run(action));
		add(MOVE_TO_NOTE, () => commands.onSelected?.file(MOVE_TO_NOTE));
		add(FIELDS_MENU, () => this.showFieldMenu());
		add({ name: 'More', icon: 'ellipsis' }, () => delegate.showRowMenu(this.corner));
		this.el.hide();
	}

	show(count: number): void {
		this.el.toggle(count > 0);
		this.parent.toggleClass('is-selecting', count > 0);
		setTextIfChanged(this.count, count ? `${count} selected` : '');
	}

	private get corner(): MenuPositionDef {
		const { x, y } = this.el.getBoundingClientRect();
		return { x, y };
	}

	private showFieldMenu(): void {
		const { commands } = this;
		const actions = commands.onSelected;
		const entries = FIELD_ACTIONS.map((action) => ({ ...action, run: () => commands.changeFields(action, actions) }));
		this.delegate.showMenu(menuOf(entries), this.corner);
	}
}
