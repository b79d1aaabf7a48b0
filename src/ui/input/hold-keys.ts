import { Scope, type App } from 'obsidian';
import { isComposing, isKey } from '../key-events';
import { swallow } from '../swallow';

/**
 * Hands each real key and paste to `hold` until some work is over, wherever the focus is. Only a scope hears a key
 * before Obsidian's hotkeys and dialogs do.
 */
export async function holdKeys(
	app: App,
	work: Promise<unknown>,
	hold: (event: KeyboardEvent | ClipboardEvent) => void,
): Promise<void> {
	const win = activeWindow;
	const scope = new Scope(app.scope);
	scope.register(null, null, (event) => {
		// The key for pasting must go on, since only its paste event brings the content.
		if (isComposing(event) || isKey(event, 'Mod-v')) return undefined;
		hold(event);
		return false;
	});
	const onPaste = (event: ClipboardEvent) => {
		if (event.defaultPrevented) return;
		swallow(event);
		hold(event);
	};
	app.keymap.pushScope(scope);
	win.addEventListener('paste', onPaste, true);
	await work.finally(() => {
		app.keymap.popScope(scope);
		win.removeEventListener('paste', onPaste, true);
	});
}
