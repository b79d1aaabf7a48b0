// This file finds the parts of Obsidian that take a drop: editors, Reading view, tabs and the file list.
import { MarkdownView, TextFileView, TFile, type App, type Workspace, type WorkspaceLeaf } from 'obsidian';
import {
	editorViewOf,
	fileListAround,
	fileListRowAround,
	isDrawerBackdrop,
	isPinned,
	openInFileList,
	pathIn,
	tabHeaderOf,
} from '../../obsidian/private-api';
import { TASK_VIEW_TYPE } from '../../obsidian/task-redirect';
import { Highlight, wholeSurface } from '../../ui/drag/highlight';
import { NOWHERE, type Aim, type Carrying, type DropSurface, type FoundSurface } from '../../ui/drag/surfaces';
import { EditorDrop, type EditorDropNeeds } from './editor-drop';
import { aimAtNote, ON_FOLDER, type NoteDropNeeds } from './note-drop';

/** A deferred tab is known by its type alone. Others, such as Backlinks, name a note too, but do not stand for it. */
const NOTE_TYPES = ['markdown', TASK_VIEW_TYPE, 'kanban'];

/** The rows of the file list stand a little apart, and a drop between two is meant for one of them. */
const FILE_ROW_GAP = 3;

type WorkspaceDropNeeds = NoteDropNeeds & EditorDropNeeds;

export function surfaceInWorkspace(needs: WorkspaceDropNeeds, under: Element): FoundSurface | null {
	const { workspace } = needs.app;
	const list = fileListAround(under);
	if (list) return { key: list, enter: (drag) => fileListSurface(needs, list, drag) };
	if (isDrawerBackdrop(under)) return { key: under, enter: () => ({ aim: () => aimBesideDrawer(workspace) }) };
	let found: FoundSurface | null = null;
	workspace.iterateAllLeaves((leaf) => {
		const tab = tabHeaderOf(leaf);
		if (tab?.contains(under)) found = { key: tab, enter: wholeSurface(tab, (drag) => aimAtTab(needs, leaf, drag)) };
		else if (leaf.view.containerEl.contains(under)) found = surfaceOfView(needs, leaf, under);
	});
	return found;
}

function aimBesideDrawer({ leftSplit, rightSplit }: Workspace): Aim {
	const open = () => [leftSplit, rightSplit].forEach((drawer) => isPinned(drawer) || drawer.collapse());
	return { says: 'Rest here to close the sidebar.', onRest: { key: 'drawer', open } };
}

function surfaceOfView(needs: WorkspaceDropNeeds, { view }: WorkspaceLeaf, under: Element): FoundSurface | null {
	if (!(view instanceof TextFileView) || !view.contentEl.contains(under)) return null;
	const { contentEl } = view;
	// A board's lanes are Kanban's own, and a drop on one would land in another.
	if (!(view instanceof MarkdownView))
		return { key: view, enter: () => ({ aim: () => ({ says: 'This view takes no drop, but its tab does.' }) }) };
	const aimAtView = (drag: Carrying) => (view.file ? aimAtNote(needs, drag, view.file) : NOWHERE);
	if (view.getMode() !== 'source') return { key: view, enter: wholeSurface(contentEl, aimAtView) };
	const editor = editorViewOf(view);
	return editor?.scrollDOM.contains(under)
		? { key: editor, enter: (drag) => new EditorDrop(needs, editor, drag) }
		: null;
}

function noteOf({ vault }: App, leaf: WorkspaceLeaf): TFile | null {
	if (leaf.view instanceof TextFileView) return leaf.view.file;
	const path = NOTE_TYPES.includes(leaf.getViewState().type) ? pathIn(leaf) : null;
	return typeof path === 'string' ? vault.getFileByPath(path) : null;
}

function aimAtTab(needs: NoteDropNeeds, leaf: WorkspaceLeaf, drag: Carrying): Aim {
	const { app } = needs;
	const note = noteOf(app, leaf);
	const aim = note ? aimAtNote(needs, drag, note) : NOWHERE;
	if (leaf.view.containerEl.isShown()) return aim;
	const open = () => {
		void app.workspace.revealLeaf(leaf);
		app.workspace.setActiveLeaf(leaf, { focus: !drag.isTouch });
	};
	return { ...(note ? aim : { says: 'Rest on the tab to show it.' }), onRest: { key: leaf, open } };
}

function fileListSurface(needs: NoteDropNeeds, scroller: HTMLElement, drag: Carrying): DropSurface {
	const { app } = needs;
	const highlight = new Highlight();
	const rowAround = (el: Element | null) => el && fileListRowAround(el);
	return {
		scroller,
		leave: () => highlight.clear(),
		aim({ clientX, clientY }, under) {
			const row = rowAround(under) ?? rowAround(scroller.doc.elementFromPoint(clientX, clientY - FILE_ROW_GAP));
			const entry = row && app.vault.getAbstractFileByPath(row.path);
			if (!row || !entry) return highlight.show(undefined, { says: 'Drop it on a note.' });
			if (entry instanceof TFile) return highlight.show(row.el, aimAtNote(needs, drag, entry));
			const onRest = { key: entry, open: () => openInFileList(app, row) };
			return highlight.show(row.el, { says: ON_FOLDER, onRest });
		},
	};
}
