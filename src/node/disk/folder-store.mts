import { lstatSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { RequestError } from '../../api/requests';
import type { Outcome } from '../../core/edit/edit';
import { refuse, type Refusal } from '../../core/edit/refusal';
import type { Operation } from '../../core/kinds/note-kind';
import { FileNames } from '../../core/move/file-names';
import { fileOfLink, type WrittenLink } from '../../core/move/link-paths';
import type { Outline } from '../../core/outline/outline';
import type { Dialect } from '../../core/outline/dialect';
import { applyToStored, belowTemplate, firstLineEnd } from '../../core/text/note-text';
import { folderOf, isCanvas, isNote, nameOfNote } from '../../core/text/paths';
import { messageOf } from '../../core/util/error-message';
import { skipWarning } from '../../vault/note-store';
import type { EditOptions, LinkTest, Note, NoteStore, ReadOptions, Skipped } from '../../vault/note-store';
import type { Access } from './access.mjs';
import { codeOf, diskError, ifPossible, onDisk } from './errors.mjs';
import { FileCache, readContents, type Contents } from './file-reader.mjs';
import { FileTree } from './file-tree.mjs';
import { PatientReader, onceReleased } from './held-files.mjs';
import { ParsedNotes } from './parsed-notes.mjs';
import { SAVING_MS, createFile, isReplaceable, replaceFile, syncFolderOf } from './safe-write.mjs';
import type { VaultLock } from './vault-lock.mjs';

const ATTEMPTS = 20;
const NOT_UTF8 = 'is not UTF-8, so some of its letters may show wrongly, and it cannot be changed. Save it as UTF-8.';

export interface FolderStoreSetUp {
	/** This path holds no symbolic link. */
	root: string;
	access: Access;
	lock: Pick<VaultLock, 'check'>;
	/** A server keeps what it has read. A single command is quicker without. */
	isKeeping: boolean;
	dialect(this: void): Dialect;
	/** This is awaited after a note is made, before any text goes into it. */
	turnOfTemplates(this: void): Promise<void> | undefined;
	warn(this: void, message: string): void;
}

/** Stores the notes of a folder on the disk. Every read and write of a note passes its `Access`. */
export class FolderStore implements NoteStore {
	private readonly notes = new Map<string, Note>();
	private readonly cache: FileCache | null;
	private readonly parsed: ParsedNotes;
	/** A note that has shrunk to one line no longer shows its line ends. */
	private readonly lineEnds = new WeakMap<Note, string | undefined>();
	/** The next edit of a note starts from this outline, and so shares its memory in the journal. */
	private readonly lastWritten = new WeakMap<Note, WeakRef<Outline>>();
	/** These five hold until the next `refresh`. */
	private reader!: PatientReader;
	private tree!: FileTree;
	private names: FileNames | undefined;
	private readonly links = new Map<Note, WrittenLink[]>();
	private readonly created = new Set<Note>();

	constructor(private readonly setUp: FolderStoreSetUp) {
		this.cache = setUp.isKeeping ? new FileCache() : null;
		this.parsed = new ParsedNotes(setUp.dialect, setUp.isKeeping);
		this.refresh();
	}

	/** Forgets which files there are. Each request starts so. */
	refresh(): void {
		const { root, access, warn } = this.setUp;
		this.reader = new PatientReader();
		this.tree = new FileTree(root, this.reader, (skipped) => {
			if (access.mayEnter(skipped.path)) warn(skipWarning(skipped));
		});
		this.names = undefined;
		this.links.clear();
		this.created.clear();
	}

	/** It has the files that may not be read too, or a link to one of them would be taken for one to its namesake. */
	get fileNames(): FileNames {
		return (this.names ??= new FileNames(this.tree.all()));
	}

	/** These notes have been made since the last `refresh`. */
	get newNotes(): Note[] {
		return [...this.created];
	}

	/** Returns a path as the vault spells it, if that differs in a non-breaking space or in the case of `.md`. */
	spellingOf(path: string): string {
		const spelled = this.tree.spellingOf(path);
		return this.setUp.access.mayEnter(spelled) ? spelled : path;
	}

	hasFolder(path: string): boolean {
		return this.setUp.access.mayEnter(path) && this.tree.hasFolder(path);
	}

	list(): Note[] {
		return this.notesAndCanvases().filter(({ path }) => !isCanvas(path));
	}

	unlisted(): Skipped[] {
		return this.tree.skipped.filter(({ path }) => this.setUp.access.mayEnter(path));
	}

	find(given: string): Note | null {
		const path = this.spellingOf(given);
		return this.diskPathOf(path) === undefined ? null : this.noteAt(path);
	}

	// eslint-disable-next-line @typescript-eslint/require-await -- A failure must reject.
	async read(note: Note, options?: ReadOptions): Promise<Outline | Refusal> {
		const contents = this.contentsOf(note, this.cache);
		if (!contents) return refuse('gone');
		if (!options?.isOnlyShown) return this.outlineToEdit(note, contents);
		const outline = options.isForTodos ? this.parsed.outlineForTodos(contents) : this.parsed.outlineOf(contents);
		if (outline.ok && !contents.isUtf8) this.setUp.warn(`${note.path} ${NOT_UTF8}`);
		return outline;
	}

	/** Returns when a note was last changed, or null if it is gone. */
	changedAt({ path }: Note): Date | null {
		return lstatSync(this.diskPathOf(path) ?? '', { throwIfNoEntry: false })?.mtime ?? null;
	}

	checkWritable(given: string): void {
		const path = this.spellingOf(given);
		this.setUp.access.checkWritable(path);
		onDisk(`${path} cannot be written`, () => {
			this.tree.checkPath(path);
			const diskPath = this.tree.diskPathOf(path);
			if (diskPath !== undefined && !isReplaceable(diskPath))
				throw new RequestError('not-allowed', `${path} is a read-only file, or is in a read-only folder.`);
		});
	}

	/** If another program changes the note before the write is in place, the operation runs again on the new text. */
	edit(note: Note, operation: Operation, { isDurable = false }: EditOptions = {}): Promise<Outcome> {
		return onceReleased(() => this.editLatest(note, operation, isDurable));
	}

	private async editLatest(note: Note, operation: Operation, isDurable: boolean): Promise<Outcome> {
		for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
			if (attempt) await sleep(Math.random() * 10 * attempt);
			const contents = this.contentsOf(note, null);
			if (!contents) return refuse('gone');
			if (!contents.text && attempt < ATTEMPTS - 1 && this.mayBeSaving(note)) continue;
			const outline = this.outlineToEdit(note, contents);
			const outcome = outline.ok ? operation(outline) : outline;
			if (!outcome.ok || outcome.changes.empty) return outcome;
			const stored = contents.text ?? '';
			this.lineEnds.set(note, firstLineEnd(stored) ?? this.lineEnds.get(note));
			const text = applyToStored(stored, outcome.changes, this.lineEnds.get(note));
			if (!this.write(note.path, () => this.replace(note, stored, text, isDurable))) continue;
			this.lastWritten.set(note, new WeakRef(outcome.after));
			this.links.delete(note);
			return outcome;
		}
		throw new Error(`${note.path} could not be written: another program keeps changing it.`);
	}

	async create(given: string, template = ''): Promise<Note> {
		const path = this.spellingOf(given);
		const writeFile = (diskPath: string) => {
			createFile(diskPath, Buffer.from(template));
			syncFolderOf(diskPath);
		};
		await onceReleased(() => this.write(path, () => this.tree.addFile(path, writeFile)));
		this.names?.add(path);
		this.created.add(this.noteAt(path));
		if (isNote(path)) await this.setUp.turnOfTemplates();
		return this.noteAt(path);
	}

	/** Creates a file of any type. If Templater could run the text, that goes below what a template puts there. */
	async createWith(path: string, text: string): Promise<void> {
		const isRunnable = isNote(path) && text.includes('<%');
		const note = await this.create(path, isRunnable ? '' : text);
		const fill = () => {
			const template = this.textOf(note.path) ?? '';
			return this.write(note.path, () => this.replace(note, template, belowTemplate(template, text), true));
		};
		if (isRunnable && !(await onceReleased(fill)))
			throw new Error(`${path} could not be written: another program is changing it.`);
	}

	/** Only an undo asks for this, of a note that holds no more than it was made with. So no copy is kept. */
	async trash({ path }: Note): Promise<void> {
		const diskPath = this.diskPathOf(path);
		if (diskPath !== undefined) await onceReleased(() => this.write(path, () => rmSync(diskPath)));
		this.tree.removeFile(path);
		this.names = undefined;
	}

	resolve(linkPath: string, from: string): string | null {
		return this.fileNames.resolve(linkPath, from);
	}

	linkingNotes(isWanted: LinkTest): { known: Note[]; unknown: Note[] } {
		const resolve = (linkPath: string, from: string) => this.resolve(linkPath, from);
		const isLinking = (note: Note) =>
			this.linksOf(note).some((link) => isWanted(fileOfLink(link, note.path, resolve), link.subpath));
		return { known: this.notesAndCanvases().filter(isLinking), unknown: [] };
	}

	/** Returns a file's text, or null if it is missing, too large or may not be read. */
	textOf(path: string): string | null {
		return this.contentsOf(this.noteAt(path), this.cache)?.text ?? null;
	}

	private notesAndCanvases(): Note[] {
		const paths = this.tree.all().filter((path) => (isNote(path) || isCanvas(path)) && this.setUp.access.mayRead(path));
		this.cache?.keepOnly(new Set(paths.map((path) => this.tree.diskPathOf(path))));
		return paths.map((path) => this.noteAt(path));
	}

	private noteAt(path: string): Note {
		let note = this.notes.get(path);
		if (!note) this.notes.set(path, (note = { path, basename: nameOfNote(path) }));
		return note;
	}

	private diskPathOf(path: string): string | undefined {
		return this.setUp.access.mayRead(path) ? this.tree.diskPathOf(path) : undefined;
	}

	private contentsOf({ path }: Note, cache: FileCache | null): Contents | null {
		const diskPath = this.diskPathOf(path);
		if (diskPath === undefined) return null;
		try {
			return this.reader.read(() => cache?.read(diskPath) ?? readContents(diskPath));
		} catch (error) {
			if (codeOf(error) === 'ENOENT') return null;
			throw diskError(`${path} could not be read`, error);
		}
	}

	private outlineToEdit(note: Note, contents: Contents): Outline | Refusal {
		return contents.isUtf8 ? this.parsed.outlineOf(contents, this.lastWritten.get(note)?.deref()) : refuse('not-utf8');
	}

	private linksOf(note: Note): WrittenLink[] {
		let links = this.links.get(note);
		if (links) return links;
		try {
			const contents = this.contentsOf(note, this.cache);
			links = contents ? this.parsed.linksToPlaces(contents, note.path) : [];
		} catch (error) {
			this.setUp.warn(`${messageOf(error)} Its links stay as they are.`);
			links = [];
		}
		this.links.set(note, links);
		return links;
	}

	private mayBeSaving(note: Note): boolean {
		const stats = lstatSync(this.diskPathOf(note.path) ?? '', { throwIfNoEntry: false });
		return !this.created.has(note) && !stats?.size && Math.abs(Date.now() - (stats?.mtimeMs ?? 0)) < SAVING_MS;
	}

	/** Every change to the disk passes through here. */
	private write<T>(path: string, change: () => T): T {
		this.checkWritable(path);
		this.setUp.lock.check();
		for (const leftover of this.tree.takeLeftovers(folderOf(path))) ifPossible(() => rmSync(leftover));
		return onDisk(`${path} could not be written`, change);
	}

	/** A move takes back its arrival if the write of its source fails. So that write must not fail once it is made. */
	private replace({ path }: Note, stored: string, text: string, isDurable: boolean): boolean {
		const diskPath = this.diskPathOf(path) ?? '';
		if (!replaceFile(diskPath, Buffer.from(stored), Buffer.from(text))) return false;
		if (isDurable) syncFolderOf(diskPath);
		else ifPossible(() => syncFolderOf(diskPath));
		return true;
	}
}
