import { Scope } from '../keymap.js';
import { ButtonComponent } from './controls.js';
import { iconButton } from './icons.js';

export class Modal {
	shouldRestoreSelection = true;
	scope = new Scope();
	#focusedBefore = null;
	#closeCallback = null;

	constructor(app) {
		this.app = app;
		this.containerEl = createDiv('modal-container mod-dim');
		this.containerEl.createDiv('modal-bg').addEventListener('click', () => this.close());
		this.modalEl = this.containerEl.createDiv('modal');
		iconButton(this.modalEl, 'x', 'Close', () => this.close(), 'modal-close-button');
		this.titleEl = this.modalEl.createDiv('modal-header').createDiv('modal-title');
		this.contentEl = this.modalEl.createDiv('modal-content');
		this.scope.register([], 'Escape', (event) => {
			if (event.isComposing) return undefined;
			this.close();
			return false;
		});
	}

	open() {
		if (this.containerEl.isConnected) return;
		this.#focusedBefore = activeDocument.activeElement;
		this.#focusedBefore?.blur();
		this.app.keymap.pushScope(this.scope);
		activeDocument.body.append(this.containerEl);
		this.onOpen();
		if (!this.modalEl.contains(activeDocument.activeElement))
			this.modalEl.querySelector('input, textarea, select, button')?.focus();
	}

	close() {
		if (!this.containerEl.isConnected) return;
		this.app.keymap.popScope(this.scope);
		this.containerEl.remove();
		if (this.shouldRestoreSelection) this.#restoreFocus();
		this.onClose();
		this.#closeCallback?.();
	}

	#restoreFocus() {
		const el = this.#focusedBefore;
		const editor = this.app.workspace.activeEditor?.editor;
		// CodeMirror's own way of taking the focus keeps its selection.
		if (editor?.cm.contentDOM === el) editor.focus();
		else el?.focus({ preventScroll: true });
	}

	onOpen() {}

	onClose() {}

	setTitle(title) {
		this.titleEl.setText(title);
		return this;
	}

	setContent(content) {
		this.contentEl.setText(content);
		return this;
	}

	setCloseCallback(callback) {
		this.#closeCallback = callback;
		return this;
	}
}

/** A click closes the modal, unless its handler returns something truthy. */
class ConfirmationButton extends ButtonComponent {
	#handler = () => {};

	constructor(modal) {
		super(modal.buttonContainerEl);
		super.onClick(async (event) => (await this.#handler(event)) || modal.close());
	}

	onClick(handler) {
		this.#handler = handler;
		return this;
	}

	setInitialFocus() {
		queueMicrotask(() => this.buttonEl.focus());
		return this;
	}

	setSecondary() {
		return this.setClass('mod-secondary');
	}

	setCancel() {
		return this.setClass('mod-cancel');
	}
}

export class ConfirmationModal extends Modal {
	constructor(app) {
		super(app);
		this.containerEl.addClass('mod-confirmation');
		this.buttonContainerEl = this.modalEl.createDiv('modal-button-container');
	}

	addClass(cls) {
		this.modalEl.addClass(cls);
		return this;
	}

	addCheckbox(text, onChange) {
		const label = this.buttonContainerEl.createEl('label', 'mod-checkbox');
		const input = label.createEl('input', { type: 'checkbox' });
		label.append(text);
		input.addEventListener('change', () => onChange(input.checked));
		return this;
	}

	addButton(configure) {
		configure(new ConfirmationButton(this));
		return this;
	}

	addCancelButton(text = 'Cancel') {
		return this.addButton((button) => button.setButtonText(text).setCancel());
	}
}
