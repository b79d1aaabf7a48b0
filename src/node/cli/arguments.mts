import { parseArgs } from 'node:util';
import type { Flag } from '../../api/cli';
import type { CliData } from '../../api/cli-parameters';
import { dashed } from '../../api/parameters';
import { RequestError } from '../../api/requests';

export type Flags = Readonly<Record<string, Flag & { isRepeatable?: boolean }>>;

export interface Arguments {
	/** These are the words that are no flags. The first is the command. */
	words: string[];
	flags: { name: string; typed: string; value?: string; isInline: boolean }[];
}

/** A value such as `- [ ] a` starts with a dash too, but not with a name. */
const LOOKS_LIKE_FLAG = /^(?:--[a-z]|-[a-z]$)/i;

export const usageError = (message: string): RequestError => new RequestError('bad-request', message);

export const withDashes = (flags: Flags): Flags =>
	Object.fromEntries(Object.entries(flags).map(([name, flag]) => [dashed(name), flag]));

/** A flag may also be spelled as the API spells it, such as `--doneFrom`. */
const camelCased = (name: string) => name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** Splits the arguments. `known` must have the flags of every command, since they may stand before it. */
export function splitArguments(args: readonly string[], known: Flags): Arguments {
	const types = Object.entries(known).flatMap(([name, { value }]) =>
		[name, camelCased(name)].map((each) => [each, { type: value ? 'string' : 'boolean' }] as const),
	);
	const options = { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } } as const;
	const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
	return {
		words: tokens.flatMap((token) => (token.kind === 'positional' ? token.value : [])),
		flags: tokens.flatMap((token) =>
			token.kind === 'option'
				? { name: dashed(token.name), typed: token.rawName, value: token.value, isInline: token.inlineValue ?? false }
				: [],
		),
	};
}

/** Returns the flags that are given once. Whatever the command does not take is an error, since it might be a dry run. */
export function checkArguments({ words: [command, word], flags }: Arguments, allowed: Flags): CliData {
	const params: Record<string, string> = {};
	for (const { name, typed, value, isInline } of flags) {
		const flag = Object.hasOwn(allowed, name) ? allowed[name] : undefined;
		if (!flag) throw usageError(`${command} has no flag ${typed}. See todo-outliner ${command} --help.`);
		if (!flag.value && value !== undefined) throw usageError(`${typed} takes no value.`);
		if (flag.value && (value === undefined || (!isInline && LOOKS_LIKE_FLAG.test(value))))
			throw usageError(`${typed} needs a value. If that starts with a dash, write ${typed}=VALUE.`);
		if (flag.isRepeatable) continue;
		if (flag.value && name in params) throw usageError(`${typed} is given twice.`);
		params[name] = value ?? 'true';
	}
	if (word !== undefined)
		throw usageError(`Every value needs a flag, and quotes if it has spaces. See todo-outliner ${command} --help.`);
	return params;
}

export const valuesOf = ({ flags }: Arguments, wanted: string): string[] =>
	flags.flatMap(({ name, value }) => (name === wanted ? (value ?? []) : []));
