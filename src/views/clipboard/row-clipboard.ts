import { Component, Notice, type App } from 'obsidian';
import { copiedText } from '../../core/clipboard/copied-text';
import { readAsRows } from '../../core/clipboard/pasted-text';
import { newlyPlaced, type Edit } from '../../core/edit/edit';
import { MESSAGES, orThrow, RefusalError } from '../../core/edit/refusal-messages';
import { richText } from '../../core/export/rich-text';
import type { StructureOperation } from '../../core/operations/structure';
import { uncommentedNodes } from '../../core/outline/comments';
import type { Nodes } from '../../core/outline/outline';
import { messageOf } from '../../core/util/error-message';
import type { Notes } from '../../obsidian/notes';
import { readClipboard, writeClipboard } from '../../obsidian/system-clipboard';
import { CutMark } from '../../ui/clipboard/cut-mark';
import { pastedOf, type ClipboardContent } from '../../ui/clipboard/html-list';
import { Cut } from '../../vault/cut';
import type { Destination } from '../../vault/destination';
import type { Entry, Origin } from '../../vault/journal/entry';
import type { Journal } from '../../vault/journal/journal';
import type { NoteStore } from '../../vault/note-store';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { MoveRequest, MoveToNote } from '../filing/move-to-note';

export interface RowClipboardNeeds {
	app: App;
	notes: Pick<Notes, 'onChange'>;
	store: NoteStore;
	todos: Pick<Todos, 'subtreesOf' | 'following'>;
	moveToNote: Pick<MoveToNote, 'move'>;
	journal: Pick<Journal, 'onRevert'>;
}

/** This is where a paste goes, and how it becomes one step to undo. */
export interface PastePlace extends Pick<MoveRequest, 'run'> {
	/** The paste was made at this line, as it was seen. */
	at: NoteNodes;
	destination(areItems: boolean): Destination;
	/** New todos get this change, so that they show where they are pasted. Rows that were cut stay as they are. */
	finish?: StructureOperation;
	/** This is told of an edit of the note as it was seen, before the next key. A move takes longer to end. */
	onEdit?(edit: Edit): void;
}

/** The system may change the line ends of what it holds. */
const isSameText = (a: string, b: string) =>
	a.length < 2 * b.length + 4 && a.replace(/\r\n?/g, '\n').trim() === b.trim();

/** Copies, cuts and pastes subtrees, for the editor and for every view. Each failure ends in a notice. */
export class RowClipboard extends Component {
	readonly mark = new CutMark();
	/** This is what the plugin last put on the clipboard. Until it has arrived, a quick paste still finds the old content. */
	private written: { text: string; hasArrived: boolean } | null = null;
	/** This paste has moved a cut, which the clipboard still holds. Its undo makes the rows a cut again. */
	private pasted: { origin: Origin; cut: Cut } | null = null;

	constructor(private readonly needs: RowClipboardNeeds) {
		super();
	}

	override onload(): void {
		const { app, notes, journal } = this.needs;
		const { mark } = this;
		const watch = (doc: Document) => {
			for (const type of ['copy', 'cut'] as const) this.registerDomEvent(doc, type, () => this.forgetCut(), true);
		};
		watch(app.workspace.containerEl.doc);
		this.registerEvent(app.workspace.on('window-open', ({ doc }) => watch(doc)));
		this.register(notes.onChange((file, transition) => mark.current?.follow(file, transition)));
		// An editor tells of its undo before it tells of the change, which the cut must not follow.
		this.register(journal.onRevert((entry) => queueMicrotask(() => this.onRevert(entry))));
	}

	/** Resolves to whether the rows are on the clipboard. With `isCut` they are marked, and a paste moves them. */
	async copy(sources: readonly NoteNodes[], { isCut = false } = {}): Promise<boolean> {
		const rows = new Cut(this.needs.todos, sources);
		const dialect = sources[0]?.seen.outline.dialect;
		if (!dialect || !rows.text) return false;
		const shown = sources.map((source) => copiedText(uncommentedNodes(this.needs.todos.subtreesOf(source))));
		const writing = this.write({ text: rows.text, html: richText(shown.join('\n'), dialect) });
		if (isCut) this.mark.set(rows);
		const isWritten = await writing;
		if (!isWritten && this.mark.current === rows) this.mark.clear();
		return isWritten;
	}

	/** Resolves to whether the content is on the clipboard. */
	async write(content: ClipboardContent): Promise<boolean> {
		this.forgetCut();
		const written = { text: content.text, hasArrived: false };
		this.written = written;
		try {
			await writeClipboard(content);
			return true;
		} catch (error) {
			new Notice(`Could not copy. ${messageOf(error)}`);
			return false;
		} finally {
			written.hasArrived = true;
		}
	}

	/** Returns the way to ask later what a paste brings. A copy that came before it may not have been carried out yet. */
	expect(content: ClipboardContent): () => ClipboardContent {
		const known = this.written?.hasArrived ? this.written : null;
		return () => (this.written && this.written !== known ? { text: this.written.text, html: '' } : content);
	}

	read(): Promise<ClipboardContent | null> {
		if (this.written?.hasArrived === false) return Promise.resolve({ text: this.written.text, html: '' });
		return readClipboard().catch((error: unknown) => {
			new Notice(`Could not read the clipboard. ${messageOf(error)}`);
			return null;
		});
	}

	/** Marks content that was last written here, so that nothing is guessed of it. */
	recognised(content: ClipboardContent): ClipboardContent {
		return { ...content, isOwn: this.written !== null && isSameText(content.text, this.written.text) };
	}

	/** Returns the cut that this content is from. Any other content was copied since, and so clears the mark. */
	cutOf(content: ClipboardContent): Cut | null {
		const { mark } = this;
		if (mark.current && !isSameText(content.text, mark.current.text)) mark.clear();
		return mark.current;
	}

	/** Says whether this content is from a cut that has been pasted, and would be a cut again after an undo. */
	wasCut({ text }: ClipboardContent): boolean {
		return this.pasted !== null && isSameText(text, this.pasted.cut.text);
	}

	/** Moves the rows that were cut, or else writes the content. Resolves to what has arrived, if anything. */
	async paste(content: ClipboardContent, place: PastePlace): Promise<Nodes | null> {
		const cut = this.cutOf(content);
		const { note, seen } = place.at;
		const stop = this.needs.notes.onChange((file, transition) => {
			const edit = file === note && place.onEdit ? transition()?.edit : undefined;
			if (edit?.before.doc.eq(seen.outline.doc)) queueMicrotask(() => place.onEdit?.(edit));
		});
		try {
			return await (cut ? this.move(cut, place) : this.insert(content, place));
		} catch (error) {
			new Notice(
				error instanceof RefusalError ? error.message : `Could not write to ${note.basename}. ${messageOf(error)}`,
			);
			return null;
		} finally {
			stop();
		}
	}

	private forgetCut(): void {
		this.pasted = null;
		this.mark.clear();
	}

	private onRevert({ origin, isUndone }: Entry): void {
		if (origin === this.pasted?.origin) this.mark.set(isUndone ? this.pasted.cut.copy() : null);
	}

	private async insert(content: ClipboardContent, place: PastePlace): Promise<Nodes | null> {
		const pasted = readAsRows(
			{ ...pastedOf(this.recognised(content)), areTodos: content.areTodos },
			place.at.seen.outline.doc.length,
		);
		if ('reason' in pasted) {
			new Notice(pasted.reason === 'not-applicable' ? 'There is no text to paste.' : MESSAGES[pasted.reason]);
			return null;
		}
		const where = place.destination(pasted.outline.isItem(pasted.nodes[0] ?? 0));
		const { after, arrived } = orThrow(await place.run((todos) => todos.paste(where, pasted, place.finish)));
		return { outline: after, nodes: arrived };
	}

	private async move(cut: Cut, place: PastePlace): Promise<Nodes | null> {
		const { store, todos, moveToNote } = this.needs;
		const { mark } = this;
		const { note, seen } = place.at;
		if (seen.nodes.some((line) => mark.covers(note, seen.outline, line))) {
			new Notice('These are the rows that you cut. Go to where they belong, and paste there.');
			return null;
		}
		const sources = await todos.following([{ note, seen }], () => cut.unchanged(store));
		const unmoved = cut.copy();
		const moved = sources && (await moveToNote.move({ sources, run: place.run }, place.destination(cut.areItems)));
		const last = moved?.moves.at(-1);
		if (!sources)
			new Notice(
				'The rows that you cut have changed since, so nothing was moved. Cut them again, or paste again for a copy of them as they were.',
			);
		if (last && mark.current === cut) this.pasted = { origin: last.origin, cut: unmoved };
		if ((last || !sources) && mark.current === cut) mark.clear();
		return last ? { outline: last.edit.after, nodes: newlyPlaced(last.edit) } : null;
	}
}
