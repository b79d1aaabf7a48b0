// What a plugin's `require` can reach.
import * as autocomplete from '@codemirror/autocomplete';
import * as collab from '@codemirror/collab';
import * as commands from '@codemirror/commands';
import * as language from '@codemirror/language';
import * as lint from '@codemirror/lint';
import * as search from '@codemirror/search';
import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import * as lezerCommon from '@lezer/common';
import * as lezerHighlight from '@lezer/highlight';
import * as lezerLr from '@lezer/lr';
import * as implemented from './obsidian.js';

/* global DECLARED_API */

function defineMissing(owner, key, name) {
	Object.defineProperty(owner, key, {
		configurable: true,
		get() {
			throw new Error(`The host does not implement ${name}.`);
		},
		set(value) {
			Object.defineProperty(this, key, { value, writable: true, configurable: true, enumerable: true });
		},
	});
}

const obsidian = { ...implemented };
for (const [name, members] of Object.entries(DECLARED_API)) {
	const prototype = obsidian[name]?.prototype;
	if (!(name in obsidian)) defineMissing(obsidian, name, name);
	for (const member of prototype ? members : [])
		if (!(member in prototype)) defineMissing(prototype, member, `${name}.${member}`);
}

const MODULES = new Map([
	['obsidian', obsidian],
	['@codemirror/autocomplete', autocomplete],
	['@codemirror/collab', collab],
	['@codemirror/commands', commands],
	['@codemirror/language', language],
	['@codemirror/lint', lint],
	['@codemirror/search', search],
	['@codemirror/state', state],
	['@codemirror/view', view],
	['@lezer/common', lezerCommon],
	['@lezer/highlight', lezerHighlight],
	['@lezer/lr', lezerLr],
]);

export function requireModule(name) {
	if (!MODULES.has(name)) throw new Error(`Cannot find module '${name}'`);
	return MODULES.get(name);
}
