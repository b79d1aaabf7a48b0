import type { Progress } from '../../core/outline/outline';
import { NO_MEMORY } from '../../obsidian/collapse-memory';
import { isMap, type ViewOptions } from '../sidebar/options';
import type { Scopes } from '../sidebar/scope';
import { DueRows } from './due-rows';
import type { GroupedRowsNeeds } from './grouped-rows';
import { NoteRows, type NoteRowsNeeds } from './note-rows';
import { VaultRows } from './vault-rows';

export interface ScopeNeeds extends GroupedRowsNeeds, NoteRowsNeeds {}

const START_A_LINE = 'Start a line with “- [ ]” to add one.';

const closedOfAll = ({ closed, total }: Progress) => `${closed}/${total}`;

/** A todo that was ticked a moment ago still has its row, but no longer counts. */
const openOnes = ({ closed, total }: Progress) => `${total - closed} open`;

/** An entry here has a button in the sidebar and a command. */
export function scopesFor(needs: ScopeNeeds): Scopes {
	const { vault, workspace } = needs.app;
	// A map collapses itself to fit, which must not reach the tree or the editor.
	const needsFor = (options: ViewOptions) =>
		isMap(options) ? { ...needs, collapsed: NO_MEMORY, hidesTitle: true } : needs;
	return [
		{
			id: 'note',
			label: 'Note',
			icon: 'file-text',
			command: { id: 'show-note', name: "Show this note's todos" },
			options: ['status', 'layout', 'content', 'pinned'],
			createRows: (host) => {
				const wanted = () => vault.getFileByPath(host.options().pinned) ?? workspace.getActiveFile();
				return new NoteRows(needsFor(host.options()), wanted, host);
			},
			emptyMessage: () => ['No todos in this note.', START_A_LINE],
			countOf: closedOfAll,
		},
		{
			id: 'vault',
			label: 'Vault',
			icon: 'library',
			command: { id: 'show-vault', name: "Show the vault's todos" },
			options: ['status', 'layout', 'content', 'order'],
			createRows: (host) => new VaultRows(needsFor(host.options()), host),
			emptyMessage: () => ['No todos in this vault.', START_A_LINE],
			countOf: closedOfAll,
		},
		{
			id: 'due',
			label: 'Due',
			icon: 'calendar-check',
			command: { id: 'show-due', name: 'Show what is due' },
			options: [],
			createRows: (host) => new DueRows(needs, host),
			emptyMessage: () => ['Nothing is due.', "Todos with a date, and those in today's note, show here."],
			countOf: openOnes,
		},
	];
}
