import type { Progress } from '../../core/outline/outline';
import { NO_MEMORY } from '../../obsidian/collapse-memory';
import type { StatusSource } from '../../obsidian/status-source';
import { reportUnsavedSetting } from '../../ui/notices';
import type { Dialogs } from '../dialogs/dialogs';
import { isMap, type ViewOptions } from '../sidebar/options';
import type { Offer, Scopes } from '../sidebar/scope';
import { DoneRows } from './done-rows';
import { DueRows, type DueRowsNeeds } from './due-rows';
import { NoteRows, type NoteRowsNeeds } from './note-rows';
import { TagRows } from './tag-rows';
import { VaultRows, type VaultRowsNeeds } from './vault-rows';

export interface ScopeNeeds extends DueRowsNeeds, NoteRowsNeeds, VaultRowsNeeds {
	statuses: Pick<StatusSource, 'isUnderWay' | 'writesDoneDates' | 'globalFilter'>;
	dialogs: Dialogs;
}

const START_A_LINE = 'Start a line with “- [ ]” to add one.';

const closedOfAll = ({ closed, total }: Progress) => `${closed}/${total}`;

/** A todo that was ticked a moment ago still has its row, but no longer counts. */
const openOnes = ({ closed, total }: Progress) => `${total - closed} open`;

function offerOfDoneDates({ statuses, settings }: ScopeNeeds): Offer | null {
	if (statuses.writesDoneDates) return null;
	return {
		text: 'A tick writes no date, so most todos will not show here.',
		button: 'Write done dates',
		accept: () => void settings.set('doneDates', true).catch(reportUnsavedSetting),
	};
}

/** An entry here has a button in the sidebar and a command. */
export function scopesFor(needs: ScopeNeeds): Scopes {
	const { vault, workspace } = needs.app;
	// A map collapses itself to fit, which must not reach the tree or the editor.
	const needsFor = (options: ViewOptions) => (isMap(options) ? { ...needs, collapsed: NO_MEMORY } : needs);
	return [
		{
			id: 'note',
			label: 'Note',
			icon: 'file-text',
			command: { id: 'show-note', name: "Show this note's todos" },
			options: ['status', 'layout', 'content', 'pinned'],
			createRows: (host) => {
				const pinned = () => host.options().pinned;
				const wanted = () => (pinned() ? vault.getFileByPath(pinned()) : workspace.getActiveFile());
				return new NoteRows({ ...needsFor(host.options()), hidesTitle: true, pinned }, wanted, host);
			},
			emptyMessage: () => ['No todos in this note.', START_A_LINE],
			countOf: closedOfAll,
		},
		{
			id: 'vault',
			label: 'Vault',
			icon: 'library',
			command: { id: 'show-vault', name: "Show the vault's todos" },
			options: ['status', 'layout', 'content', 'order', 'grouping', 'folder'],
			createRows: (host) => new VaultRows(needsFor(host.options()), host),
			emptyMessage: ({ folder }) => [folder ? 'No todos in this folder.' : 'No todos in this vault.', START_A_LINE],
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
		{
			id: 'tags',
			label: 'Tags',
			icon: 'tags',
			command: { id: 'show-tags', name: 'Show todos by tag' },
			options: [],
			createRows: (host) => new TagRows(needs, host),
			emptyMessage: () => [
				'No open todo has a tag.',
				'Write a #tag in a todo, in its heading or in the properties of its note.',
			],
			countOf: openOnes,
		},
		{
			id: 'done',
			label: 'Done',
			icon: 'check-check',
			command: { id: 'show-done', name: 'Show what is done' },
			options: [],
			createRows: (host) => new DoneRows(needs, host),
			emptyMessage: () => [
				'Nothing is done yet.',
				'Closed todos with a done date, and those in daily notes, show here.',
			],
			countOf: ({ closed: unticked, total }) => `${total - unticked} done`,
			offer: () => offerOfDoneDates(needs),
		},
	];
}
