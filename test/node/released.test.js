// What was written against a release of the program keeps working. Each record was taken from that release's build.
import { describe, expect, test } from 'vitest';
import { parametersIn, readProgramSurface } from '../promises/program-surface.js';
import { PROGRAM_RELEASES, RELEASES } from '../promises/releases.js';
import { Folder } from '../support/program.js';

describe.each(RELEASES.filter(([, { program }]) => program))('the release %s', (_, { notes, leastData, program }) => {
	test('has no command, flag, tool or parameter that is gone', async () => {
		const now = await readProgramSurface(await new Folder().connect());
		for (const [kind, names] of Object.entries(program.surface))
			expect(now[kind], kind).toEqual(expect.arrayContaining(names));
	});

	test('gets the same answers and the same notes from the same calls', async () => {
		const folder = new Folder(notes, { 'plugins/todo-outliner/data.json': leastData });
		const client = await folder.connect();
		// A tool's answer may have more than the record, such as today's date.
		for (const { surface, name, request, answer } of program.calls)
			if (surface === 'mcp') expect(await client.call(name, request), name).toMatchObject(answer);
			else expect(await folder.print(name, request), name).toBe(answer);
		expect(folder.files).toEqual(program.notesAfter);
	});
});

describe.each(PROGRAM_RELEASES)('the program of release %s', (_, { tools, notes, calls, runs, notesAfter }) => {
	test('has no parameter that has another type, has lost a choice or is required now', async () => {
		const listed = (await (await new Folder().connect()).listTools()).tools;
		for (const [tool, parameters] of Object.entries(tools)) {
			const now = parametersIn(listed.find(({ name }) => name === tool).inputSchema);
			for (const [name, { type, choices }] of Object.entries(parameters))
				expect(now[name], `${tool} ${name}`).toMatchObject({ type, choices: expect.arrayContaining(choices) });
			const newlyRequired = Object.keys(now).filter((name) => now[name].isRequired && !parameters[name]?.isRequired);
			expect(newlyRequired, tool).toEqual([]);
		}
	});

	test.each(['stdio', 'http'])('gets the same answers, refusals and exit codes, over %s', async (transport) => {
		const folder = new Folder(notes);
		const { call } = await folder.connect({ transport });
		for (const { name, request, answer } of calls)
			expect(await call(name, request), JSON.stringify(request)).toMatchObject(answer);
		for (const { args, code, out } of runs)
			expect(await folder.run(args[0], args.slice(1)), args.join(' ')).toMatchObject({ code, out });
		expect(folder.files).toEqual(notesAfter);
	});
});
