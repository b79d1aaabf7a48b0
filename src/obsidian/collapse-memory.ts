import { Component, debounce, type App } from 'obsidian';
import type { Outline } from '../core/outline/outline';
import type { TreeModel } from '../core/rows/tree-model';

const STORAGE_KEY = 'todo-outliner-collapsed';
const MAX_NOTES = 200;
const MAX_ROWS = 2000;
const SAVE_AFTER_MS = 1000;

/** A mark holds a row's line, and the start of its text, which finds the row if it has moved. */
type Mark = [line: number, text: string];

const textOf = (outline: Outline, node: number) => outline.nodeText(node).slice(0, 40);

export type Collapses = Pick<CollapseMemory, 'recall' | 'remember'>;

export const NO_MEMORY: Collapses = { recall: () => [], remember: () => {} };

/** Remembers the collapsed rows of recently used notes. They are stored on the device, not with the settings. */
export class CollapseMemory extends Component {
	private stored: Map<string, Mark[]> | undefined;
	private readonly unsaved = new Map<{ path: string }, TreeModel>();
	private readonly saveSoon = debounce(() => this.save(), SAVE_AFTER_MS);

	constructor(private readonly app: App) {
		super();
	}

	override onload(): void {
		this.registerEvent(this.app.vault.on('rename', ({ path }, oldPath) => this.followRename(oldPath, path)));
	}

	override onunload(): void {
		this.save();
	}

	recall(note: { path: string }, outline: Outline): number[] {
		if (this.unsaved.has(note)) this.save();
		const marks = this.marks.get(note.path) ?? [];
		const isInPlace = ([line, text]: Mark) =>
			line >= 0 && line < outline.lineCount && outline.isNode(line) && textOf(outline, line) === text;
		const moved = new Set(marks.filter((mark) => !isInPlace(mark)).map(([, text]) => text));
		const found = moved.size ? [...outline.nodes()].filter((node) => moved.delete(textOf(outline, node))) : [];
		return [...marks.filter(isInPlace).map(([line]) => line), ...found];
	}

	remember(note: { path: string }, model: TreeModel): void {
		this.unsaved.set(note, model);
		this.saveSoon();
	}

	private get marks(): Map<string, Mark[]> {
		if (this.stored) return this.stored;
		const data: unknown = this.app.loadLocalStorage(STORAGE_KEY);
		const isMark = (mark: unknown) => Array.isArray(mark) && Number.isInteger(mark[0]);
		const isEntry = (entry: unknown): entry is [string, Mark[]] =>
			Array.isArray(entry) && typeof entry[0] === 'string' && Array.isArray(entry[1]) && entry[1].every(isMark);
		return (this.stored = new Map(Array.isArray(data) ? data.filter(isEntry) : []));
	}

	private save(): void {
		this.saveSoon.cancel();
		if (!this.unsaved.size) return;
		for (const [{ path }, { collapsed, outline }] of this.unsaved) {
			this.marks.delete(path);
			if (collapsed.size)
				this.marks.set(
					path,
					[...collapsed].slice(0, MAX_ROWS).map((node) => [node, textOf(outline, node)]),
				);
		}
		this.unsaved.clear();
		this.write([...this.marks]);
	}

	private followRename(oldPath: string, newPath: string): void {
		if (this.marks.has(oldPath))
			this.write([...this.marks].map(([path, marks]) => [path === oldPath ? newPath : path, marks]));
	}

	private write(entries: [string, Mark[]][]): void {
		this.stored = new Map(entries.slice(-MAX_NOTES));
		this.app.saveLocalStorage(STORAGE_KEY, [...this.stored]);
	}
}
