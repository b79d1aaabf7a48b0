import { DRY_RUN, cliCommands } from '../../api/cli';
import { isDry } from '../../api/cli-parameters';
import { onStopSignals } from '../signals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { VERSION } from '../version.mjs';
import { checkArguments, splitArguments, usageError, withDashes, type Arguments, type Flags } from './arguments.mjs';
import { bulkCommands, type ProgramCommand } from './bulk-commands.mjs';
import { dueCommand } from './due-command.mjs';
import { commandHelp, programHelp, type Described } from './help.mjs';
import { VAULT_FLAGS, openVault, unopenedVault } from './open-vault.mjs';
import { EXIT, reportError, reportOutput } from './report.mjs';
import { Terminal } from './terminal.mjs';

const COMMON: Flags = {
	...VAULT_FLAGS,
	help: { description: 'Show help' },
	version: { description: 'Show the version' },
};

const MCP: Described = {
	description: 'Serve the vault to an AI assistant, over stdio',
	flags: {
		http: { value: '<port>', description: 'Serve HTTP on 127.0.0.1 instead, with the token in TODO_OUTLINER_TOKEN' },
	},
};

/** Reads the arguments, and runs one command. */
export class Program {
	private readonly terminal = new Terminal();
	private readonly described: ReadonlyMap<string, Described>;
	private readonly args: Arguments;
	private isStopped = false;

	constructor(argv: readonly string[]) {
		const commands = Object.entries({ ...this.commandsOver(unopenedVault(this.terminal)), mcp: MCP });
		this.described = new Map(commands.map(([name, each]) => [name, { ...each, flags: withDashes(each.flags) }]));
		const known = [...this.described.values()].reduce((all, { flags }) => ({ ...all, ...flags }), COMMON);
		this.args = splitArguments(argv, known);
	}

	/** Resolves to the exit code. */
	async run(): Promise<number> {
		try {
			const information = this.information();
			if (information === null) return await this.runCommand(this.args.words[0] ?? '');
			this.terminal.print(information);
			return EXIT.done;
		} catch (error) {
			const isJson = this.args.flags.some(({ name, value }) => name === 'format' && value === 'json');
			return reportError(this.terminal, error, isJson);
		}
	}

	private commandsOver(vault: FolderVault): Record<string, ProgramCommand> {
		const bulk = bulkCommands(vault, this.terminal, () => this.isStopped);
		return { due: dueCommand(vault), ...cliCommands(vault.api, vault.requests), ...bulk };
	}

	/** Returns the help or the version, if one of them is asked for. */
	private information(): string | null {
		const { words, flags } = this.args;
		const has = (wanted: string) => flags.some(({ name }) => name === wanted);
		const [name = ''] = words[0] === 'help' ? words.slice(1) : words;
		const command = this.described.get(name);
		if (has('help') || words[0] === 'help' || (!words.length && !flags.length))
			return command ? commandHelp(name, command, COMMON) : programHelp(this.described, COMMON);
		return has('version') ? VERSION : null;
	}

	private async runCommand(name: string): Promise<number> {
		const { args, terminal, described } = this;
		const flags = described.get(name)?.flags;
		if (!flags) throw usageError(`Give one of the commands ${[...described.keys()].join(', ')}.`);
		const isServer = name === 'mcp';
		const params = checkArguments(args, { ...COMMON, ...flags, ...(!isServer && DRY_RUN) });
		const writes = 'dry-run' in flags && !isDry(params) && (name !== 'export' || 'to' in params);
		const mayWriteAnywhere = isServer || (writes && !params.path && !params.file);
		const vault = openVault(args, params, { reporter: terminal, isServer, mayWriteAnywhere });
		const command = this.commandsOver(vault)[name];
		if (!command) {
			terminal.showsProgress = false;
			await (await import('../mcp/serve.mjs')).serve(vault, params.http, terminal);
			return EXIT.done;
		}
		const { confirm } = command;
		if (writes && confirm && !(await vault.request(false, () => confirm(params)))) {
			terminal.warn('Nothing was changed.');
			return EXIT.refused;
		}
		const output = await vault.request(writes, () => {
			if (writes) onStopSignals(() => (this.isStopped = true));
			return command.run(params);
		});
		// No command can be undone, so a removal shows all that it took.
		const showsChanges = (params.format ?? 'text') === 'text' && (name === 'remove' || isDry(params));
		return reportOutput(terminal, output, showsChanges);
	}
}
