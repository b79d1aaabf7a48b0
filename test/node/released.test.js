// What was written against a release of the program keeps working. Each record was taken from that release's build.
import { describe, expect, test } from 'vitest';
import { readProgramSurface } from '../promises/program-surface.js';
import { RELEASES } from '../promises/releases.js';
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
