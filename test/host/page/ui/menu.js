import { Component } from '../base.js';
import { Scope } from '../keymap.js';
import { setIcon } from './icons.js';

export class MenuItem {
	callback = () => {};
	submenu = null;

	constructor(menu) {
		this.menu = menu;
		this.dom = menu.dom.createDiv('menu-item tappable');
		this.iconEl = this.dom.createDiv('menu-item-icon');
		this.titleEl = this.dom.createDiv('menu-item-title');
		this.checkEl = this.dom.createDiv('menu-item-icon mod-checked');
		this.dom.addEventListener('click', (event) => {
			if (this.dom.matches('.is-disabled, .is-label')) return;
			if (this.submenu) return this.#showSubmenu();
			for (let open = menu; open; open = open.parentMenu) open.hide();
			this.callback(event);
		});
	}

	#showSubmenu() {
		const { right, top } = this.dom.getBoundingClientRect();
		this.menu.currentSubmenu?.hide();
		this.menu.currentSubmenu = this.submenu.showAtPosition({ x: right, y: top }, this.dom.doc);
	}

	/** Private in Obsidian too. Returns the new menu. */
	setSubmenu() {
		this.#flag('has-submenu', true);
		return (this.submenu ??= Object.assign(new Menu(), { parentMenu: this.menu }));
	}

	#flag(cls, isOn) {
		this.dom.toggleClass(cls, Boolean(isOn));
		return this;
	}

	setTitle(title) {
		this.titleEl.setText(title);
		return this;
	}

	setIcon(icon) {
		if (icon) setIcon(this.iconEl, icon);
		return this;
	}

	setChecked(isChecked) {
		if (isChecked) setIcon(this.checkEl, 'check');
		else this.checkEl.empty();
		return this.#flag('mod-checked', isChecked);
	}

	setDisabled(isDisabled) {
		return this.#flag('is-disabled', isDisabled);
	}

	setWarning(isWarning) {
		return this.#flag('is-warning', isWarning);
	}

	setIsLabel(isLabel) {
		return this.#flag('is-label', isLabel);
	}

	setSection(section) {
		this.dom.dataset.section = section;
		return this;
	}

	onClick(callback) {
		this.callback = callback;
		return this;
	}
}

export class Menu extends Component {
	dom = createDiv('menu');
	scope = new Scope();
	parentMenu = null;
	currentSubmenu = null;
	#onHide = null;

	constructor() {
		super();
		const keys = {
			ArrowDown: () => this.#step(1),
			ArrowUp: () => this.#step(-1),
			Enter: () => this.dom.querySelector('.selected')?.click(),
			Escape: () => this.hide(),
		};
		this.scope.register(null, null, (event) => {
			keys[event.key]?.();
			return false;
		});
		// A menu never takes the focus.
		this.dom.addEventListener('mousedown', (event) => event.preventDefault());
	}

	#step(by) {
		const items = this.dom.findAll('.menu-item:not(.is-disabled, .is-label)');
		const index = items.findIndex((el) => el.hasClass('selected'));
		items[index]?.removeClass('selected');
		items.at(index < 0 ? Math.min(0, by) : (index + by) % items.length)?.addClass('selected');
	}

	#holds(el) {
		return this.dom.contains(el) || this.currentSubmenu?.#holds(el);
	}

	setUseNativeMenu() {
		return this;
	}

	addItem(configure) {
		configure(new MenuItem(this));
		return this;
	}

	addSeparator() {
		if (this.dom.lastElementChild?.hasClass('menu-item')) this.dom.createDiv('menu-separator');
		return this;
	}

	showAtMouseEvent(event) {
		return this.showAtPosition({ x: event.clientX, y: event.clientY }, event.doc);
	}

	showAtPosition({ x, y }, doc = activeDocument) {
		const { dom } = this;
		doc.body.append(dom);
		const { innerWidth, innerHeight } = doc.defaultView;
		dom.style.left = `${Math.max(0, Math.min(x, innerWidth - dom.offsetWidth))}px`;
		dom.style.top = `${Math.max(0, Math.min(y, innerHeight - dom.offsetHeight))}px`;
		this.load();
		app.keymap.pushScope(this.scope);
		this.register(() => app.keymap.popScope(this.scope));
		this.registerDomEvent(doc, 'pointerdown', ({ target }) => this.#holds(target) || this.hide(), true);
		return this;
	}

	hide() {
		if (!this.dom.isConnected) return this;
		this.currentSubmenu?.hide();
		this.dom.remove();
		this.unload();
		this.#onHide?.();
		return this;
	}

	close() {
		this.hide();
	}

	onHide(callback) {
		this.#onHide = callback;
	}
}
