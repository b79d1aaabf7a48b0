// This file shows how a command went, and gives its exit code.
import type { CliOutput } from '../../api/cli';
import { jsonText, printable, printableLines } from '../../core/export/export-row';
import { changesOf } from '../changes.mjs';
import { refusalFor } from '../refusals.mjs';
import type { Terminal } from './terminal.mjs';

export const EXIT = { done: 0, refused: 1, usage: 2, failed: 3 };

export function reportOutput(terminal: Terminal, output: CliOutput, showsChanges: boolean): number {
	const { text, warnings = [], writes = [], isPartial } = output;
	terminal.print(text);
	for (const { path, line, removed, added } of showsChanges ? changesOf(writes) : []) {
		const lines = [
			`@@ ${printable(path)}:${line}`,
			...removed.map((each) => `- ${each}`),
			...added.map((each) => `+ ${each}`),
		];
		terminal.print(printableLines(lines.join('\n')));
	}
	for (const warning of warnings) terminal.warn(warning);
	return isPartial ? EXIT.failed : EXIT.done;
}

export function reportError(terminal: Terminal, error: unknown, isJson: boolean): number {
	const refusal = refusalFor(error);
	const { reason, message, now = [] } = refusal;
	if (isJson) terminal.tell(jsonText(refusal));
	else {
		terminal.warn(message);
		for (const node of reason === 'no-heading' ? [] : now) {
			const mark = node.kind === 'heading' ? '#' : node.status === null ? '-' : `[${node.status}]`;
			terminal.tell(printable(`  line ${node.line}: ${mark} ${node.text}`));
		}
	}
	return reason === 'failed' ? EXIT.failed : reason === 'bad-request' ? EXIT.usage : EXIT.refused;
}
