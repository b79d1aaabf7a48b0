import type { Flags } from './arguments.mjs';

export interface Described {
	description: string;
	flags: Flags;
}

const WIDTH = 100;
const MAX_NAME_WIDTH = 26;

const EXAMPLES: Readonly<Record<string, string>> = {
	list: '--status open --tag urgent',
	due: '--until today',
	outline: '--file House',
	add: '--text "Call the plumber" --due fri',
	done: '--file House --expect "Bleed the radiators"',
	edit: '--path House.md --line 3 --expect "Paint" --text "Paint the door"',
	'set-dates': '--file House --expect "Paint" --due "in 2 weeks" --priority high',
	move: '--file House --expect "Insulate the loft" --to Later --heading "Home > Winter"',
	remove: '--file House --expect "Paint" --dry-run',
	export: '--folder Projects --format html > todos.html',
	'carry-over': '--dry-run',
	archive: '--folder Projects --to Archive --dry-run',
	mcp: '--vault ~/Notes --allow-write Projects',
};

function wrap(text: string, width: number): string[] {
	return text.match(new RegExp(String.raw`\S(?:.{0,${width - 1}}(?=\s|$)|\S*)`, 'g')) ?? [];
}

function table(rows: readonly (readonly [string, string])[]): string {
	const width = Math.max(...rows.map(([{ length }]) => (length > MAX_NAME_WIDTH ? 0 : length))) + 4;
	const margin = `\n${' '.repeat(width)}`;
	const line = ([name, text]: readonly [string, string]) =>
		(name.length > MAX_NAME_WIDTH ? `  ${name}${margin}` : `  ${name}`.padEnd(width)) +
		wrap(text, WIDTH - width).join(margin);
	return rows.map(line).join('\n');
}

const flagTable = (flags: Flags) =>
	table(
		Object.entries(flags).map(([name, { value, description }]) => [`--${name} ${value ?? ''}`.trim(), description]),
	);

export function programHelp(commands: ReadonlyMap<string, Described>, common: Flags): string {
	return [
		'List and change the todos of an Obsidian vault, with Obsidian open or closed.',
		'Usage: todo-outliner COMMAND [FLAGS]\n       todo-outliner COMMAND --help',
		`Commands:\n${table([...commands].map(([name, { description }]) => [name, description]))}`,
		`Flags of every command:\n${flagTable(common)}`,
		'Exit codes: 0 done, 1 refused and nothing changed, 2 wrong usage, 3 failed or done only in part.',
	].join('\n\n');
}

export function commandHelp(name: string, { description, flags }: Described, common: Flags): string {
	return [
		`${description}.`,
		`Usage: todo-outliner ${name} [FLAGS]`,
		`Flags:\n${flagTable(flags)}`,
		`Flags of every command:\n${flagTable(common)}`,
		`Example:\n  todo-outliner ${name} ${EXAMPLES[name] ?? ''}`,
	].join('\n\n');
}
