// Models and their clients fill the parameters that they have no use for, with "", null, "null" or [].
import { asRecord } from '../../core/util/as-record';
import type { Input, ToolParameter, ToolParameters } from './tool.mjs';

/** Gemini CLI adds this to every call, for its own use. */
const CLIENTS_KEY = 'wait_for_previous';

const isObject = (value: unknown): value is Input => typeof value === 'object' && !!value && !Array.isArray(value);

/** Returns each value of a call with its parameter, at any depth. */
function valuesIn(parameters: ToolParameters, input: unknown): { parameter: ToolParameter; value: unknown }[] {
	return Object.entries(parameters).flatMap(([name, parameter]) => {
		const value = asRecord(input)[name];
		const inner =
			'parameters' in parameter ? [value].flat().flatMap((each) => valuesIn(parameter.parameters, each)) : [];
		return value === undefined ? [] : [{ parameter, value }, ...inner];
	});
}

/** An empty `expect` is the text of an empty todo, but only where nothing else says which todo is meant. */
function needsExpect(parameters: ToolParameters, { section, todos, position, line, heading }: Input): boolean {
	if ('position' in parameters) return position !== undefined && (line !== undefined || heading === undefined);
	return 'line' in parameters && section === undefined && todos === undefined;
}

/** Returns a call's input without what only fills a blank. A null that is meant to remove something becomes `none`. */
export function withoutBlanks(parameters: ToolParameters, given: Input): Input {
	const values = valuesIn(parameters, given);
	// A todo's text may be the word "null", but a date never is.
	const spellsNull = values.some(({ parameter, value }) => value === 'null' && !parameter.isWords);
	const isNull = (value: unknown) => value === null || (spellsNull && value === 'null');
	const fillsBlanks = values.some(({ parameter, value }) => isNull(value) && !parameter.isRemovable);

	function cleanValue(parameter: ToolParameter, value: unknown): unknown {
		if (isNull(value)) return parameter.isRemovable && !fillsBlanks ? 'none' : undefined;
		if (value === '' || (Array.isArray(value) && !value.length)) return undefined;
		if (!('parameters' in parameter)) return value;
		const cleanInner = (each: unknown) => (isObject(each) ? clean(parameter.parameters, each) : each);
		return Array.isArray(value) ? value.map(cleanInner) : cleanInner(value);
	}

	function clean(known: ToolParameters, input: Input): Input {
		const entries = Object.entries(input).flatMap(([name, value]) => {
			const parameter = Object.hasOwn(known, name) ? known[name] : undefined;
			// An unknown name stays, to be refused: it might be a misspelt `dryRun`.
			const kept = parameter ? cleanValue(parameter, value) : value;
			return kept === undefined || name === CLIENTS_KEY ? [] : [[name, kept] as const];
		});
		const cleaned = Object.fromEntries(entries);
		return input.expect === '' && needsExpect(known, cleaned) ? { ...cleaned, expect: '' } : cleaned;
	}

	return clean(parameters, given);
}
