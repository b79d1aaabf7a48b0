import type { Refusal } from '../../core/edit/refusal';
import { obstacleInView } from '../../core/rows/obstacles';
import { labelOfRow } from '../../core/rows/row-id';
import type { Origin, UndoDirection } from '../../vault/journal/entry';
import type { Todos } from '../../vault/todos';
import type { Tree } from '../tree/tree';
import type { PanelHistory } from './panel-history';
import type { PanelTurns } from './panel-turns';

/** Runs a panel's actions as steps to undo, and shows and announces how they went. */
export class ActionHost {
	private readonly announcer: HTMLElement;

	constructor(
		parent: HTMLElement,
		private readonly tree: Pick<Tree, 'forest' | 'revealActive'>,
		private readonly todos: Pick<Todos, 'asOneStep'>,
		private readonly history: PanelHistory,
		private readonly turns: Pick<PanelTurns, 'during'>,
	) {
		this.announcer = parent.createDiv({ cls: 'todo-outliner-spoken', attr: { 'aria-live': 'polite' } });
	}

	asOneStep<T>(work: (todos: Todos, origin: Origin) => Promise<T>): Promise<T> {
		const origin = this.history.begin();
		return this.turns.during(this.todos.asOneStep(origin, (todos) => work(todos, origin)));
	}

	async revert(direction: UndoDirection): Promise<void> {
		await this.history.revert(direction);
		this.done();
	}

	/** Brings the active row into sight. A screen reader hears `announcement`, and then where that row is. */
	done(announcement?: string): void {
		const { forest } = this.tree;
		const { active } = forest;
		this.tree.revealActive();
		if (!announcement || !active) return;
		const { depth, ordinal, siblings } = forest.rowOf(active);
		const parent = forest.parentOf(active);
		const under = parent ? `, under ${labelOfRow(parent)}` : '';
		this.say(`${announcement} ${ordinal} of ${siblings}, level ${depth + 1}${under}.`);
	}

	/** Returns a refusal with the reason that the rows in sight give for it. */
	asSeen(refusal: Refusal): Refusal {
		const { obstacle } = refusal;
		return obstacle ? { ...refusal, obstacle: obstacleInView(this.tree.forest, obstacle) } : refusal;
	}

	say(text: string): void {
		this.announcer.setText(text);
	}
}
