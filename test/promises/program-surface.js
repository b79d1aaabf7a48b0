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
