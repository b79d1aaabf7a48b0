import { Component, type App, type TFile } from 'obsidian';
import { Edit } from '../../core/edit/edit';
import type { Refusal } from '../../core/edit/refusal';
import type { Sighting } from '../../core/locate';
import { toggleTodos, type Ticking } from '../../core/operations/tick';
import { endOfHeading, ensureHeadings, readHeadingName, type HeadingName } from '../../core/tasks/headings';
import { absorbNotes, withLooseNotes } from '../../core/tasks/loose-notes';
import { topOfGroup } from '../../core/tasks/task-text';
import type { SettingsStore } from '../../settings/store';
import type { Destination, MoveOptions, Moved, Mover } from '../moves/mover';
import type { Place } from '../moves/places';
import { RewriteGuard } from '../moves/rewrite-guard';
import type { NodeOperation, Notes } from '../notes';
import { tickingFor } from '../ticking';
import { DailyNotes } from './daily-notes';
import type { TaskFiles } from './task-files';

/** The end of the list under some headings, which are added where they are missing. */
export function underHeadings(file: TFile, path: readonly HeadingName[]): Destination {
	return { file, prepare: (outline) => ensureHeadings(outline, path), place: (outline) => endOfHeading(outline, path) };
}

/** Moves tasks, with their notes, to other lists and to the daily note. */
export class Filing extends Component {
	readonly dailyNotes: DailyNotes;

	constructor(
		private readonly app: App,
		private readonly notes: Notes,
		private readonly mover: Mover,
		private readonly taskFiles: TaskFiles,
		private readonly settings: SettingsStore,
	) {
		super();
		this.dailyNotes = new DailyNotes(app, settings);
	}

	/** Where completed tasks go. */
	async todaysLog(): Promise<Destination> {
		return underHeadings(await this.dailyNotes.today(), readHeadingName(this.settings.current.dailyHeading));
	}

	/** Like the mover's, but a task file's unindented notes keep to their tasks, and a new daily note is kept from losing them. */
	async move(
		source: TFile,
		seen: Sighting,
		destination: Destination,
		options: MoveOptions = {},
	): Promise<Moved | Refusal> {
		const prepare: NodeOperation = (outline, nodes) => {
			const absorbed = this.taskFiles.includes(source.path) ? absorbNotes(outline, nodes) : Edit.none(outline);
			return absorbed.ok ? absorbed.andThen((after) => options.prepare?.(after, nodes) ?? Edit.none(after)) : absorbed;
		};
		const areItems = seen.nodes.some((node) => seen.outline.isItem(node));
		const isToList = areItems && 'file' in destination && this.taskFiles.includes(destination.file.path);
		const moved = await (isToList
			? this.mover.move(source, seen, belowHeader(destination), { ...options, prepare, around: withLooseNotes })
			: this.mover.move(source, seen, destination, { ...options, prepare }));
		if (moved.ok && moved.file !== source && this.dailyNotes.dayOf(moved.file) && RewriteGuard.isNeeded(moved)) {
			const guard: RewriteGuard = this.addChild(
				new RewriteGuard(this.app, this.notes, moved, () => this.removeChild(guard)),
			);
		}
		return moved;
	}

	/** Ticks tasks and moves them to today's note, as one step. A recurring task's next occurrence stays. */
	async complete(source: TFile, seen: Sighting): Promise<Moved | Refusal> {
		const ticking = repeatable(tickingFor(this.app, this.settings.current, source.path));
		const prepare: NodeOperation = (outline, nodes) => toggleTodos(outline, nodes, { ticking });
		return this.move(source, seen, await this.todaysLog(), { prepare, isAllOrNothing: true });
	}
}

function belowHeader(destination: Extract<Destination, { file: TFile }>): Destination {
	const place: Place = (outline) => {
		const target = destination.place(outline);
		return 'place' in target && target.place === 'under-heading' ? topOfGroup(outline, target.heading) : target;
	};
	return { ...destination, place };
}

/** Asks the other plugin once for each line, and lets it delete none: the daily note is to keep them. */
function repeatable({ cascades, toggleLine }: Ticking): Ticking {
	const answers = new Map<string, string[] | null>();
	const ask = (line: string) => {
		if (!answers.has(line)) answers.set(line, toggleLine?.(line) ?? null);
		const answer = answers.get(line);
		return answer?.length ? answer : null;
	};
	return { cascades, toggleLine: ask };
}
