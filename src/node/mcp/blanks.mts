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
	// A todo's text may be the word "null", but a date never is, and nor are a text and a path at once.
	const spelled = values.filter(({ value }) => value === 'null');
	const spellsNull = spelled.length > 1 || spelled.some(({ parameter }) => !parameter.isWords);
	const isBlank = (value: unknown) =>
		value === null || value === '' || (spellsNull && value === 'null') || (Array.isArray(value) && !value.length);
	const isFiller = ({ parameter, value }: (typeof values)[number]) =>
		value === null ? !parameter.isRemovable : isBlank(value) && parameter !== parameters.expect;
	// An entry of `todos` takes what it lacks from the rest of the call, so a null there is not given either.
	const fillsBlanks = Array.isArray(given.todos) || values.some(isFiller);

	function cleanValue(parameter: ToolParameter, value: unknown): unknown {
		if (isBlank(value)) return value === null && !fillsBlanks ? 'none' : undefined;
		if (!('parameters' in parameter)) return value;
		if (Array.isArray(value))
			return value.map((each: unknown) => (isObject(each) ? clean(parameter.parameters, each) : each));
		if (!isObject(value)) return value;
		// `to: {}` is the end of the same note, but a `to` of nothing but blanks is no place.
		const cleaned = clean(parameter.parameters, value);
		return Object.keys(cleaned).length || !Object.keys(value).length ? cleaned : undefined;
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
