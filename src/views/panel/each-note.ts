import { Notice } from 'obsidian';
import type { Edit } from '../../core/edit/edit';
import type { StructureOperation } from '../../core/operations/structure';
import { hint } from '../../ui/notices';
import type { Todos } from '../../vault/todos';
import { yielder } from '../../vault/yield-when-busy';
import type { ActionHost } from './action-host';
import type { NodeActions } from './node-actions';

const MAX_NAMED_NOTES = 3;

/** Acts on each note in turn, as one undo step. A note that fails or refuses does not stop the others. */
export class EachNote<Part extends NodeActions> {
	constructor(
		private readonly todos: Pick<Todos, 'following'>,
		private readonly host: ActionHost,
		private readonly parts: readonly Part[],
		/** This is told of each edit that has an announcement. A status has none: a ticked row lingers before it goes. */
		private readonly onAnnounced: (part: Part, edit: Edit) => unknown,
	) {}

	run(act: (part: Part, todos: Todos) => Promise<Edit | null>, announcement?: string) {
		const { parts, host } = this;
		return host.asOneStep(async (todos, origin) => {
			const yieldWhenBusy = yielder();
			const changed: Part[] = [];
			const failures = new Map<Part, string>();
			for (const part of parts) {
				if (parts.length > 1) part.report = (text) => failures.set(part, text);
				const edit = await act(part, todos);
				if (edit) changed.push(part);
				if (edit && announcement) this.onAnnounced(part, edit);
				if (part !== parts.at(-1)) await yieldWhenBusy();
			}
			reportFailures(failures);
			if (changed.length) host.done(announcement);
			return { origin, changed };
		});
	}

	/** One note may have several parts here. `unchanged` is said if the operation finds nothing to change in any. */
	async apply(
		operationFor: (part: Part) => StructureOperation,
		unchanged: string,
		announcement?: string,
	): Promise<void> {
		const sources = new Map(this.parts.map((part) => [part, part.source]));
		const edits: Edit[] = [];
		const write = async (part: Part, todos: Todos) => {
			const edit = await part.reported(todos.run(sources.get(part) ?? part.source, operationFor(part)));
			if (edit) edits.push(edit);
			return edit?.changes.empty ? null : edit;
		};
		// One part's write may change the text of another's nodes, as when a todo is dragged from under two of its tags.
		const { changed } = await this.todos.following([...sources.values()], () => this.run(write, announcement));
		if (edits.length && !changed.length) hint(unchanged);
	}
}

/** Shows one notice for all the notes that failed, with the first one's reason. */
function reportFailures(failures: ReadonlyMap<NodeActions, string>): void {
	const names = Array.from(failures.keys(), ({ file }) => file.basename);
	const others = names.splice(MAX_NAMED_NOTES).length;
	const [reason] = failures.values();
	if (reason) new Notice(`In ${names.join(', ')}${others ? ` and ${others} more` : ''}: ${reason}`);
}
