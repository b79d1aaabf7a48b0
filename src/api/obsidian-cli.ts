// This file fits the commands to Obsidian's command line, which has its own ways with flags and with errors.
import { jsonText, printable } from '../core/export/export-row';
import { cliCommands, type CliCommand, type Flag } from './cli';
import type { CliData, CliVault } from './cli-parameters';
import type { Requests } from './operations';
import { refusalOf } from './requests';

interface ObsidianCommand {
	description: string;
	flags: Record<string, Flag>;
	run(this: void, params: CliData): Promise<string>;
}

/** Obsidian drops a flag with dashes unless it is declared. */
const DASHED_DRY_RUNS = Object.fromEntries(
	['--dry-run', '--dryrun', '--dryRun', '--dry_run'].map((name) => [name, { description: 'The same as dry-run' }]),
);

/** People write flags with dashes, as other programs want them. */
const plainName = (name: string) => name.replace(/^[-–—]+/, '');

/** Obsidian reads `--format json` as two switches, so a name with dashes counts only if it has a value. */
function readParams(given: CliData): CliData {
	const entries = Object.entries(given).map(([name, value]) => [plainName(name), value] as const);
	// Any spelling counts, since a dry run that is not seen as one would write.
	const isDry = entries.some(([name, value]) => /^dry[-_]?run$/i.test(name) && value !== 'false');
	return { ...Object.fromEntries(entries.filter(([, value]) => value !== 'true')), ...given, 'dry-run': `${isDry}` };
}

/** Obsidian exits with 0 even after an error, so a script that asks for JSON gets a refusal as JSON too. */
function fitted({ description, flags, usualFormat = 'text', run }: CliCommand): ObsidianCommand {
	const answer = async (given: CliData) => {
		const params = readParams(given);
		try {
			const { text, warnings = [] } = await run(params);
			// Output and warnings share one stream here, so only plain text can have both.
			return [text, ...((params.format ?? usualFormat) === 'text' ? warnings.map(printable) : [])].join('\n');
		} catch (error) {
			const refusal = refusalOf(error);
			if (params.format === 'json') return jsonText(refusal);
			throw new Error(printable(refusal.message), { cause: error });
		}
	};
	return { description, flags: { ...flags, ...('dry-run' in flags && DASHED_DRY_RUNS) }, run: answer };
}

export function obsidianCommands(vault: CliVault, requests: Requests): Record<string, ObsidianCommand> {
	return Object.fromEntries(
		Object.entries(cliCommands(vault, requests)).map(([name, command]) => [name, fitted(command)]),
	);
}
