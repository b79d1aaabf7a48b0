// Obsidian's additions to the DOM: the mocks' own, and live ones where windows are concerned.
import { setup } from 'obsidian-test-mocks/setup';

const EXTENDED = ['Node', 'Element', 'HTMLElement', 'SVGElement', 'Document', 'DocumentFragment', 'UIEvent'];

setup();

const migrationListeners = new WeakMap();

HTMLElement.prototype.onWindowMigrated = function (listener) {
	const listeners = migrationListeners.get(this) ?? new Set();
	migrationListeners.set(this, listeners.add(listener));
	return () => listeners.delete(listener);
};

/** As in Obsidian, the listener hears when the element comes to be shown, not when it is merely attached. */
HTMLElement.prototype.onNodeInserted = function (listener, once = false) {
	let wasShown = false;
	const observer = new ResizeObserver(() => {
		const hasAppeared = !wasShown && this.isShown();
		wasShown = this.isShown();
		if (hasAppeared && once) observer.disconnect();
		if (hasAppeared) listener();
	});
	observer.observe(this);
	return () => observer.disconnect();
};

function instanceOf(type) {
	return this instanceof type || this instanceof (this.win[type.name] ?? type);
}
Node.prototype.instanceOf = UIEvent.prototype.instanceOf = instanceOf;

Object.defineProperties(UIEvent.prototype, {
	win: {
		get() {
			return this.view ?? window;
		},
	},
	targetNode: {
		get() {
			return this.target?.nodeType ? this.target : null;
		},
	},
});

export function announceMigration(root) {
	for (const el of [root, ...root.querySelectorAll('*')])
		for (const listener of migrationListeners.get(el) ?? []) listener(root.win);
}

export function trackFocus(win) {
	for (const type of ['focus', 'pointerdown', 'keydown'])
		win.addEventListener(type, () => Object.assign(window, { activeWindow: win, activeDocument: win.document }), true);
}

/** A pop-out has prototypes of its own, which lack the additions. */
export function extendWindow(win) {
	for (const name of EXTENDED)
		for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(window[name].prototype)))
			if (!Object.hasOwn(win[name].prototype, key)) Object.defineProperty(win[name].prototype, key, descriptor);
	trackFocus(win);
}

trackFocus(window);
