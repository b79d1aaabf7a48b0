import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { CliData } from '../../api/cli-parameters';
import { readPath } from '../../api/requests';
import { Access } from '../disk/access.mjs';
import { VAULT_VARIABLE, findVault } from '../vault/find-vault.mjs';
import { FolderVault, type Reporter } from '../vault/folder-vault.mjs';
import { readLocale } from '../vault/languages.mjs';
import { usageError, valuesOf, type Arguments, type Flags } from './arguments.mjs';

const CONFIG_FOLDER = '.obsidian';

export const VAULT_FLAGS: Flags = {
	vault: { value: '<folder>', description: `The vault. By default ${VAULT_VARIABLE}, or the vault that you are in` },
	'read-only': { description: 'Refuse every write' },
	'allow-read': {
		value: '<folder>',
		description: 'Read notes in this folder only. May be repeated',
		isRepeatable: true,
	},
	'allow-write': { value: '<folder>', description: 'Write only in this folder. May be repeated', isRepeatable: true },
	locale: {
		value: '<code>',
		description: "Obsidian's language, such as de or zh-TW, for a new daily note. By default that of the latest ones",
	},
	'config-folder': { value: '<name>', description: `The vault's folder of settings, if it is not ${CONFIG_FOLDER}` },
};

/** A vault touches no file before its first request. This one only lends the commands' flags, which find the real one. */
export const unopenedVault = (reporter: Reporter): FolderVault =>
	new FolderVault({ root: '', configFolder: CONFIG_FOLDER, access: new Access(), reporter });

interface Use {
	reporter: Reporter;
	isServer: boolean;
	/** Such a command must not take just any folder for a vault. */
	mayWriteAnywhere: boolean;
}

export function openVault(
	args: Arguments,
	params: CliData,
	{ reporter, isServer, mayWriteAnywhere }: Use,
): FolderVault {
	const configFolder = params['config-folder'] ?? CONFIG_FOLDER;
	if (!/^\.[^./\\][^/\\]*$/.test(configFolder)) throw usageError('Give --config-folder a name that starts with a dot.');
	const { root, isGuess } = findVault(params.vault, configFolder);
	if (isGuess && mayWriteAnywhere)
		throw usageError(
			`This folder is not inside a vault. Set ${VAULT_VARIABLE}, or give --vault ("--vault ." for this folder).`,
		);
	if ('config-folder' in params && !existsSync(join(root, configFolder)))
		throw usageError(`The vault has no folder ${configFolder}.`);
	const [readable = [], writable = []] = ['allow-read', 'allow-write'].map((flag) =>
		valuesOf(args, flag).map((folder) => {
			if (isAbsolute(folder)) throw usageError(`Give --${flag} a path from the vault's root, such as Projects.`);
			return readPath({ configFolder }, folder, `--${flag}`);
		}),
	);
	const access = new Access({ isReadOnly: 'read-only' in params, readable, writable });
	const locale = params.locale === undefined ? undefined : readLocale(params.locale);
	const vault = new FolderVault({ root, configFolder, access, reporter, locale, isKeeping: isServer });
	for (const path of [...readable, ...writable])
		if (!vault.api.hasFolder(vault.api.spellingOf?.(path) ?? path) && !vault.api.store.find(path))
			reporter.warn(`The vault has no folder ${path}.`);
	return vault;
}
