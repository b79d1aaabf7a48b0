import { runProgram } from '../support/program.js';

/** The names that scripts and assistants are written against: each command's flags, and each tool's parameters. */
export async function readProgramSurface(client) {
	const helpOf = async (...command) => (await runProgram([...command, '--help'])).out;
	const flags = [];
	for (const command of (await helpOf()).match(/(?<=^ {2})[a-z][a-z-]+/gm))
		flags.push(...(await helpOf(command)).match(/(?<=^ {2})--[a-z-]+/gm).map((flag) => `${command} ${flag}`));
	const { tools } = await client.listTools();
	const parametersOf = ({ name, inputSchema }) =>
		Object.keys(inputSchema.properties ?? {}).map((key) => `${name} ${key}`);
	return { flags, tools: tools.flatMap((tool) => [tool.name, ...parametersOf(tool)]) };
}

/** Returns each parameter of a tool's input at any depth, by its path, with its type, its choices and whether it is required. */
export function parametersIn({ properties = {}, required = [] }, prefix = '') {
	const entries = Object.entries(properties).flatMap(([name, schema]) => {
		// Null was once part of the type. It is still taken, as the recorded calls show.
		const { type, enum: choices = [] } = schema.anyOf?.[0] ?? schema;
		const own = [prefix + name, { type: [type].flat()[0], choices, isRequired: required.includes(name) }];
		return [own, ...Object.entries(parametersIn(schema, `${prefix}${name}.`))];
	});
	return Object.fromEntries(entries);
}
