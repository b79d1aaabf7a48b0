import type { TFile } from 'obsidian';
import { BY_TAG } from '../../core/rows/groupings/by-tag';
import { rowsToActOn } from '../../core/rows/multi-select';
import type { Group, RowId } from '../../core/rows/row-id';
import { byNoteAndGroup, type BranchNodes } from '../../core/rows/seen-rows';
import { inheritedTags, ownTags } from '../../core/tags/todo-tags';
import { isSameName } from '../../core/text/fold';
import type { StatusSource } from '../../obsidian/status-source';
import type { Section } from '../../ui/menus';
import { hint } from '../../ui/notices';
import type { Dialogs } from '../dialogs/dialogs';
import type { RowCommands } from '../panel/row-commands';
import type { RowListener } from '../panel/row-source';
import { GroupedRows, type GroupedRowsNeeds } from './grouped-rows';

export interface TagRowsNeeds extends GroupedRowsNeeds {
	dialogs: Pick<Dialogs, 'choose'>;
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

	override dropOnGroup(dragged: BranchNodes<TFile>[], group: Group, commands: RowCommands): void {
		const { globalFilter } = this.needs.statuses;
		const leaving = dragged.filter((part) => part.group?.key !== group.key);
		const inherited = leaving.find(inheritsOwnGroup)?.group;
		if (globalFilter && leaving.some((part) => isSameName(part.group?.name ?? '', globalFilter)))
			hint(`It keeps ${globalFilter}, without which Tasks would no longer see it.`);
		else if (inherited)
			hint(`It keeps ${inherited.name}, which it has from its note, or from a heading or item above it.`);
		super.dropOnGroup(dragged, group, commands);
	}

	override menuEntries(row: RowId<TFile>, commands: RowCommands): Section {
		const chosen = byNoteAndGroup(rowsToActOn(this.forest));
		const isOwn = ({ key }: Group) => chosen.every(({ group }) => group?.key === key);
		const choices = this.forest.heads.flatMap(({ group }) =>
			isOwn(group) ? [] : { label: group.name, choose: () => this.dropOnGroup(chosen, group, commands) },
		);
		const pickTag = () => this.needs.dialogs.choose('To which tag?', choices);
		return [
			row.type === 'node' && choices.length > 0 && { name: 'Move to another tag…', icon: 'tag', run: pickTag },
			...super.menuEntries(row, commands),
		];
	}
}

/** Says whether any of some todos has its group's tag from something that is not among them. */
function inheritsOwnGroup({ seen: { outline, nodes }, group }: BranchNodes): boolean {
	const chosen = new Set(nodes);
	const tagsOf = (ancestor: number) => (chosen.has(ancestor) ? [] : ownTags(outline, ancestor));
	const isGroupsTag = (tag: string) => isSameName(tag, group?.name ?? '');
	return nodes.some((node) => inheritedTags(outline, node, tagsOf).some(isGroupsTag));
}
