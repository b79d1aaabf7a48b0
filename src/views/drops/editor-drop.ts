import type { EditorView } from '@codemirror/view';
import type { TFile } from 'obsidian';
import { dropInGap, type GapDrop } from '../../core/cursor/gap-drop';
import { newlyPlaced, type Edit } from '../../core/edit/edit';
import { MESSAGES } from '../../core/edit/refusal-messages';
import { ORDINARY_NOTE } from '../../core/kinds/note-kind';
import { kindOfNote } from '../../core/kinds/recognise';
import type { Outline } from '../../core/outline/outline';
import { lineAt } from '../../core/text/changed-lines';
import { editorPane } from '../../editor/drag/editor-drag';
import { gapAt, levelOf, placeAtGap } from '../../editor/drag/gap-geometry';
import { foldAt } from '../../editor/folding/fold-ranges';
import { unfoldAround } from '../../editor/folding/in-sight';
import { cursorAfter } from '../../editor/keys/paste-list';
import { editAnnotation } from '../../editor/state/edit-annotation';
import { environmentOf } from '../../editor/state/environment';
import { endComposition, fileOf } from '../../editor/state/note-editor';
import { checkedOutlineOf } from '../../editor/state/outline-field';
import { zoomField, zoomRoot } from '../../editor/zoom/zoom';
import type { Notes } from '../../obsidian/notes';
import type { Pointer } from '../../ui/drag/pointer-drag';
import { NOWHERE, STAYS, type Aim, type Carrying, type DropSurface } from '../../ui/drag/surfaces';
import { anchorOf, byTarget } from '../../vault/destination';
import { paneAfterDropInEditor } from './drop-focus';
import type { Drops } from './drops';
import { isChoosingLevel, rankBeside, rankByTravel } from './editor-levels';
import { whyNotInto } from './note-drop';
import { SpotAims, type Spot } from './spot-aims';

const OUTSIDE_ZOOM: Aim = { says: 'It would land outside the zoom. Zoom out first.' };

/** Takes drops between the lines of an editor, and draws a line where they would land. */
export class EditorDrop implements DropSurface {
	readonly scroller: HTMLElement;
	private readonly line: HTMLElement;
	private readonly aims: SpotAims;

	constructor(
		private readonly needs: { drops: Drops; notes: Pick<Notes, 'onEditor'> },
		private readonly view: EditorView,
		private readonly drag: Carrying,
	) {
		this.scroller = view.scrollDOM;
		this.line = view.scrollDOM.createDiv('todo-outliner-drop-line');
		this.aims = new SpotAims(needs.drops.needs.todos, drag);
	}

	keeps({ clientX, clientY }: Pointer): boolean {
		const { top, bottom } = this.scroller.getBoundingClientRect();
		const rank = this.pressedRank;
		const isBeside = clientY >= top && clientY <= bottom;
		return rank !== null && isBeside && isChoosingLevel(this.view, rank, this.drag.pressX, clientX);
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

	/** This is the rank of the first node, if the drag began in this editor and it still shows that note. */
	private get pressedRank(): number | null {
		const { view, drag } = this;
		const note = drag.from.el === view.dom ? fileOf(view.state) : null;
		const seen = note && drag.cargo.byNote.get(note)?.seen;
		return seen ? seen.outline.at(seen.nodes[0] ?? 0).rank : null;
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
		const drop = this.dropAt(note, outline, gap, pointer.clientX);
		if (!drop) return { aim: STAYS };
		const isOutside = root !== null && (drop.rank <= outline.at(root).rank || outline.gapStart(drop.line) > lastGap);
		const spot = { note, outline, target: drop.target };
		return { aim: isOutside ? OUTSIDE_ZOOM : this.aims.aimAt(spot, () => this.drop(spot)), drop };
	}

	private dropAt(note: TFile, outline: Outline, gap: number, x: number): GapDrop | null {
		const { view, pressedRank } = this;
		const { state } = view;
		const { cargo, isCopy, pressX } = this.drag;
		const root = zoomRoot(state);
		const leastRank = root === null ? 0 : outline.at(root).rank + 1;
		const wantedRank = (above: number) =>
			pressedRank === null ? rankBeside(view, outline, above, x) : rankByTravel(view, pressedRank, pressX, x);
		return dropInGap(
			outline,
			{ areItems: cargo.areItems, leaving: isCopy ? [] : cargo.rootsIn(note, outline) },
			{
				gap,
				rankBelow: (above) => Math.max(leastRank, wantedRank(above)),
				isFolded: (node) => foldAt(state, node) !== undefined,
				isOrdinary: kindOfNote(outline, environmentOf(state).hasTaskFilePath(note.path)) === ORDINARY_NOTE,
			},
		);
	}

	private drop({ note, outline, target }: Spot): void {
		const { view, drag } = this;
		const { drops, notes } = this.needs;
		const pane = paneAfterDropInEditor(drag, editorPane(view));
		const node = anchorOf(target);
		const anchor = { note, seen: { outline, nodes: node === null ? [] : [node] } };
		const { selection, doc } = view.state;
		// The cursor goes to what has arrived, unless the user has put it elsewhere or typed since the drop.
		let takesCursor = pane.isEditor && drag.from.el !== view.dom;
		const stop = notes.onEditor((file, update) => {
			const edit = file === note ? update.transactions.at(-1)?.annotation(editAnnotation) : undefined;
			if (update.view !== view || !edit) return;
			takesCursor &&= update.startState.doc === doc && update.startState.selection.eq(selection);
			queueMicrotask(() => this.showArrival(edit, takesCursor));
		});
		endComposition(view);
		// A target between two paragraphs has no node to follow, and is known by its line in the text that was seen.
		drops.inTurn(drag, pane, node === null ? [] : [anchor], () =>
			drops.bringTo(drag, pane, { note, findTarget: byTarget(anchor.seen, target) }).finally(stop),
		);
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
