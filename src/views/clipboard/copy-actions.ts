import { Notice, type App } from 'obsidian';
import { MESSAGES, orThrow } from '../../core/edit/refusal-messages';
import { ensureBlockIds, subpathsOf } from '../../core/move/block-ids';
import type { Nodes } from '../../core/outline/outline';
import { randomId } from '../../core/util/random-id';
import { asFile } from '../../obsidian/obsidian-store';
import { isOutsideVault } from '../../obsidian/private-api';
import type { Label } from '../../ui/actions';
import { reportAs } from '../../ui/notices';
import type { Todos } from '../../vault/todos';
import { canMoveToNote, type MoveRequest } from '../filing/move-to-note';
import type { RowClipboard } from './row-clipboard';

/** A copy is one way to put some rows or lines on the clipboard. */
export interface Copy extends Label {
	key?: string;
	/** A screen reader says this. */
	announcement?: string;
	applies?(seen: Nodes): boolean;
	/** Resolves to whether they are on the clipboard. */
	start(needs: { app: App; clipboard: RowClipboard }, request: MoveRequest): Promise<boolean>;
}

export const CUT: Copy = {
	id: 'cut',
	name: 'Cut',
	icon: 'scissors',
	key: 'Mod-x',
	announcement: 'Cut. Paste to move it, or press Escape.',
	applies: canMoveToNote,
	start: ({ clipboard }, { sources }) => clipboard.copy(sources, { isCut: true }),
};

export const COPY: Copy = {
	id: 'copy',
	name: 'Copy',
	icon: 'copy',
	key: 'Mod-c',
	announcement: 'Copied.',
	start: ({ clipboard }, { sources }) => clipboard.copy(sources),
};

export const COPY_LINK: Copy = {
	id: 'copy-link',
	name: 'Copy link to todo',
	icon: 'link',
	async start({ app, clipboard }, request) {
		const links = await request.run((todos) => linksTo(app, todos, request)).catch(reportAs('Could not make a link.'));
		const isCopied = links !== undefined && (await clipboard.write({ text: links.join('\n'), html: '' }));
		if (isCopied) new Notice(links.length > 1 ? `Copied ${links.length} links.` : 'Copied the link.');
		return isCopied;
	},
};

export const COPIES: readonly Copy[] = [CUT, COPY, COPY_LINK];

export const PASTE: Label = { id: 'paste', name: 'Paste', icon: 'clipboard-paste' };

/** It has six letters and digits, as Obsidian's own have. */
const newBlockId = () => randomId(6);

async function linksTo(app: App, todos: Todos, { sources }: MoveRequest): Promise<string[]> {
	const links = [];
	for (const source of sources) {
		if (isOutsideVault(source.note)) throw new Error(MESSAGES.outside);
		const edit = orThrow(await todos.run(source, ensureBlockIds(newBlockId)));
		const subpaths = subpathsOf({ outline: edit.after, nodes: edit.nodes.map((node) => edit.track(node)) });
		links.push(subpaths.map((subpath) => app.fileManager.generateMarkdownLink(asFile(source.note), '', subpath)));
	}
	return links.flat();
}
