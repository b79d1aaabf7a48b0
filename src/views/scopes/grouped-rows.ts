import type { App, TFile } from 'obsidian';
import { localDay } from '../../core/dates/days';
import type { Outline } from '../../core/outline/outline';
import { GroupedForest } from '../../core/rows/grouped/grouped-forest';
import { GroupedModel } from '../../core/rows/grouped/grouped-model';
import type { Grouping } from '../../core/rows/grouped/grouping';
import { rowsToActOn } from '../../core/rows/multi-select';
import { groupOfRow, type Branch, type Group, type RowId } from '../../core/rows/row-id';
import type { RowRule } from '../../core/rows/row-rule';
import { byNoteAndGroup } from '../../core/rows/seen-rows';
import { folderOf } from '../../core/text/paths';
import type { Transition } from '../../core/tracking/transition';
import { NoteDays } from '../../obsidian/note-days';
import type { VaultIndex } from '../../obsidian/vault-index';
import type { SettingsStore } from '../../settings/store';
import type { CargoPart } from '../../ui/drag/cargo';
import type { MenuEntry, Section } from '../../ui/menus';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import type { Dialogs } from '../dialogs/dialogs';
import type { Load } from '../../ui/drag/surfaces';
import { ALREADY_THERE, isAllIn, type GroupDrop } from '../panel/group-drop';
import type { RowCommands } from '../panel/row-commands';
import type { FinishTodo, RowListener } from '../panel/row-source';
import { excludeFolderEntry } from './exclude-folder';
import { IndexedRows } from './indexed-rows';

export interface GroupedRowsNeeds {
	app: App;
	index: VaultIndex;
	settings: SettingsStore;
	dailyNotes: DailyNotes;
	dialogs: Dialogs;
}

/** Holds the vault's todos under the groups of a grouping. A todo that is dropped or added in a group is changed to belong there. */
export class GroupedRows<Kind extends Grouping = Grouping> extends IndexedRows {
	readonly forest: GroupedForest<TFile>;
	protected grouping: Kind;
	protected readonly noteDays: NoteDays;
	private today = localDay();

	constructor(
		protected readonly needs: GroupedRowsNeeds,
		listener: RowListener,
		/** A grouping may depend on the day, so a new one is made at midnight. */
		private readonly groupingOn: (today: string) => Kind,
	) {
		super(needs.index, listener);
		this.grouping = groupingOn(this.today);
		this.forest = new GroupedForest(this.grouping);
		this.noteDays = new NoteDays(needs, (mayDiffer) => void this.renewRows(({ path }) => mayDiffer(path)));
	}

	override onload(): void {
		this.addChild(this.noteDays);
		this.beforeRule(this.listener.rule());
		super.onload();
	}

	beforeRule(rule: RowRule): void {
		if (this.today !== localDay()) {
			this.today = localDay();
			this.grouping = this.groupingOn(this.today);
			this.noteDays.refresh();
		}
		this.showStandingGroups(rule);
	}

	giveRule({ note, model }: Branch<TFile>, rule: RowRule): void {
		model.setRule(rule.forNote({ words: note.basename, path: note.path }));
	}

	dropOnGroup(load: Load, group: Group): GroupDrop {
		const { parts } = load.cargo;
		const isSuited = ({ seen: { outline, nodes } }: CargoPart) =>
			nodes.some((node) => (group.isForClosed ? outline.at(node).closedTodos : outline.at(node).todos));
		if (!parts.some(isSuited)) return { says: `Only a ${group.isForClosed ? 'closed ' : ''}todo can go here.` };
		if (isAllIn(load, group)) return ALREADY_THERE;
		const operationFor = (from: Group | null) => this.grouping.moveTo(group, from);
		return {
			says: this.describeDrop(load, group),
			operationFor,
			run: (write) => write(parts, operationFor, ALREADY_THERE.says),
		};
	}

	/** Returns null where a new todo would not show, since it is open. */
	finishTodoAt(row: RowId<TFile>): FinishTodo | null {
		const group = groupOfRow(row);
		return group && !group.isForClosed ? () => this.grouping.moveTo(group, null) : null;
	}

	menuEntries(row: RowId<TFile>, _commands: RowCommands): Section {
		return [row.type === 'node' && excludeFolderEntry(this.needs.settings, folderOf(row.branch.note.path))];
	}

	/** Returns a menu entry that does what a drop on another group does. */
	protected otherGroupEntry(
		row: RowId<TFile>,
		commands: RowCommands,
		{ question, ...label }: { name: string; icon: string; question: string },
	): MenuEntry | false {
		const chosen = byNoteAndGroup(rowsToActOn(this.forest));
		const isOwn = ({ key }: Group) => chosen.every(({ group }) => group?.key === key);
		const choices = this.forest.heads.flatMap((head) => {
			const { group } = head;
			const choose = () => commands.moveTo(chosen, { row: head, zone: 'inside' });
			return isOwn(group) ? [] : { label: [group.name, group.aside].filter(Boolean).join(', '), choose };
		});
		const run = () => this.needs.dialogs.choose(question, choices);
		return row.type === 'node' && choices.length > 0 && { ...label, run };
	}

	protected describeDrop({ isCopy }: Load, { name }: Group): string {
		return `${isCopy ? 'Copy' : 'Move'} to ${name}`;
	}

	/** A search shows only the groups that it finds todos in. */
	protected showStandingGroups({ readsText }: RowRule): void {
		this.forest.setGrouping(this.grouping, readsText ? [] : this.standingGroups());
	}

	protected standingGroups(): readonly Group[] {
		return this.grouping.standingGroups ?? [];
	}

	protected createBranch(note: TFile, outline: Outline, told?: Transition): Branch<TFile> {
		const context = { grouping: () => this.grouping, noteDay: () => this.noteDays.dayOf(note.path) };
		const model = new GroupedModel(outline, this.listener.rule(), context);
		model.arrived = told?.edit?.arrived ?? [];
		return { note, model };
	}
}
