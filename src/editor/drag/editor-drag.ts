import type { EditorView } from '@codemirror/view';
import { Cargo, type CargoPart } from '../../ui/drag/cargo';
import type { DragSource, Pane } from '../../ui/drag/surfaces';
import { setLength } from '../../ui/element-geometry';
import { environmentOf } from '../state/environment';
import { endComposition, fileOf } from '../state/note-editor';
import { checkedOutlineOf } from '../state/outline-field';
import { heightOfGap, placeAtGap } from './gap-geometry';

export function editorPane(view: EditorView): Pane {
	return { el: view.dom, isEditor: true, note: () => fileOf(view.state), focus: () => view.focus() };
}

/** Gives a drag the items or sections that were pressed in an editor, and shades them. */
export class EditorDrag implements DragSource {
	readonly pane: Pane;
	private shade: HTMLElement | undefined;

	constructor(
		private readonly view: EditorView,
		private readonly pressed: CargoPart,
		readonly release: (isLongPress: boolean) => void,
	) {
		this.pane = editorPane(view);
	}

	pickUp(): Cargo {
		const { view } = this;
		endComposition(view);
		environmentOf(view.state).internals.ignoreSwipes(view.scrollDOM);
		this.shade = view.scrollDOM.createDiv('todo-outliner-editor-shade');
		return new Cargo([this.pressed]);
	}

	show(cargo: Cargo): void {
		const { view, shade } = this;
		const note = view.dom.isShown() ? fileOf(view.state) : null;
		const outline = note && checkedOutlineOf(view.state);
		const roots = note && outline?.ok ? cargo.rootsIn(note, outline) : [];
		const [first, last] = [roots[0], roots.at(-1)];
		shade?.toggle(first !== undefined);
		if (!shade || !outline?.ok || first === undefined || last === undefined) return;
		placeAtGap(view, shade, first);
		setLength(shade, 'height', heightOfGap(view, outline.end(last)) - heightOfGap(view, first));
	}

	end(): void {
		environmentOf(this.view.state).internals.ignoreSwipes(this.view.scrollDOM, false);
		this.shade?.remove();
	}
}
