import { foldEffect, unfoldEffect } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import { Component, type App, type TFile } from 'obsidian';
import { enclosingNode } from '../../core/cursor/selection';
import { groupOfRow, type Branch, type RowId } from '../../core/rows/row-id';
import { lineAt } from '../../core/text/changed-lines';
import { foldsBetween } from '../../editor/folding/fold-ranges';
import { changeFolds } from '../../editor/folding/folds';
import { positionInSight } from '../../editor/folding/in-sight';
import type { Notes } from '../../obsidian/notes';
import { liveEditorOf } from '../../obsidian/open-notes';
import type { SettingsStore } from '../../settings/store';
import type { Tree } from '../tree/tree';

/** Keeps the rows in step with the editor's cursor and, if the setting is on, with its folds. */
export class EditorLink extends Component {
	private cursor: { file: TFile; line: number } | null = null;
	private readonly toggled = new Map<Branch<TFile>, Map<number, boolean>>();

	constructor(
		private readonly needs: { app: App; notes: Notes; settings: SettingsStore },
		private readonly tree: Tree,
		private readonly branchOf: (file: TFile) => Branch<TFile> | undefined,
		private readonly sharesFolds: () => boolean,
	) {
		super();
	}

	override onload(): void {
		this.register(this.needs.notes.onEditor((file, update) => this.onUpdate(file, update)));
		this.registerEvent(this.needs.app.workspace.on('file-open', () => this.catchUp()));
		this.catchUp();
	}

	/** Returns the row that the cursor is in, or its nearest ancestor that is shown. */
	get current(): RowId<TFile> | null {
		const { cursor } = this;
		const branch = cursor && this.needs.settings.current.followCursor ? this.branchOf(cursor.file) : undefined;
		if (!cursor || !branch || cursor.line >= branch.model.outline.lineCount) return null;
		const { model } = branch;
		let line = enclosingNode(model.outline, cursor.line);
		while (line !== null && !model.hasRow(line)) line = model.outline.parent(line);
		const { forest } = this.tree;
		return line === null ? null : forest.rowFor(branch, line, groupOfRow(forest.active));
	}

	/** Reads the active editor's cursor and folds into the rows. */
	catchUp(): void {
		const { app } = this.needs;
		const file = app.workspace.getActiveFile();
		const state = file && liveEditorOf(app, file)?.cm.state;
		if (!file || !state) return void (this.cursor = null);
		this.followCursor(file, state);
		const branch = this.foldingBranch(file, state);
		const folded = branch ? foldsBetween(state, 0, state.doc.length).map(({ from }) => lineAt(state.doc, from)) : [];
		branch?.model.restoreCollapsed(folded.filter((line) => branch.model.outline.isNode(line)));
	}

	/** Collects toggled rows, so that many toggled at once reach the editor in one transaction. */
	onToggle(branch: Branch<TFile>, node: number, isExpanded: boolean): void {
		if (!this.sharesFolds()) return;
		const changes = this.toggled.get(branch) ?? new Map<number, boolean>();
		if (!changes.size) queueMicrotask(() => this.sendFolds(branch, changes));
		this.toggled.set(branch, changes.set(node, isExpanded));
	}

	private sendFolds(branch: Branch<TFile>, changes: ReadonlyMap<number, boolean>): void {
		this.toggled.delete(branch);
		const cm = liveEditorOf(this.needs.app, branch.note)?.cm;
		const nodes = (isExpanded: boolean) => [...changes].flatMap(([node, each]) => (each === isExpanded ? node : []));
		if (cm && this.foldingBranch(branch.note, cm.state)) changeFolds(cm, { fold: nodes(false), unfold: nodes(true) });
	}

	/** Returns the note's rows, if folds are shared and the rows show exactly this editor's text. */
	private foldingBranch(file: TFile, { doc }: EditorState): Branch<TFile> | undefined {
		const branch = this.sharesFolds() ? this.branchOf(file) : undefined;
		return branch?.model.outline.doc.eq(doc) ? branch : undefined;
	}

	private onUpdate(file: TFile, { state, transactions, docChanged, selectionSet }: ViewUpdate): void {
		if (docChanged || selectionSet) this.followCursor(file, state);
		const effects = docChanged ? [] : transactions.flatMap((each) => each.effects);
		const model = effects.length ? this.foldingBranch(file, state)?.model : undefined;
		for (const effect of effects) {
			if (!model || !(effect.is(foldEffect) || effect.is(unfoldEffect))) continue;
			const line = lineAt(state.doc, effect.value.from);
			if (model.outline.isNode(line)) model.setExpanded(line, !effect.is(foldEffect));
			this.tree.redraw();
		}
	}

	private followCursor(file: TFile, state: EditorState): void {
		const line = lineAt(state.doc, positionInSight(state, state.selection.main.head));
		if (file === this.cursor?.file && line === this.cursor.line) return;
		if (file !== this.needs.app.workspace.getActiveFile()) return;
		const { tree } = this;
		this.cursor = { file, line };
		// The tree does not scroll to the cursor while the user is working in it.
		if (tree.hasFocus || tree.isDragging) return tree.redraw();
		tree.surface.schedule(() => this.current && tree.forest.positionOf(this.current));
	}
}
