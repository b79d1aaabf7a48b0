import { Notice, type TFile } from 'obsidian';
import type { Edit, Outcome } from '../../core/edit/edit';
import { reasonOf } from '../../core/edit/refusal-messages';
import type { Nodes } from '../../core/outline/outline';
import type { Group } from '../../core/rows/row-id';
import { messageOf } from '../../core/util/error-message';
import { explain } from '../../ui/notices';
import type { NoteNodes } from '../../vault/note-writer';
import type { ActionHost } from './action-host';

/** Writes to some nodes of one note for a panel, which need have no rows for them. Each failure ends in a notice. */
export class NodeActions {
	/** An action on several notes sets this, to hear why a write did nothing and show one notice for all. */
	report: ((reason: string) => unknown) | undefined;

	constructor(
		readonly file: TFile,
		readonly seen: Nodes,
		readonly group: Group | null,
		protected readonly host: ActionHost,
	) {}

	get source(): NoteNodes {
		return { note: this.file, seen: this.seen };
	}

	/** Reports a write that fails or is refused, and then resolves to null. */
	async reported(write: Promise<Outcome>): Promise<Edit | null> {
		const outcome = await write.catch((error: unknown) => {
			this.say(`Could not write to ${this.file.basename}. ${messageOf(error)}`);
		});
		if (outcome && !outcome.ok) explain(this.host.asSeen(outcome), (text) => this.say(text));
		return outcome?.ok ? outcome : null;
	}

	private say(text: string): void {
		if (this.report) this.report(reasonOf(text));
		else new Notice(text);
	}
}
