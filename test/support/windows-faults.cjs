// Makes Node's file functions behave as they are reported to on Windows.
const fs = require('node:fs');

/** The first calls of a function whose paths end so fail with `code`. `meanwhile` adds a text to a file at the first. */
function hold({ call, ending, code, times, meanwhile }) {
	const real = fs[call];
	let count = 0;
	fs[call] = (...args) => {
		const isHeld = args.some((each) => typeof each === 'string' && each.endsWith(ending)) && count++ < times;
		if (!isHeld) return real(...args);
		if (meanwhile && count === 1) fs.appendFileSync(meanwhile.file, meanwhile.text);
		const error = Object.assign(new Error(`${code}: ${call} '${args[0]}'`), { code });
		if (call.endsWith('Sync')) throw error;
		setImmediate(args.at(-1), error);
	};
}

/** A listing takes each file and folder of a cloud drive for a link. */
function listAsLinks() {
	const real = fs.readdirSync;
	const asLink = ({ name }) => ({ name, isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true });
	fs.readdirSync = (path, options) => (options?.withFileTypes ? real(path, options).map(asLink) : real(path, options));
}

module.exports = ({ held, isCloud }) => {
	Object.defineProperty(process, 'platform', { value: 'win32' });
	if (held) hold(held);
	if (isCloud) listAsLinks();
};
