import { Component, type Menu, type MenuPositionDef } from 'obsidian';
import type { DoubleClicks } from '../../ui/input/double-clicks';

/** Shows a panel's menus, and knows whether one is open. */
export class PanelMenus extends Component {
	private menu: Menu | null = null;

	constructor(
		private readonly el: HTMLElement,
		private readonly doubleClicks: Pick<DoubleClicks, 'dropSecondHalf'>,
	) {
		super();
	}

	get isOpen(): boolean {
		return this.menu !== null;
	}

	override onunload(): void {
		this.menu?.hide();
	}

	show(menu: Menu, position: MenuPositionDef): void {
		// The menu may cover the button or the entry that opened it.
		this.doubleClicks.dropSecondHalf();
		this.menu = menu.showAtPosition(position, this.el.doc);
		menu.onHide(() => {
			if (this.menu === menu) this.menu = null;
		});
	}
}
