// This file holds the ways to change a todo's dates, priority, rule and tags, for rows and the editor alike.
import { addDays, localDay } from '../../core/dates/days';
import { fieldsOf, type FieldValues } from '../../core/dates/fields';
import { blocked } from '../../core/edit/refusal';
import type { DateKey } from '../../core/inline/field';
import { planFor, removePlan, setFields, setRepeat } from '../../core/operations/set-fields';
import { swapTag } from '../../core/operations/set-tags';
import type { StructureOperation } from '../../core/operations/structure';
import { isOpenTodo } from '../../core/operations/tick';
import type { Nodes, Outline } from '../../core/outline/outline';
import { NOT_ON_A_TODO, hasTodos, type Label } from '../../ui/actions';
import { explain, hint } from '../../ui/notices';
import type { DayQuestion } from '../dialogs/day-picker';
import type { Dialogs } from '../dialogs/dialogs';
import type { PickedField } from '../rows/row-chips';

/** `unchanged` is said if the operation finds nothing to change. */
type Write = (operation: StructureOperation, unchanged: string) => void;

/** These are the nodes that an action is for, on whichever surface. */
export interface FieldTarget {
	selection: readonly Nodes[];
	write: Write;
}

/** A plan for a day may take more todos along than are selected. */
type PlanTarget = (day: string) => FieldTarget;

interface Context {
	dialogs: Dialogs;
	write: Write;
	planTarget: PlanTarget;
	/** Reads the fields of the todos that the action takes. */
	readTodos(this: void): FieldValues[];
	/** The picker starts at this day, so that a stray click on a label and an Enter change nothing. */
	current?: string;
}

type Taking = Pick<FieldAction, 'isForOpen'>;

export interface FieldAction {
	/** Closed todos are left as they are. */
	isForOpen?: boolean;
	/** The menu of a row has the action at its top level, and not one step further in. */
	isFrequent?: boolean;
	start(context: Context): void;
}

const SAME_DAY = 'It has that day already.';
const EXAMPLES = 'Such as fri, or in 2 weeks';
const MOVES_DEADLINE = 'Moves the due date too';
const PLANNING = { isForOpen: true } as const;

const plan = ({ planTarget }: Context, day: string) => planTarget(day).write(planFor(day), SAME_DAY);

/** The day is asked for each time, since the app may stay open past midnight. */
export const planningFor = (day: () => string): FieldAction => ({
	...PLANNING,
	start: (context) => plan(context, day()),
});

const settingDate = (key: 'due' | 'start', question: string): FieldAction => ({
	start: ({ dialogs, write, current }) =>
		dialogs.pickDay({
			current,
			placeholder: `${question} ${EXAMPLES}`,
			choose: (day) => write(setFields({ [key]: day }), SAME_DAY),
			clear: () => write(setFields({ [key]: null }), `It has no ${key} date to remove.`),
		}),
});

function planQuestion(question: string, context: Context): DayQuestion {
	const { current, planTarget } = context;
	const movesDeadline = (day: string) =>
		day !== current && fieldsIn(planTarget(day).selection, PLANNING).some(({ due }) => due && due < day);
	return {
		current,
		placeholder: `${question} ${EXAMPLES}`,
		warningFor: (day) => (movesDeadline(day) ? MOVES_DEADLINE : undefined),
		choose: (day) => (day === current ? hint(SAME_DAY) : plan(context, day)),
	};
}

const SET_SCHEDULED: FieldAction & Label = {
	id: 'set-scheduled',
	name: 'Set scheduled date…',
	icon: 'hourglass',
	...PLANNING,
	start: (context) =>
		context.dialogs.pickDay({
			...planQuestion('Scheduled for when?', context),
			clear: () => context.write(removePlan, 'It has no scheduled date to remove.'),
		}),
};

export const RESCHEDULE: FieldAction & Label = {
	id: 'reschedule',
	name: 'Move to another day…',
	icon: 'calendar-range',
	...PLANNING,
	start: (context) => context.dialogs.pickDay(planQuestion('To which day?', context)),
};

const SET_DUE = { id: 'set-due', name: 'Set due date…', icon: 'calendar', ...settingDate('due', 'Due when?') };

const SET_PRIORITY: FieldAction & Label = {
	id: 'set-priority',
	name: 'Set priority…',
	icon: 'flag',
	start({ dialogs, readTodos, write }) {
		const priorities = new Set(readTodos().map(({ priority }) => priority ?? null));
		dialogs.pickPriority({
			current: priorities.size === 1 ? [...priorities][0] : undefined,
			choose: (priority) =>
				write(setFields({ priority }), priority ? 'It has that priority already.' : 'It has no priority to remove.'),
		});
	},
};

const SET_REPEAT: FieldAction & Label = {
	id: 'set-repeat',
	name: 'Set repeat…',
	icon: 'repeat',
	isForOpen: true,
	start({ dialogs, readTodos, write }) {
		const today = localDay();
		dialogs.pickRule({
			todos: readTodos(),
			today,
			choose: (words) => write(setRepeat(words, today), words ? 'It has that rule already.' : 'It does not repeat.'),
		});
	},
};

export const ADD_TAG: FieldAction & Label = {
	id: 'add-tag',
	name: 'Add tag…',
	icon: 'tag',
	start: ({ dialogs, write }) => dialogs.pickTag((tag) => write(swapTag(null, tag), 'It has that tag already.')),
};

export const FIELDS_MENU = { name: 'Dates and priority', icon: 'calendar' };

/** An entry here appears in the palette, the mobile toolbar, the selection bar, and the menus of a row and the editor. */
export const FIELD_ACTIONS: readonly (FieldAction & Label)[] = [
	{
		id: 'schedule-today',
		name: 'Schedule for today',
		icon: 'calendar-check-2',
		isFrequent: true,
		...planningFor(() => localDay()),
	},
	{
		id: 'schedule-tomorrow',
		name: 'Schedule for tomorrow',
		icon: 'calendar-plus',
		isFrequent: true,
		...planningFor(() => addDays(localDay(), 1)),
	},
	SET_SCHEDULED,
	RESCHEDULE,
	SET_DUE,
	SET_PRIORITY,
	SET_REPEAT,
];

const fromOwnDay = (key: DateKey, action: FieldAction): FieldAction => ({
	...action,
	start: (context) => action.start({ ...context, current: context.readTodos()[0]?.[key] }),
});

/** A click on a field's label starts this action. */
export const ACTION_OF_LABEL: Readonly<Record<PickedField, FieldAction>> = {
	due: fromOwnDay('due', SET_DUE),
	scheduled: fromOwnDay('scheduled', SET_SCHEDULED),
	start: fromOwnDay('start', settingDate('start', 'Starts when?')),
	priority: SET_PRIORITY,
	repeat: SET_REPEAT,
};

const takes = ({ isForOpen }: Taking, outline: Outline, node: number) =>
	isForOpen ? isOpenTodo(outline, node) : outline.at(node).todos > 0;

export const suits = (action: FieldAction, selection: readonly Nodes[]): boolean =>
	selection.some(({ outline, nodes }) => nodes.some((node) => takes(action, outline, node)));

function fieldsIn(selection: readonly Nodes[], action: Taking): FieldValues[] {
	return selection.flatMap(({ outline, nodes }) =>
		nodes.filter((node) => takes(action, outline, node)).map((node) => fieldsOf(outline, node)),
	);
}

export function startFieldAction(
	action: FieldAction,
	dialogs: Dialogs,
	target: FieldTarget,
	planTarget: PlanTarget = () => target,
): void {
	const { selection, write } = target;
	if (!selection.some(hasTodos)) return hint(NOT_ON_A_TODO);
	if (!suits(action, selection)) return explain(blocked('closed'));
	action.start({ dialogs, write, planTarget, readTodos: () => fieldsIn(selection, action) });
}
