// The tests press Linux's keys on every system. The page is told its platform, which settles what Mod means. This file
// settles what the browser itself does with a key or a click.

/** Windows and macOS select words, keep a selection's anchor and open a menu in ways of their own. */
export const LINUX_EDITING_FLAG = `--blink-settings=${[
	'editingBehaviorType=2',
	'selectTrailingWhitespaceEnabled=false',
	'smartInsertDeleteEnabled=false',
	'showContextMenuOnMouseUp=false',
	// Only the last such flag counts, so this one repeats Playwright's, which give the page a mouse.
	'primaryHoverType=2',
	'availableHoverTypes=2',
	'primaryPointerType=4',
	'availablePointerTypes=4',
]}`;

const MOVES = {
	Home: 'MoveToBeginningOfLine',
	End: 'MoveToEndOfLine',
	PageUp: 'MovePageUp',
	PageDown: 'MovePageDown',
	'Control+Home': 'MoveToBeginningOfDocument',
	'Control+End': 'MoveToEndOfDocument',
	'Control+ArrowLeft': 'MoveWordLeft',
	'Control+ArrowRight': 'MoveWordRight',
	'Control+ArrowUp': 'MoveParagraphBackward',
	'Control+ArrowDown': 'MoveParagraphForward',
};

/** On Linux and Windows, Chromium runs these commands for a key that the page leaves alone. On macOS it does not. */
const COMMANDS = {
	...MOVES,
	...Object.fromEntries(
		Object.entries(MOVES).map(([chord, move]) => [chord.replace(/\w+$/, 'Shift+$&'), `${move}AndModifySelection`]),
	),
	'Control+Backspace': 'DeleteWordBackward',
	'Control+Delete': 'DeleteWordForward',
	'Shift+Delete': 'Cut',
	'Control+x': 'Cut',
	'Control+c': 'Copy',
	'Control+v': 'Paste',
	'Control+a': 'SelectAll',
	'Control+z': 'Undo',
	'Control+y': 'Redo',
	'Control+Shift+z': 'Redo',
	'Control+Shift+Z': 'Redo',
};

const MODIFIER_BITS = { Control: 2, Shift: 8 };
const KEY_CODES = {
	Backspace: 8,
	PageUp: 33,
	PageDown: 34,
	End: 35,
	Home: 36,
	ArrowLeft: 37,
	ArrowUp: 38,
	ArrowRight: 39,
	ArrowDown: 40,
	Delete: 46,
};

function codesOf(key) {
	if (key in KEY_CODES) return { key, code: key, windowsVirtualKeyCode: KEY_CODES[key] };
	const letter = key.toUpperCase();
	return { key, code: `Key${letter}`, windowsVirtualKeyCode: letter.charCodeAt(0) };
}

/** Resolves to a `keyboard.press` that sends Linux's command with a key, where Playwright would send that of macOS. */
export async function linuxPress(page) {
	const { keyboard } = page;
	const press = keyboard.press.bind(keyboard);
	const session = await page.context().newCDPSession(page);
	return async (chord) => {
		// Any other letter with Control does nothing on Linux, and may move the cursor or delete on macOS.
		if (!(chord in COMMANDS) && !/^Control\+(Shift\+)?[a-z]$/i.test(chord)) return press(chord);
		const held = chord.split('+');
		const event = { ...codesOf(held.pop()), modifiers: held.reduce((bits, name) => bits | MODIFIER_BITS[name], 0) };
		const commands = chord in COMMANDS ? [COMMANDS[chord]] : [];
		for (const name of held) await keyboard.down(name);
		await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...event, commands });
		await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
		for (const name of held.reverse()) await keyboard.up(name);
	};
}

/** On macOS a click with Control opens a menu, so tests click with `ControlOrMeta`. This runs in the page. */
export function takeMetaClickForControl() {
	const { ctrlKey, metaKey } = Object.getOwnPropertyDescriptors(MouseEvent.prototype);
	Object.defineProperties(MouseEvent.prototype, {
		ctrlKey: {
			get() {
				return ctrlKey.get.call(this) || metaKey.get.call(this);
			},
		},
		metaKey: { get: () => false },
	});
}
