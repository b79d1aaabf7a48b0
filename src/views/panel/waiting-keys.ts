import type { App } from 'obsidian';

export interface WaitingKey {
	run(): unknown;
	/** It may open a field, a dialog or the editor, so the keys after it are not meant for the rows. */
	leavesRows?: boolean;
	/** The key types this character. */
	text?: string;
}

/** The keys and commands that follow a paste are meant for the rows that it brings, and so wait for those. */
export class WaitingKeys {
	private keys: WaitingKey[] | null = null;

	constructor(private readonly tree: { app: App; el: HTMLElement }) {}

	get isHolding(): boolean {
		return this.keys !== null;
	}

	add(key: WaitingKey): void {
		if (this.keys) this.keys.push(key);
		else key.run();
	}

	/** Holds keys until `paste` is over. If that brings no row they are dropped, since they would act on others. */
	async during(paste: () => Promise<boolean>): Promise<void> {
		const held = (this.keys ??= []);
		const hasRows = await paste().finally(() => (this.keys = null));
		for (let key; hasRows && (key = held.shift());) {
			// A key may be another paste, for which the rest then wait.
			const isLast = key.leavesRows && !this.isHolding;
			this.add(key);
			if (isLast) this.typeAway(held.splice(0));
		}
	}

	/** Types the keys wherever the focus has gone. Only characters can be, and a part would be no text that was meant. */
	private typeAway(keys: readonly WaitingKey[]): void {
		const { app, el } = this.tree;
		const text = keys.map((key) => key.text).join('');
		if (!text || keys.some((key) => !key.text)) return;
		// The editor takes the focus a moment after its key.
		el.win.setTimeout(() => {
			const [field, editor] = [el.doc.activeElement, app.workspace.activeEditor?.editor];
			if (editor?.hasFocus()) editor.replaceSelection(text);
			else if (field?.instanceOf(HTMLTextAreaElement) || field?.instanceOf(HTMLInputElement)) {
				field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
				field.dispatchEvent(new Event('input'));
			}
		});
	}
}
