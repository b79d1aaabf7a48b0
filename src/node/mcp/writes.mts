// This file makes the writes of one call, gives them to the history, and words the result.
import { fromOne } from '../../api/node-json';
import type { Done } from '../../api/operations';
import type { Todo } from '../../api/todo-outliner';
import { reworded } from '../refusals.mjs';
import type { FolderVault } from '../vault/folder-vault.mjs';
import { MAX_PAGE_LENGTH, fitted, leadingWarnings, shownChanges } from './bounds.mjs';
import { many } from './brief.mjs';
import type { History } from './history.mjs';
import { writeSeveral, type Step, type Steps } from './several.mjs';
import type { Result } from './tool.mjs';

/** The rest of an answer is for the lines that changed. */
const ROOM_FOR_TODOS = MAX_PAGE_LENGTH * 0.4;

const shown = <Node extends { line: number; parent: number | null }>(node: Node) =>
	fitted(fromOne(node), ROOM_FOR_TODOS);

const withOutcome = (error: unknown, outcome: string) => reworded(error, (cause) => `${cause} ${outcome}`);

export class Writes {
	constructor(
		private readonly vault: FolderVault,
		private readonly history: History,
	) {}

	one(tool: string, { answer, origin, writes }: Done, dryRun: boolean): Result {
		const subject = 'todo' in answer ? answer.todo : answer.section;
		this.history.add({ tool, subjects: [subject], origins: [origin] });
		return {
			...answer,
			['todo' in answer ? 'todo' : 'section']: shown(subject),
			next: answer.next && shown(answer.next),
			unlinked: answer.unlinked && leadingWarnings(answer.unlinked),
			dryRun,
			...shownChanges(writes),
		};
	}

	/** Either all the steps are made or none. They run in memory first, so only a failing disk leaves any to take back. */
	async several<Each extends Step>(tool: string, steps: Steps<Each>, dryRun: boolean): Promise<Result> {
		const { vault, history } = this;
		let done: Done<{ todo: Todo }>[] = [];
		const made = () => ({
			tool,
			subjects: done.map(({ answer }) => answer.todo),
			origins: done.map(({ origin }) => origin),
		});
		let todos = await writeSeveral(vault.writer(true), steps, done).catch((error: unknown) => {
			throw withOutcome(error, 'Nothing was changed.');
		});
		if (!dryRun) {
			done = [];
			todos = await writeSeveral(vault.writer(false), steps, done).catch(async (error: unknown) => {
				const isAllBack = await history.abandon(made());
				throw withOutcome(
					error,
					isAllBack
						? 'The other todos are as they were.'
						: 'Some of the others were changed. List them again, or call undo.',
				);
			});
			history.add(made());
		}
		const unlinked = [...new Set(done.flatMap(({ answer }) => answer.unlinked ?? []))];
		const warnings = done.flatMap(({ answer }) => answer.warnings ?? []);
		// A removal's lines are all that is left of it.
		const showsChanges = dryRun || steps.effect === 'removes';
		return {
			...many(todos, showsChanges ? ROOM_FOR_TODOS : MAX_PAGE_LENGTH),
			...(unlinked.length > 0 && { unlinked: leadingWarnings(unlinked) }),
			...(warnings.length > 0 && { warnings }),
			dryRun,
			...(showsChanges && shownChanges(done.flatMap(({ writes }) => writes))),
		};
	}
}
