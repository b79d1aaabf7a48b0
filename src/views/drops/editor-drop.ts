import type { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian';
import { dropAt, dropInGap, type GapDrop } from '../../core/cursor/gap-drop';
import { newlyPlaced, type Edit } from '../../core/edit/edit';
import { MESSAGES } from '../../core/edit/refusal-messages';
import { anchorOf } from '../../core/edit/slot';
import { kindOfNote } from '../../core/kinds/recognise';
import type { Outline } from '../../core/outline/outline';
import { lineAt } from '../../core/text/changed-lines';
import { editorPane } from '../../editor/drag/editor-drag';
import { gapAt, isBelowText, levelOf, placeAtGap } from '../../editor/drag/gap-geometry';
import { foldAt } from '../../editor/folding/fold-ranges';
import { unfoldAround } from '../../editor/folding/in-sight';
import { cursorAfter } from '../../editor/keys/paste-list';
import { editAnnotation } from '../../editor/state/edit-annotation';
import { environmentOf } from '../../editor/state/environment';
import { mustWait } from '../../editor/state/in-turn';
import { endComposition, fileOf } from '../../editor/state/note-editor';
import { checkedOutlineOf } from '../../editor/state/outline-field';
import { zoomField, zoomRoot } from '../../editor/zoom/zoom';
import type { Notes } from '../../obsidian/notes';
import type { CargoPart } from '../../ui/drag/cargo';
import type { Pointer } from '../../ui/drag/pointer-drag';
import { NOWHERE, STAYS, type Aim, type Carrying, type DropSurface } from '../../ui/drag/surfaces';
import { byTarget } from '../../vault/destination';
import type { Todos } from '../../vault/todos';
import { paneAfterDropInEditor } from './drop-focus';
import type { DropMoves } from './drop-moves';
import { LevelsBeside, LevelsByTravel, type Levels } from './editor-levels';
import { whyNotInto } from './note-drop';
import { LandingAims, type Landing } from './landing-aims';

const OUTSIDE_ZOOM: Aim = { says: 'It would land outside the zoom. Zoom out first.' };

export interface EditorDropNeeds {
	dropMoves: Pick<DropMoves, 'bringTo'>;
	notes: Pick<Notes, 'onEditor'>;
	todos: Pick<Todos, 'outcomeOfArrival'>;
}

/** Takes drops between the lines of an editor, and draws a line where they would land. */
export class EditorDrop implements DropSurface {
	readonly scroller: HTMLElement;
	private readonly line: HTMLElement;
	private readonly aims: LandingAims;
	/** The drag began with these nodes of this editor. */
	private readonly own: CargoPart | undefined;
	private readonly levels: Levels;

	constructor(
		private readonly needs: EditorDropNeeds,
		private readonly view: EditorView,
		private readonly drag: Carrying,
	) {
		const note = drag.from.el === view.dom ? fileOf(view.state) : null;
		this.scroller = view.scrollDOM;
		this.line = view.scrollDOM.createDiv('todo-outliner-drop-line');
		this.aims = new LandingAims(needs.todos, drag);
		this.own = note ? drag.cargo.byNote.get(note) : undefined;
		const { outline, nodes: [line = 0] = [] } = this.own?.seen ?? {};
		this.levels = outline
			? new LevelsByTravel(view, { line, rank: outline.at(line).rank, x: drag.pressX })
			: new LevelsBeside(view);
	}

	keeps({ clientX, clientY }: Pointer): boolean {
		const { top, bottom } = this.scroller.getBoundingClientRect();
		return clientY >= top && clientY <= bottom && this.levels.reaches(clientX);
	}

	aim(pointer: Pointer): Aim {
		const { aim, drop } = this.find(pointer);
		this.line.toggle(Boolean(drop && aim.drop));
		if (drop) placeAtGap(this.view, this.line, drop.line, levelOf(drop.rank));
		return aim;
	}

	leave(): void {
		this.line.remove();
	}

	private find(pointer: Pointer): { aim: Aim; drop?: GapDrop } {
		const { state } = this.view;
		const [note, outline] = [fileOf(state), checkedOutlineOf(state)];
		if (!outline.ok) return { aim: { says: MESSAGES[outline.reason] } };
		if (!note || state.readOnly) return { aim: NOWHERE };
		const whyNot = whyNotInto(note, this.drag.cargo);
		if (whyNot) return { aim: { says: whyNot } };
		const root = zoomRoot(state);
		const lastGap = lineAt(state.doc, state.field(zoomField, false)?.to ?? state.doc.length) + 1;
		const gap = Math.min(lastGap, Math.max(gapAt(this.view, pointer.clientY), (root ?? -1) + 1));
		const drop = this.dropAt(note, outline, gap, pointer);
		if (!drop) return { aim: STAYS };
		const isOutside = root !== null && (drop.rank <= outline.at(root).rank || outline.gapStart(drop.line) > lastGap);
		const landing = { note, outline, target: drop.target };
		return { aim: isOutside ? OUTSIDE_ZOOM : this.aims.aimAt(landing, () => this.drop(landing)), drop };
	}

	private dropAt(note: TFile, outline: Outline, gap: number, { clientX, clientY }: Pointer): GapDrop | null {
		const { view, levels } = this;
		const { state } = view;
		const { cargo, isCopy } = this.drag;
		const root = zoomRoot(state);
		const kind = kindOfNote(outline, environmentOf(state).hasTaskFilePath(note.path));
		const leastRank = root === null ? 0 : outline.at(root).rank + 1;
		// Far below the text, the pointer stands beside nothing that could give it a level, or take it out of a last callout.
		const keepsLevel = this.own && !outline.at(outline.lineCount - 1).quotes;
		const isAtEnd = !keepsLevel && cargo.areItems && isBelowText(view, clientY);
		if (isAtEnd && root === null) return dropAt(outline, { place: 'note-end' }, kind);
		return dropInGap(
			outline,
			{ areItems: cargo.areItems, leaving: isCopy ? [] : cargo.rootsIn(note, outline) },
			{
				gap,
				rankBelow: (above) => Math.max(leastRank, isAtEnd ? 0 : levels.rankBelow(outline, above, clientX)),
				isFolded: (node) => foldAt(state, node) !== undefined,
				kind,
			},
		);
	}

	private drop({ note, outline, target }: Landing): void {
		const { view, drag, own } = this;
		const pane = paneAfterDropInEditor(drag, editorPane(view));
		const node = anchorOf(target);
		const anchor = { note, seen: { outline, nodes: node === null ? [] : [node] } };
		// Typing never waits, so an edit within the editor waits only for work on its own nodes, as a key there does.
		const involved = own && { outline, nodes: [...drag.cargo.rootsIn(note, outline), ...anchor.seen.nodes] };
		const isAtOnce = involved && !mustWait(view, involved);
		const stopWatching = this.watchForArrival({ takesCursor: pane.isEditor && !own });
		endComposition(view);
		// A target between two paragraphs has no node to follow, and is known by its line in the text that was seen.
		drag.dropInTurn({ pane, anchors: node === null ? [] : [anchor], isAtOnce }, (focused) =>
			this.needs.dropMoves.bringTo(drag, focused, note, byTarget(anchor.seen, target)).finally(stopWatching),
		);
	}

	/** The cursor stays if the user has put it elsewhere or typed since the drop. Returns the way to stop. */
	private watchForArrival({ takesCursor }: { takesCursor: boolean }): () => void {
		const { selection, doc } = this.view.state;
		return this.needs.notes.onEditor((_, { view, transactions, startState }) => {
			const edit = transactions.at(-1)?.annotation(editAnnotation);
			const isUntouched = startState.doc === doc && startState.selection.eq(selection);
			if (view === this.view && edit) queueMicrotask(() => this.showArrival(edit, takesCursor && isUntouched));
		});
	}

	private showArrival(edit: Edit, takesCursor: boolean): void {
		const { view } = this;
		const nodes = newlyPlaced(edit);
		const [first] = nodes;
		if (first === undefined || !edit.after.doc.eq(view.state.doc)) return;
		unfoldAround(view, first);
		if (takesCursor) view.dispatch({ selection: cursorAfter({ outline: edit.after, nodes }) });
	}
}
