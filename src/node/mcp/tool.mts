import type { CallToolResult, McpServer, ServerContext } from '@modelcontextprotocol/server';
import type * as z from 'zod';
import type { Parameter } from '../../api/parameters';
import { RequestError } from '../../api/requests';
import { printableJson } from '../../core/export/export-row';
import { refusalFor } from '../refusals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { withoutBlanks } from './blanks.mjs';
import { MAX_REQUEST_SIZE, TOO_LARGE, cutShort, leading, leadingWarnings } from './bounds.mjs';
import { checkedInput, inputSchemaOf, outputSchemaOf } from './schemas.mjs';

export type Input = Readonly<Record<string, unknown>>;
export type Result = Record<string, unknown>;

/** Such a parameter is an object with parameters of its own, or a list of them. */
export interface Nested extends Omit<Parameter, 'kind'> {
	kind: 'object' | 'list';
	parameters: ToolParameters;
}

export type ToolParameter = Parameter | Nested;
export type ToolParameters = Readonly<Record<string, ToolParameter>>;

export interface Tool {
	name: string;
	title: string;
	description: string;
	effect: 'reads' | 'adds' | 'changes';
	parameters: ToolParameters;
	/** The schema does not require these, since a call can give them in more than one way. */
	needs?: readonly string[];
	result: z.ZodRawShape;
	run(this: void, input: Input): Promise<Result>;
}

export function addTools(server: McpServer, vault: FolderVault, tools: readonly Tool[]): void {
	for (const tool of tools) {
		const { name, title, description, effect, parameters, result } = tool;
		// The same call may complete a todo's next occurrence, which can have the same text and line.
		const annotations = {
			readOnlyHint: effect === 'reads',
			destructiveHint: effect === 'changes',
			idempotentHint: effect === 'reads',
			openWorldHint: false,
		};
		const schemas = { inputSchema: inputSchemaOf(parameters), outputSchema: outputSchemaOf(result) };
		server.registerTool(name, { title, description, ...schemas, annotations }, (given: Input, context: ServerContext) =>
			call(vault, tool, given, context.mcpReq.signal),
		);
	}
}

/** A refusal is a result, so that the assistant can read it and try again. */
async function call(vault: FolderVault, tool: Tool, given: Input, signal: AbortSignal): Promise<CallToolResult> {
	const answer = await answerTo(vault, tool, given, signal).catch((error: unknown): Result => refusal(tool, error));
	const text = printableJson(JSON.stringify(answer));
	return { content: [{ type: 'text', text }], structuredContent: answer, isError: !answer.ok };
}

async function answerTo(vault: FolderVault, tool: Tool, given: Input, signal: AbortSignal): Promise<Result> {
	if (Buffer.byteLength(JSON.stringify(given)) > MAX_REQUEST_SIZE) throw new RequestError('bad-request', TOO_LARGE);
	const input = checkedInput(tool.parameters, withoutBlanks(tool.parameters, given));
	return vault.request(tool.effect !== 'reads' && !input.dryRun, async () => {
		// The call may have been cancelled while it waited for its turn.
		if (signal.aborted) throw new Error('The call was cancelled. Nothing was changed.');
		const result = await tool.run(input);
		const warnings = [...new Set([...((result.warnings ?? []) as string[]), ...vault.warnings])];
		return { ok: true, ...result, ...(warnings.length > 0 && { warnings: leadingWarnings(warnings) }) };
	});
}

function refusal(tool: Tool, error: unknown): Result {
	const { now, message, ...refused } = refusalFor(error);
	const parameter = error instanceof RequestError ? error.parameter : undefined;
	// A model that thinks it must give every parameter would otherwise only try another value.
	const hint = parameter && isOptional(tool.parameters, parameter) && !tool.needs?.includes(parameter);
	return {
		...refused,
		message: hint ? `${cutShort(message)} "${parameter}" may be left out.` : cutShort(message),
		...(now && { now: leading(now) }),
	};
}

function isOptional(parameters: ToolParameters, name: string): boolean {
	if (Object.hasOwn(parameters, name)) return !parameters[name]?.isRequired;
	return Object.values(parameters).some((each) => 'parameters' in each && isOptional(each.parameters, name));
}
