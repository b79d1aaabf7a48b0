import type { EditorView } from '@codemirror/view';
import { MarkdownView, Platform, TextFileView, type App, type TFile, type View, type WorkspaceLeaf } from 'obsidian';
import { beforeBlockId } from '../core/cursor/selection';
import { toDoc } from '../core/text/note-text';
import { unfoldAround } from '../editor/folding/in-sight';
import { fileOf } from '../editor/state/note-editor';
import { reportAs } from '../ui/notices';
import { editorViewOf, isOutsideVault, mayBeUnsaved, pathIn } from './private-api';

export interface LiveEditor {
	view: MarkdownView;
	cm: EditorView;
}

/** Returns the tabs that show a note, including deferred ones. The one last used comes first. */
function leavesOf({ workspace }: App, file: TFile): WorkspaceLeaf[] {
	const shows = (leaf: WorkspaceLeaf) =>
		leaf.view instanceof MarkdownView ? leaf.view.file === file : !isOutsideVault(file) && pathIn(leaf) === file.path;
	const leaves = workspace.getLeavesOfType('markdown').filter(shows);
	if (leaves.length < 2) return leaves;
	const recent = workspace.getActiveViewOfType(MarkdownView)?.leaf ?? workspace.getMostRecentLeaf();
	return leaves.sort((a, b) => Number(b === recent) - Number(a === recent));
}

function viewsOf(app: App, file: TFile): MarkdownView[] {
	return leavesOf(app, file).flatMap(({ view }) => (view instanceof MarkdownView ? view : []));
}

/** Returns a note's reading views and other plugins' views. They take no edits, but may hold unsaved text. */
export function viewsWithoutEditor({ workspace }: App, file: TFile): TextFileView[] {
	const views: TextFileView[] = [];
	workspace.iterateAllLeaves(({ view }) => {
		if (!(view instanceof TextFileView) || view.file !== file) return;
		if (view instanceof MarkdownView ? view.getMode() !== 'source' : mayBeUnsaved(view)) views.push(view);
	});
	return views;
}

/** Returns the notes that are open in a Markdown view, and so may have unsaved typing. */
export function openNotes({ workspace }: App): Set<TFile> {
	return new Set(
		workspace.getLeavesOfType('markdown').flatMap(({ view }) => (view instanceof MarkdownView && view.file) || []),
	);
}

/** Returns an editor with a note's current text. One in reading mode does not count: it is stale, and drops edits. */
export function liveEditorOf(app: App, file: TFile): LiveEditor | null {
	for (const view of viewsOf(app, file)) {
		const cm = view.getMode() === 'source' ? editorViewOf(view) : null;
		if (cm && fileOf(cm.state) === file) return { view, cm };
	}
	return null;
}

/** Activates a note's tab, opening one if needed, and goes to a line if one is given. A failure ends in a notice. */
export function showNote(app: App, file: TFile, line?: number, { focus = true } = {}): Promise<void> {
	return activate(app, file, line, focus).catch(reportAs(`Could not open ${file.basename}.`));
}

async function activate(app: App, file: TFile, line: number | undefined, focus: boolean): Promise<void> {
	const { workspace } = app;
	const [open] = leavesOf(app, file);
	const leaf = open ?? workspace.getLeaf(false);
	if (!open) await leaf.openFile(file, focus ? undefined : { active: false });
	await workspace.revealLeaf(leaf);
	// On a phone the drawer covers the note.
	if (Platform.isPhone) for (const drawer of [workspace.leftSplit, workspace.rightSplit]) drawer.collapse();
	workspace.setActiveLeaf(leaf, { focus });
	if (line !== undefined) goToLine(leaf.view, line);
}

/** Says whether a note is in a tab that is in front. */
export function isInSight(app: App, file: TFile): boolean {
	return viewsOf(app, file).some(({ containerEl }) => containerEl.isShown());
}

export function goToLine(view: View, line: number): void {
	if (!(view instanceof MarkdownView) || view.getMode() !== 'source') return view.setEphemeralState({ line });
	const { editor } = view;
	const last = Math.min(line, editor.lastLine());
	const text = editor.getLine(last);
	// A block id with words after it is no id.
	const end = { line: last, ch: beforeBlockId(toDoc(text), text.length) };
	const cm = editorViewOf(view);
	// CodeMirror leaves a fold shut for a cursor at its very end.
	if (cm) unfoldAround(cm, last);
	editor.setCursor(end);
	editor.scrollIntoView({ from: end, to: end }, true);
}
