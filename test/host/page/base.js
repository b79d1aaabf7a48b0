import * as mocks from 'obsidian-test-mocks/obsidian';

// The mocks come in a proxy that throws on any unknown property. In Obsidian, a plugin may read those.
const UNPROXIED = Symbol.for('strictProxyTarget');

const LOADED_ALIAS = {
	get() {
		return this._loaded;
	},
	set(isLoaded) {
		this._loaded = isLoaded;
	},
};

export class Component extends mocks.Component {
	constructor() {
		super();
		// Plugins read, and even declare, the flag under Obsidian's private name.
		return Object.defineProperties(this[UNPROXIED], {
			_loaded: { value: false, writable: true, configurable: true },
			loaded__: LOADED_ALIAS,
		});
	}
}

export class Events extends mocks.Events {
	constructor() {
		super();
		return this[UNPROXIED];
	}

	asOriginalType__() {
		return this;
	}

	/** A listener that throws is reported, and the others still run. */
	trigger(name, ...data) {
		for (const { fn, ctx } of [...(this._[name] ?? [])]) {
			try {
				fn.apply(ctx, data);
			} catch (error) {
				reportError(error);
			}
		}
	}
}

/** Unlike the mock, the timer is not reset by default, and the latest arguments win. */
export function debounce(callback, timeout = 0, resetTimer = false) {
	let timer = null;
	let latest;
	const debounced = (...args) => {
		latest = args;
		if (resetTimer) debounced.cancel();
		timer ??= setTimeout(debounced.run, timeout);
		return debounced;
	};
	debounced.cancel = () => {
		clearTimeout(timer);
		timer = null;
		return debounced;
	};
	debounced.run = () => {
		if (timer === null) return undefined;
		debounced.cancel();
		return callback(...latest);
	};
	return debounced;
}

/** Holds an entry for each `nextTask` that has not resolved yet. */
export const pendingTasks = new Set();

/** Resolves in a later task, as real input and output does, without a timer's least delay. */
export function nextTask() {
	return new Promise((resolve) => {
		const { port1, port2 } = new MessageChannel();
		pendingTasks.add(resolve);
		port1.onmessage = () => {
			pendingTasks.delete(resolve);
			resolve(port1.close());
		};
		port2.postMessage(null);
	});
}
