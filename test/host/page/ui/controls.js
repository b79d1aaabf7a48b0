// The mocks' controls do not answer real input, so these are the host's own.
import { setIcon } from './icons.js';

class Control {
	disabled = false;
	changed = () => {};

	constructor(el) {
		this.el = el;
	}

	then(callback) {
		callback(this);
		return this;
	}

	setDisabled(isDisabled) {
		this.disabled = this.el.disabled = isDisabled;
		this.el.toggleClass('is-disabled', isDisabled);
		return this;
	}

	setTooltip(tooltip) {
		this.el.setAttr('aria-label', tooltip);
		return this;
	}
}

class Field extends Control {
	constructor(el) {
		super(el);
		el.addEventListener('input', () => this.changed(this.getValue()));
	}

	getValue() {
		return this.el.value;
	}

	setValue(value) {
		this.el.value = value;
		return this;
	}

	setPlaceholder(placeholder) {
		this.el.placeholder = placeholder;
		return this;
	}

	onChange(callback) {
		this.changed = callback;
		return this;
	}
}

export class TextComponent extends Field {
	constructor(parent) {
		super(parent.createEl('input', { type: 'text' }));
		this.inputEl = this.el;
	}
}

export class MomentFormatComponent extends TextComponent {
	setDefaultFormat(format) {
		return this.setPlaceholder(format);
	}

	setSampleEl(sampleEl) {
		this.sampleEl = sampleEl;
		const showSample = () => sampleEl.setText(window.moment().format(this.getValue() || this.el.placeholder));
		this.el.addEventListener('input', showSample);
		// The value is usually set after this call.
		queueMicrotask(showSample);
		return this;
	}
}

export class TextAreaComponent extends Field {
	constructor(parent) {
		super(parent.createEl('textarea'));
		this.inputEl = this.el;
	}
}

export class SearchComponent extends Field {
	constructor(parent) {
		super(parent.createDiv('search-input-container').createEl('input', { type: 'search' }));
		this.inputEl = this.el;
		this.clearButtonEl = this.el.parentElement.createDiv('search-input-clear-button');
		setIcon(this.clearButtonEl, 'circle-x');
		this.clearButtonEl.addEventListener('click', () => {
			this.setValue('').changed('');
			this.el.focus();
		});
	}
}

export class DropdownComponent extends Field {
	constructor(parent) {
		super(parent.createEl('select', 'dropdown'));
		this.selectEl = this.el;
	}

	addOption(value, text) {
		this.el.createEl('option', { value, text });
		return this;
	}

	addOptions(options) {
		for (const [value, text] of Object.entries(options)) this.addOption(value, text);
		return this;
	}
}

export class SliderComponent extends Field {
	constructor(parent) {
		super(parent.createEl('input', { cls: 'slider', type: 'range' }));
		this.sliderEl = this.el;
	}

	getValue() {
		return this.el.valueAsNumber;
	}

	setDynamicTooltip() {
		return this;
	}

	setLimits(min, max, step) {
		Object.assign(this.el, { min, max, step });
		return this;
	}
}

export class ToggleComponent extends Field {
	constructor(parent) {
		super(parent.createEl('label', 'checkbox-container').createEl('input', { type: 'checkbox' }));
		this.toggleEl = this.el.parentElement;
	}

	getValue() {
		return this.el.checked;
	}

	setValue(isOn) {
		this.el.checked = isOn;
		return this;
	}
}

export class ButtonComponent extends Control {
	constructor(parent) {
		super(parent.createEl('button'));
		this.buttonEl = this.el;
		this.el.addEventListener('click', (event) => this.changed(event));
	}

	setButtonText(text) {
		this.el.setText(text);
		return this;
	}

	setIcon(icon) {
		setIcon(this.el, icon);
		return this;
	}

	setClass(cls) {
		this.el.addClass(cls);
		return this;
	}

	setCta() {
		return this.setClass('mod-cta');
	}

	setWarning() {
		return this.setClass('mod-warning');
	}

	setDestructive() {
		return this.setClass('mod-destructive');
	}

	onClick(callback) {
		this.changed = callback;
		return this;
	}
}

export class ExtraButtonComponent extends Control {
	constructor(parent) {
		super(parent.createDiv('clickable-icon extra-setting-button'));
		this.extraSettingsEl = this.el;
		this.el.addEventListener('click', () => this.disabled || this.changed());
	}

	setIcon(icon) {
		setIcon(this.el, icon);
		return this;
	}

	onClick(callback) {
		this.changed = callback;
		return this;
	}
}

export class ProgressBarComponent extends Control {
	constructor(parent) {
		super(parent.createDiv('setting-progress-bar').createDiv('setting-progress-bar-inner'));
	}

	setValue(percent) {
		this.el.style.width = `${percent}%`;
		return this;
	}
}

export class Setting {
	components = [];
	errorEl = null;

	constructor(parent) {
		this.settingEl = parent.createDiv('setting-item');
		this.infoEl = this.settingEl.createDiv('setting-item-info');
		this.nameEl = this.infoEl.createDiv('setting-item-name');
		this.descEl = this.infoEl.createDiv('setting-item-description');
		this.controlEl = this.settingEl.createDiv('setting-item-control');
	}

	setName(name) {
		this.nameEl.setText(name);
		return this;
	}

	setDesc(description) {
		this.descEl.setText(description);
		return this;
	}

	setClass(cls) {
		this.settingEl.addClass(cls);
		return this;
	}

	then(callback) {
		callback(this);
		return this;
	}

	/** Private in Obsidian too. */
	setVisibility(isVisible) {
		this.settingEl.toggle(isVisible);
		return this;
	}

	setHeading() {
		return this.setClass('setting-item-heading');
	}

	setDisabled(isDisabled) {
		this.settingEl.toggleClass('is-disabled', isDisabled);
		for (const component of this.components) component.setDisabled(isDisabled);
		return this;
	}

	setErrorMessage(message) {
		this.errorEl?.remove();
		this.errorEl = message ? this.infoEl.createDiv({ cls: 'setting-item-error', text: message }) : null;
		this.settingEl.toggleClass('is-invalid', Boolean(message));
		return this;
	}
}

export class SettingGroup {
	#heading = null;

	constructor(parent) {
		this.groupEl = parent.createDiv('setting-group');
		this.listEl = this.groupEl.createDiv('setting-items');
	}

	#header() {
		this.#heading ??= new Setting(this.groupEl).setHeading();
		this.listEl.before(this.#heading.settingEl);
		return this.#heading;
	}

	setHeading(text) {
		this.#header().setName(text);
		return this;
	}

	addClass(...classes) {
		this.groupEl.addClass(...classes);
		return this;
	}

	addSetting(configure) {
		configure(new Setting(this.listEl));
		return this;
	}

	addExtraButton(configure) {
		this.#header().addExtraButton(configure);
		return this;
	}
}

const ADDERS = {
	addText: TextComponent,
	addTextArea: TextAreaComponent,
	addMomentFormat: MomentFormatComponent,
	addSearch: SearchComponent,
	addDropdown: DropdownComponent,
	addSlider: SliderComponent,
	addToggle: ToggleComponent,
	addButton: ButtonComponent,
	addExtraButton: ExtraButtonComponent,
	addProgressBar: ProgressBarComponent,
};

for (const [method, Type] of Object.entries(ADDERS)) {
	Setting.prototype[method] = function (configure) {
		this.components.push(new Type(this.controlEl));
		configure(this.components.at(-1));
		return this;
	};
}
