import { OPEN, Statuses, type StatusKind } from '../core/outline/status';
import type { TasksData } from '../core/tasks/tasks-data';
import type { Settings } from './settings';

const named = (typed: string, kind: StatusKind) =>
	[...typed.replace(/\[(.)\]/gu, '$1')].flatMap((status) => (status === OPEN ? [] : [[status, kind] as const]));

/** Returns what each status means, by the settings and by those of the Tasks plugin if it is enabled. */
export function statusesOf({ closedStatuses, nonTodoStatuses }: Settings, tasks: TasksData | null): Statuses {
	const byTasks = new Statuses(tasks?.kinds);
	return new Statuses([
		...(tasks?.kinds ?? []),
		...named(closedStatuses, 'closed').filter(([status]) => !byTasks.isClosed(status)),
		...named(nonTodoStatuses, 'none'),
	]);
}
