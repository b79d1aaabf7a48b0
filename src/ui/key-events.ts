import { Platform, type Hotkey } from 'obsidian';

/** Returns a key's name. A digit key, or a letter key that types no Latin letter, is named by its place. */
function keyOf({ key, code }: KeyboardEvent): string {
	const printed = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
	return key.length === 1 && (key > '~' || /^\d$/.test(printed ?? '')) ? (printed ?? key) : key;
}

export function matchesHotkey(event: KeyboardEvent, { modifiers, key }: Hotkey): boolean {
	const wanted = new Set(modifiers.map((name) => (name === 'Mod' ? (Platform.isMacOS ? 'Meta' : 'Ctrl') : name)));
	return (
		[event.key, keyOf(event)].some((name) => name.toLowerCase() === key.toLowerCase()) &&
		event.ctrlKey === wanted.has('Ctrl') &&
		event.metaKey === wanted.has('Meta') &&
		event.altKey === wanted.has('Alt') &&
		event.shiftKey === wanted.has('Shift')
	);
}

/** Returns whether an event matches a key in CodeMirror's notation, such as `Mod-Shift-z`. */
export function isKey(event: KeyboardEvent, notation: string): boolean {
	const modifiers = notation.split('-');
	const key = modifiers.pop() ?? '';
	return matchesHotkey(event, { modifiers: modifiers as Hotkey['modifiers'], key });
}

export function lookUpKey<T>(event: KeyboardEvent, bindings: Readonly<Record<string, T>>): T | undefined {
	return Object.entries(bindings).find(([notation]) => isKey(event, notation))?.[1];
}

/** Safari ends a composition before it reports the key that ended it, which it marks with code 229. */
export function isComposing(event: KeyboardEvent): boolean {
	return event.isComposing || (event as { keyCode: number }).keyCode === 229;
}

/** Shift does not count. */
export const hasModifier = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => ctrlKey || metaKey || altKey;

/** AltGr counts as Ctrl and Alt together. */
export function isCharacter(event: KeyboardEvent): boolean {
	const { key, metaKey, ctrlKey, altKey } = event;
	return [...key].length === 1 && !metaKey && ctrlKey === event.getModifierState('AltGraph') && (ctrlKey || !altKey);
}
