import { readFileSync } from 'node:fs';

/** What obsidian.d.ts exports, each name with its class's members, so that the page can name what it lacks. */
export function declaredApi() {
	const source = readFileSync(new URL('../../node_modules/obsidian/obsidian.d.ts', import.meta.url), 'utf8');
	const api = {};
	let members = null;
	for (const line of source.split(/\r?\n/)) {
		const [, kind, name] = /^export (?:abstract )?(class|function|const|let) (\w+)/.exec(line) ?? [];
		if (name) api[name] = [];
		if (name || line === '}') members = kind === 'class' ? api[name] : null;
		// Abstract, static and optional members do not match.
		const member = /^ {4}(?:protected |readonly |get )?(\w+)[(<:]/.exec(line)?.[1];
		if (member && member !== 'constructor') members?.push(member);
	}
	return api;
}
