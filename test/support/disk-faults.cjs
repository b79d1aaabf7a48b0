// Node loads this before the program. Each call that changes the disk is a step, counted from 1, and FAULT says what
// happens at one: { at, kind } with kill, interrupt, full, fail, or append, replace or save with `file` and `text`. With `at`
// as a function's name, it is the first call of that. With `lasts`, it goes on. { log } lists the notes that are opened.
// `windows` is for `windows-faults.cjs`.
const fs = require('node:fs');

const { at, kind, file, text, log, windows, lasts = kind === 'full' } = JSON.parse(process.env.FAULT);
if (windows) require('./windows-faults.cjs')(windows);
const real = { ...fs };
let step = 0;
let hasStruck = false;
let isInside = false;

const ACTS = {
	kill: () => process.kill(process.pid, 'SIGKILL'),
	interrupt: () => process.kill(process.pid, 'SIGINT'),
	append: () => real.appendFileSync(file, text),
	replace: () => real.writeFileSync(file, text),
	// An editor empties the file at once, and fills it while the program pauses.
	save() {
		const [opened, { wait }] = [real.openSync(file, 'w'), Atomics];
		Atomics.wait = () => {
			Atomics.wait = wait;
			real.writeSync(opened, text);
		};
	},
};

function strike(name, [target, data]) {
	if (kind === 'full' && name === 'rmSync') return;
	step++;
	const isDue = !hasStruck && (at === step || at === name);
	if (isDue) real.writeSync(2, 'fault\n');
	hasStruck ||= isDue;
	if (!isDue && !(hasStruck && lasts)) return;
	if (name === 'writeFileSync' && ['kill', 'full', 'fail'].includes(kind))
		real.writeSync(target, data.subarray(0, data.length >> 1));
	if (kind in ACTS) return ACTS[kind]();
	const code = kind === 'full' ? 'ENOSPC' : 'EIO';
	throw Object.assign(new Error(`${code}: ${name} '${target}'`), { code });
}

for (const name of ['openSync', 'writeFileSync', 'fsyncSync', 'renameSync', 'linkSync', 'mkdirSync', 'rmSync']) {
	fs[name] = (...args) => {
		if (isInside) return real[name](...args);
		isInside = true;
		try {
			if (log && name === 'openSync' && args[0].endsWith('.md')) real.appendFileSync(log, `${args[0]}\n`);
			if (name !== 'openSync' || args[1] === 'wx') strike(name, args);
			return real[name](...args);
		} finally {
			isInside = false;
		}
	};
}
