// Of CodeMirror 5, Obsidian keeps a global on which plugins define and look up syntax modes. The host defines none.

const plainText = () => ({ token: (stream) => void stream.skipToEnd() });

const modes = { null: plainText };
const mimeModes = {};

function getMode(options, wanted) {
	const described = mimeModes[wanted] ?? wanted;
	const spec = typeof described === 'string' ? { name: described } : described;
	const name = spec?.name in modes ? spec.name : 'null';
	return Object.assign(modes[name](options, spec), { name });
}

function copyState(mode, state) {
	if (state === true) return state;
	if (mode.copyState) return mode.copyState(state);
	return Object.fromEntries(Object.entries(state).map(([key, old]) => [key, Array.isArray(old) ? [...old] : old]));
}

window.CodeMirror = {
	modes,
	mimeModes,
	helpers: {},
	getMode,
	copyState,
	startState: (mode, ...rest) => mode.startState?.(...rest) ?? true,
	defineMode(name, create) {
		modes[name] = create;
	},
	defineMIME(type, spec) {
		mimeModes[type] = spec;
	},
	registerHelper(kind, name, helper) {
		(window.CodeMirror.helpers[kind] ??= {})[name] = helper;
	},
};
