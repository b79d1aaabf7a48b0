import { Component, type App, type TAbstractFile, type TFile } from 'obsidian';
import type { Branch } from '../../core/rows/row-id';
import { NoteForest } from '../../core/rows/note-forest';
import type { RowRule } from '../../core/rows/row-rule';
import { messageOf } from '../../core/util/error-message';
import type { Collapses } from '../../obsidian/collapse-memory';
import { NoteFeed } from '../../obsidian/note-feed';
import type { Notes } from '../../obsidian/notes';
import type { InputQueue } from '../../ui/input/queue';
import type { RowListener, RowSource } from '../panel/row-source';
import { createBranch } from './create-branch';

export interface NoteRowsNeeds {
	app: App;
	notes: Notes;
	input: InputQueue;
	collapsed: Collapses;
	/** The view names the note itself, so a title that repeats that name gets no row. */
	hidesTitle?: boolean;
	/** Returns the path of the note that the view is pinned to, or an empty one. */
	pinned?(): string;
}

/** Holds the rows of one note: whichever `wanted` gives. */
export class NoteRows extends Component implements RowSource {
	forest = new NoteForest<TFile>(false);
	readonly loaded = null;
	readonly feed: NoteFeed;
	private failure: { file: TFile; error: unknown } | undefined;

	constructor(
		private readonly needs: NoteRowsNeeds,
		wanted: () => TFile | null,
		private readonly listener: RowListener,
	) {
		super();
		this.feed = new NoteFeed(needs, wanted, {
			opened: (file, outline) => this.replace(createBranch(needs.collapsed, file, outline, listener)),
			closed: (failure) => this.replace(null, failure),
			changed: (transition) => {
				const branch = this.forest.current;
				const line = branch?.model.follow(transition) ?? null;
				listener.changed(branch && line !== null ? { branch, line } : undefined);
			},
		});
	}

	override onload(): void {
		this.addChild(this.feed);
		// A pinned note may come later, by a sync.
		this.registerEvent(
			this.needs.app.vault.on('create', ({ path }) => path === this.needs.pinned?.() && this.feed.refresh()),
		);
		this.registerEvent(this.needs.app.vault.on('rename', (file) => this.followRename(file)));
	}

	override onunload(): void {
		this.rememberCollapsed();
	}

	get title(): string {
		return (this.forest.current?.note ?? this.failure?.file)?.basename ?? '';
	}

	get problem(): readonly string[] {
		if (this.failure) return ['This note cannot be shown.', messageOf(this.failure.error)];
		if (this.forest.current) return [];
		const pinned = this.needs.pinned?.();
		if (pinned && !this.needs.app.vault.getFileByPath(pinned))
			return ['The pinned note is not there.', `It was ${pinned}. You can unpin it in the view options.`];
		return ['No note is open.', 'Open a Markdown note to see its todos here.'];
	}

	whenShown(): Promise<void> | undefined {
		return this.feed.reading;
	}

	branchOf(file: TFile): Branch<TFile> | undefined {
		return this.forest.branches.find(({ note }) => note === file);
	}

	/** The view may be pinned to another note. */
	followOptions(): void {
		this.feed.refresh();
	}

	giveRule({ note, model }: Branch<TFile>, rule: RowRule): void {
		if (this.needs.hidesTitle) model.noteName = note.basename;
		model.setRule(rule.forNote({ words: '', path: note.path }));
	}

	private followRename(file: TAbstractFile): void {
		const branch = this.forest.current;
		if (branch?.note === file) this.giveRule(branch, this.listener.rule());
		this.listener.changed();
	}

	/** Stores the collapsed rows again, since their lines and texts may have changed. */
	private rememberCollapsed(): void {
		const branch = this.forest.current;
		if (branch?.model.collapsed.size) this.needs.collapsed.remember(branch.note, branch.model);
	}

	private replace(branch: Branch<TFile> | null, failure?: NoteRows['failure']): void {
		this.rememberCollapsed();
		this.failure = failure;
		if (branch) this.giveRule(branch, this.listener.rule());
		this.forest = new NoteForest(false);
		if (branch) this.forest.add(branch);
		this.listener.replaced();
	}
}
