import type { TFile } from 'obsidian';
import { BY_TAG } from '../../core/rows/groupings/by-tag';
import type { Group, RowId } from '../../core/rows/row-id';
import { inheritedTags, ownTags } from '../../core/tags/todo-tags';
import { isSameName } from '../../core/text/fold';
import type { StatusSource } from '../../obsidian/status-source';
import type { CargoPart } from '../../ui/drag/cargo';
import type { Section } from '../../ui/menus';
import { hint } from '../../ui/notices';
import type { Load } from '../../ui/drag/surfaces';
import type { GroupDrop, WriteParts } from '../panel/group-drop';
import type { RowCommands } from '../panel/row-commands';
import type { RowListener } from '../panel/row-source';
import { GroupedRows, type GroupedRowsNeeds } from './grouped-rows';

export interface TagRowsNeeds extends GroupedRowsNeeds {
	statuses: Pick<StatusSource, 'globalFilter'>;
}

/** Holds the open todos of the vault under their tags. */
export class TagRows extends GroupedRows {
	constructor(
		protected override readonly needs: TagRowsNeeds,
		listener: RowListener,
	) {
		super(needs, listener, () => BY_TAG);
	}

	override dropOnGroup(load: Load, group: Group): GroupDrop {
		const { run, ...drop } = super.dropOnGroup(load, group);
		const runAndTell = (write: WriteParts) => {
			this.tellWhatStays(load.cargo.parts.filter((part) => part.group?.tag && part.group.key !== group.key));
			run?.(write);
		};
		return { ...drop, run: run && runAndTell };
	}

	override menuEntries(row: RowId<TFile>, commands: RowCommands): Section {
		const label = { name: 'Move to another tag…', icon: 'tag', question: 'To which tag?' };
		return [this.otherGroupEntry(row, commands, label), ...super.menuEntries(row, commands)];
	}

	protected override describeDrop({ cargo, isCopy }: Load, { name }: Group): string {
		const old = cargo.parts[0]?.group?.tag;
		return `Tag ${isCopy ? 'a copy' : 'it'} ${name}${old && old !== name ? ` in place of ${old}` : ''}`;
	}

	private tellWhatStays(leaving: readonly CargoPart[]): void {
		const { globalFilter } = this.needs.statuses;
		const inherited = leaving.find(inheritsOwnGroup)?.group;
		if (globalFilter && leaving.some((part) => isSameName(part.group?.name ?? '', globalFilter)))
			hint(`It keeps ${globalFilter}, without which Tasks would no longer see it.`);
		else if (inherited)
			hint(`It keeps ${inherited.name}, which it has from its note, or from a heading or item above it.`);
	}
}

/** Says whether any of some todos has its group's tag from something that is not among them. */
function inheritsOwnGroup({ seen: { outline, nodes }, group }: CargoPart): boolean {
	const chosen = new Set(nodes);
	const tagsOf = (ancestor: number) => (chosen.has(ancestor) ? [] : ownTags(outline, ancestor));
	const isGroupsTag = (tag: string) => isSameName(tag, group?.name ?? '');
	return nodes.some((node) => inheritedTags(outline, node, tagsOf).some(isGroupsTag));
}
