import type { TFile } from 'obsidian';
import { localDay } from '../../core/dates/days';
import { dueUnlessDated, planFor } from '../../core/operations/set-fields';
import type { Outline } from '../../core/outline/outline';
import { groupedModelOf } from '../../core/rows/grouped/grouped-model';
import { ByDueDay, dayOfRow, DONE_TODAY, LATER, LEFTOVERS, OVERDUE } from '../../core/rows/groupings/by-due-day';
import { todosToPlan } from '../../core/rows/groupings/planned-along';
import { groupOfRow, type Group, type RowId } from '../../core/rows/row-id';
import { byNote, type BranchNodes } from '../../core/rows/seen-rows';
import { locate } from '../../core/tracking/locate';
import type { StatusSource } from '../../obsidian/status-source';
import type { Cargo, CargoPart } from '../../ui/drag/cargo';
import type { Section } from '../../ui/menus';
import type { Load } from '../../ui/drag/surfaces';
import {
	RESCHEDULE,
	planningFor,
	startFieldAction,
	suits,
	type FieldAction,
	type FieldTarget,
} from '../panel/field-actions';
import { ALREADY_THERE, isAllIn, type GroupDrop, type WriteParts } from '../panel/group-drop';
import type { RowCommands } from '../panel/row-commands';
import type { FinishTodo, RowListener } from '../panel/row-source';
import { describeDay } from './day-names';
import { GroupedRows, type GroupedRowsNeeds } from './grouped-rows';
import { Leftovers } from './leftovers';

export interface DueRowsNeeds extends GroupedRowsNeeds {
	statuses: Pick<StatusSource, 'isUnderWay'>;
	carryOver(this: void): void;
}

const NAMES: Readonly<Record<string, string>> = { [OVERDUE]: 'Overdue', [DONE_TODAY]: 'Done today', [LATER]: 'Later' };

function byDueDayOn(today: string): ByDueDay {
	return new ByDueDay(today, (key) => {
		const name = NAMES[key];
		return name ? { name } : describeDay(key, today);
	});
}

/** Holds the open todos of the vault that have a day, by a date of their own or by their daily note. */
export class DueRows extends GroupedRows<ByDueDay> {
	private readonly leftovers: Leftovers;
	private readonly carryOver: () => void;

	constructor(needs: DueRowsNeeds, listener: RowListener) {
		super(needs, listener, byDueDayOn);
		this.leftovers = new Leftovers((status) => needs.statuses.isUnderWay(status));
		this.carryOver = needs.carryOver;
	}

	get usualGroup(): Group {
		return this.grouping.todaysGroup;
	}

	/** Later is no day, so a drop there asks for one, also for a todo that is there. */
	override dropOnGroup(load: Load, group: Group): GroupDrop {
		const { key, day, name } = group;
		const selection = load.cargo.parts.map(({ seen }) => seen);
		const subject = load.isCopy ? 'a copy' : 'it';
		if (key !== LATER && isAllIn(load, group)) return ALREADY_THERE;
		if (key !== LATER && key !== day) return { says: 'Drop it on today, a coming day or Later.' };
		if (!suits(RESCHEDULE, selection)) return { says: 'Only an open todo can be planned.' };
		const run = (write: WriteParts) => this.plan(load.cargo, day ? planningFor(() => day) : RESCHEDULE, write);
		if (!day) return { says: `Plan ${subject} for another day…`, run };
		return { says: `Plan ${subject} for ${name}`, run, operationFor: () => planFor(day) };
	}

	/** A plan takes along the dated subtasks that are shown beneath the rows. */
	rowsToPlan(chosen: BranchNodes<TFile>): (day: string) => BranchNodes<TFile> {
		return todosToPlan(chosen, this.grouping.today);
	}

	/** A new todo is due on the day of the one before it, but is never overdue. A day's own note needs no date for it. */
	override finishTodoAt(row: RowId<TFile>): FinishTodo | null {
		const group = groupOfRow(row);
		if (!group || group.isForClosed) return null;
		const listed = row.type === 'node' ? groupedModelOf(row.branch).rowIn(row.line, group) : undefined;
		const listedDay = listed ? dayOfRow(listed) : this.grouping.firstDayIn(group);
		return (path) => {
			const { today } = this.grouping;
			const day = listedDay < today ? today : listedDay;
			return this.noteDays.dayOf(path) === day ? undefined : dueUnlessDated(day);
		};
	}

	override menuEntries(row: RowId<TFile>, commands: RowCommands): Section {
		return row.type === 'group' ? this.entriesForDay(row.group, commands) : super.menuEntries(row, commands);
	}

	openGroup(): void {
		this.carryOver();
	}

	protected override standingGroups(): readonly Group[] {
		const { total } = this.leftovers;
		const leftovers = { key: LEFTOVERS, name: 'Left in earlier daily notes', leadsTo: total };
		return [...super.standingGroups(), ...(total ? [leftovers] : [])];
	}

	protected override noteChanged(note: TFile, outline: Outline | null): boolean {
		const { leftovers } = this;
		const before = leftovers.total;
		leftovers.follow(note, outline, outline && this.noteDays.dayOf(note.path), this.grouping.today);
		if (leftovers.total === before) return false;
		this.showStandingGroups(this.listener.rule());
		return true;
	}

	/** What comes from elsewhere is planned as a command there would, without its subtasks. */
	private plan(cargo: Cargo, action: FieldAction, write: WriteParts): void {
		const targetOf = (parts: readonly CargoPart[]): FieldTarget => ({
			selection: parts.map(({ seen }) => seen),
			write: (operation, unchanged) => write(parts, () => operation, unchanged),
		});
		const chosen = [...cargo.byNote.values()];
		const isFromHere = cargo.parts.every(({ group }) => group && this.grouping.has(group));
		const partsByDay = chosen.map((part) => (isFromHere ? this.partToPlan(part) : () => part));
		const planTarget = (day: string) => targetOf(partsByDay.map((partFor) => partFor(day)));
		startFieldAction(action, this.needs.dialogs, targetOf(chosen), planTarget);
	}

	private partToPlan(part: CargoPart): (day: string) => CargoPart {
		const branch = this.branchOf(part.note);
		const located = branch && locate(part.seen, branch.model.outline);
		if (!branch || !located?.ok) return () => part;
		const seen = { outline: branch.model.outline, nodes: located.nodes };
		const rowsFor = this.rowsToPlan({ branch, seen, group: part.group });
		return (day) => ({ ...part, seen: rowsFor(day).seen });
	}

	private entriesForDay(group: Group, commands: RowCommands): Section {
		if (group.key === LEFTOVERS)
			return [{ name: 'Carry open todos to today…', icon: 'calendar-arrow-down', run: this.carryOver }];
		const actions = group.isForClosed ? null : commands.on(byNote(this.forest.todosUnder(group)));
		if (!actions) return [];
		const onAll = (name: string, icon: string, action: FieldAction) => ({
			name,
			icon,
			run: () => commands.changeFields(action, actions),
		});
		return [
			group.key !== this.grouping.today &&
				onAll(
					'Plan all for today',
					'calendar-check-2',
					planningFor(() => localDay()),
				),
			onAll('Move all to another day…', RESCHEDULE.icon, RESCHEDULE),
		];
	}
}
