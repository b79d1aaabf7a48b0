const DEFAULT_DURATION_MS = 5000;

/** The text of each notice so far. */
export const notices = [];

export class Notice {
	constructor(message, duration = DEFAULT_DURATION_MS) {
		const { body } = activeDocument;
		const stack = body.querySelector('.notice-container') ?? body.createDiv('notice-container');
		this.containerEl = stack.createDiv('notice');
		this.noticeEl = this.messageEl = this.containerEl.createDiv('notice-message');
		this.setMessage(message);
		this.containerEl.addEventListener('click', () => this.hide());
		if (duration) setTimeout(() => this.hide(), duration);
	}

	setMessage(message) {
		this.messageEl.setText(message);
		notices.push(this.messageEl.textContent);
		return this;
	}

	hide() {
		this.containerEl.remove();
	}
}
