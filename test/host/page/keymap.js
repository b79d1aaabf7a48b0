import { Platform } from './platform.js';

const MODIFIER_FLAGS = { Alt: 'altKey', Ctrl: 'ctrlKey', Meta: 'metaKey', Shift: 'shiftKey' };

const resolve = (modifier) => (modifier === 'Mod' ? (Platform.isMacOS ? 'Meta' : 'Ctrl') : modifier);
const compile = (modifiers) => [...new Set(modifiers.map(resolve))].sort().join(',');

function contextOf(event) {
	const modifiers = compile(Object.keys(MODIFIER_FLAGS).filter((name) => event[MODIFIER_FLAGS[name]]));
	return { modifiers, key: event.key, vkey: event.code.replace(/^(Key|Digit)/, '') };
}

export function isMatch({ modifiers, key }, context) {
	const isKey = key === null || key === context.vkey || key.toLowerCase() === context.key.toLowerCase();
	return isKey && (modifiers === null || compile(modifiers) === context.modifiers);
}

export class Scope {
	keys = [];

	constructor(parent) {
		this.parent = parent;
	}

	register(modifiers, key, func) {
		const handler = { scope: this, modifiers, key, func };
		this.keys.push(handler);
		return handler;
	}

	unregister(handler) {
		this.keys.remove(handler);
	}

	/** Only a catch-all that returns nothing lets a matched key go on to the parent. */
	handleKey(event, context) {
		for (const handler of this.keys.filter((each) => isMatch(each, context))) {
			const result = handler.func(event, context);
			if (result !== undefined || handler.key !== null || handler.modifiers !== null) return result;
		}
		return this.parent?.handleKey(event, context);
	}
}

export class Keymap {
	#pushed = [];

	/** `baseScope` gives the scope that has the keys while no modal or menu is open. */
	constructor(baseScope) {
		this.baseScope = baseScope;
	}

	/** Keys are taken in the capture phase, before CodeMirror and any listener in the page. */
	listen(win) {
		const onKey = (event) => {
			if ((this.#pushed.at(-1) ?? this.baseScope()).handleKey(event, contextOf(event)) !== false) return;
			event.preventDefault();
			event.stopPropagation();
		};
		win.addEventListener('keydown', onKey, true);
	}

	pushScope(scope) {
		this.#pushed.push(scope);
	}

	popScope(scope) {
		this.#pushed.remove(scope);
	}

	static isModifier(event, modifier) {
		return event[MODIFIER_FLAGS[resolve(modifier)]];
	}

	static isModEvent(event) {
		if (event?.button === 1) return 'tab';
		if (!event || !Keymap.isModifier(event, 'Mod')) return false;
		return event.altKey ? (event.shiftKey ? 'window' : 'split') : 'tab';
	}
}
