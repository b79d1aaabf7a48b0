#!/usr/bin/env node
import { Program } from './cli/program.mjs';
import { EXIT } from './cli/report.mjs';

// A reader such as `head` may leave early.
for (const stream of [process.stdout, process.stderr])
	stream.on('error', (error: NodeJS.ErrnoException) => {
		if (error.code !== 'EPIPE') process.exitCode = EXIT.failed;
	});

void new Program(process.argv.slice(2)).run().then((code) => (process.exitCode ||= code));
