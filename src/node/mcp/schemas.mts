// The tools' input comes from the tables of the API's parameters. Their output has the API's types.
import type { StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { RequestError } from '../../api/requests';
import type { Priority, Todo } from '../../api/todo-outliner';
import { PRIORITY_SIGNS } from '../../core/inline/field';
import type { Change } from '../changes.mjs';
import type { Input, ToolParameter, ToolParameters } from './tool.mjs';

export const MAX_TODOS = 100;

export const ofEntry = (index: number, message: string): string => `Entry ${index + 1} of "todos": ${message}`;

function typeOf(parameter: ToolParameter): z.ZodType {
	const { kind, choices, isRemovable } = parameter;
	if ('parameters' in parameter) {
		const object = objectOf(parameter.parameters);
		const error = `a list of at most ${MAX_TODOS} objects`;
		return kind === 'list' ? z.array(object, error).max(MAX_TODOS, error) : object;
	}
	if (kind === 'switch') return z.boolean('true or false');
	if (kind !== 'text') return z.int('a whole number from 1 up').min(1, 'a whole number from 1 up');
	const values = choices && (isRemovable ? [...choices, 'none'] : choices);
	return values ? z.enum(values, `one of ${values.join(', ')}`) : z.string('text that is not empty');
}

function schemaOf(parameter: ToolParameter): z.ZodType {
	const { description, isRequired, isRemovable } = parameter;
	const type = typeOf(parameter);
	const described = description ? type.describe(isRemovable ? `${description}. "none" removes it` : description) : type;
	return isRequired ? described : described.optional();
}

function objectOf(parameters: ToolParameters) {
	const shape = Object.entries(parameters).map(([name, parameter]) => [name, schemaOf(parameter)] as const);
	return z.strictObject(Object.fromEntries(shape), `an object, which may have ${Object.keys(parameters).join(', ')}`);
}

/** Throws for the first parameter that is unknown, missing or of another type. */
export function checkedInput(parameters: ToolParameters, input: Input): Input {
	const [issue] = objectOf(parameters).safeParse(input).error?.issues ?? [];
	if (!issue) return input;
	const index = issue.path.find((key) => typeof key === 'number');
	const name = issue.path.slice(index === undefined ? 0 : 2).join('.');
	const advice = `Give ${name ? `"${name}"` : 'the arguments'} as ${issue.message}.`;
	const unknown = issue.code === 'unrecognized_keys' ? `There is no parameter "${issue.keys.join('", "')}". ` : '';
	const error = new RequestError(
		'bad-request',
		index === undefined ? unknown + advice : ofEntry(index, unknown + advice),
	);
	throw unknown || !name ? error : error.about(String(issue.path.at(-1)));
}

/** Leaves out what tells an assistant nothing, since it reads every schema in every chat. */
function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output'): Record<string, unknown> {
	const json = z.toJSONSchema(schema, {
		override({ jsonSchema }) {
			if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
			if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
			if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
		},
	});
	delete json.$schema;
	return json;
}

function standard(schema: z.ZodType, io: 'input' | 'output', validator: z.ZodType): StandardSchemaWithJSON<Input> {
	const json = () => jsonSchemaOf(schema, io);
	const own = validator['~standard'] as StandardSchemaWithJSON<Input>['~standard'];
	return { '~standard': { ...own, jsonSchema: { input: json, output: json } } };
}

/** The server's library only lists this. It lets any input pass, so that blanks are dropped before `checkedInput`. */
export const inputSchemaOf = (parameters: ToolParameters) => standard(objectOf(parameters), 'input', z.unknown());

/** Clients check a refusal against the schema too, so one object serves for both. */
export function outputSchemaOf(result: z.ZodRawShape) {
	const common = { warnings: z.array(z.string()), reason: z.string(), message: z.string(), now: z.array(z.object({})) };
	const schema = z.object({ ok: z.boolean(), ...z.object({ ...result, ...common }).partial().shape });
	return standard(schema, 'output', schema);
}

const node = { line: z.int(), parent: z.int().nullable().describe('Line of the enclosing node'), text: z.string() };
const day = z.string().optional();

export const TODO = z.object({
	path: z.string(),
	...node,
	wholeText: z.string().optional().describe('With wrapped lines and without comments, if that differs from text'),
	notes: z.string().optional(),
	status: z.string(),
	heading: z.string().nullable().describe('The nearest heading above'),
	day,
	due: day,
	scheduled: day,
	start: day,
	completion: day,
	created: day,
	cancelled: day,
	priority: z.enum(Object.keys(PRIORITY_SIGNS) as Priority[]).optional(),
	repeat: z.string().optional(),
}) satisfies z.ZodType<Todo>;

/** Only the list's schema spells out all that a todo has. */
export const SUBJECT = z.object({ path: z.string(), line: z.int(), text: z.string() });

export const NODE = z.object({
	kind: z.enum(['heading', 'item']),
	...node,
	status: z.string().nullable().optional().describe('Null for an item without a checkbox'),
	level: z.int().optional(),
	headingPath: z.string().optional().describe('Names just this heading'),
});

const lines = z.array(z.string());

export const CHANGED = {
	dryRun: z.boolean(),
	changes: z.array(
		z.object({ path: z.string(), line: z.int(), removed: lines, added: lines }) satisfies z.ZodType<Change>,
	),
	moreChanges: z.int(),
};

export const PAGE = { total: z.int(), nextCursor: z.string() };

export const SKIPPED = { skipped: z.array(z.object({ path: z.string(), message: z.string() })) };
