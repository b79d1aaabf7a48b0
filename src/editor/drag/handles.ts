import { Direction, ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from '@codemirror/view';
import { setIcon } from 'obsidian';
import { touchedNodes } from '../../core/cursor/selection';
import { commonKind, outermost } from '../../core/operations/nodes';
import { lineAt } from '../../core/text/changed-lines';
import { setLength } from '../../ui/element-geometry';
import { PointerDrag } from '../../ui/pointer-drag';
import { isItemForPeer } from '../keys/peer-keys';
import { environmentOf } from '../state/environment';
import { isAtRest } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { zoomRoot, zoomTo } from '../zoom/zoom';
import { NodeDrag } from './node-drag';

const BULLET = '.cm-formatting-list, .list-bullet';
/** A drag can start on these controls too, but a click on one is left to Obsidian. */
const CONTROL = '.task-list-label, .task-list-item-checkbox, .cm-fold-indicator';
/** The handle stands clear of Obsidian's fold arrow. */
const HANDLE_OFFSET = 36;

/** Starts drags from bullets, and from one handle that follows the pointer from heading to heading. */
class Handles implements PluginValue {
	private readonly listeners = new AbortController();
	private handle: { el: HTMLElement; heading: number } | null = null;
	private drag: PointerDrag | null = null;
	private holdsMouse = false;

	constructor(private readonly view: EditorView) {
		const { scrollDOM } = view;
		const options = { signal: this.listeners.signal, capture: true };
		scrollDOM.addEventListener('pointerdown', (event) => this.onPress(event), options);
		// This listener keeps the editor from starting a text selection when a bullet or the handle is pressed.
		scrollDOM.addEventListener('mousedown', (event) => this.holdsMouse && event.preventDefault(), options);
		scrollDOM.addEventListener('pointermove', (event) => this.onHover(event), options);
		scrollDOM.addEventListener('pointerleave', () => this.hideHandle(), { signal: options.signal });
	}

	update({ docChanged }: ViewUpdate): void {
		if (docChanged) this.hideHandle();
	}

	destroy(): void {
		this.listeners.abort();
		this.drag?.end();
		this.hideHandle();
	}

	private hideHandle(): void {
		this.handle?.el.remove();
		this.handle = null;
	}

	private onHover({ pointerType, buttons, clientY }: PointerEvent): void {
		const { view } = this;
		if (pointerType === 'touch' || buttons || !isAtRest(view)) return;
		const y = clientY - view.documentTop;
		const block = view.lineBlockAtHeight(y);
		const heading = lineAt(view.state.doc, block.from);
		if (heading === this.handle?.heading) return;
		this.hideHandle();
		const text = outlineOf(view.state).at(heading).kind === 'heading' && view.coordsAtPos(block.from);
		if (!text) return;
		const el = view.scrollDOM.createDiv({ cls: 'todo-outliner-handle', attr: { 'aria-hidden': true } });
		const scroller = view.scrollDOM.getBoundingClientRect();
		const left = view.textDirection === Direction.RTL ? text.right + HANDLE_OFFSET / 2 : text.left - HANDLE_OFFSET;
		setIcon(el, 'grip-vertical');
		setLength(el, 'left', Math.max(0, left - scroller.left));
		setLength(el, 'top', (text.top + text.bottom) / 2 - scroller.top + view.scrollDOM.scrollTop);
		this.handle = { el, heading };
	}

	private nodeUnder(target: Element, isTouch: boolean): number | null {
		const { view, handle } = this;
		if (handle?.el.contains(target)) return handle.heading;
		// A finger cannot hover to show the handle, so it drags a heading by its `#` marks.
		const grip = target.closest(`${BULLET}, ${CONTROL}${isTouch ? ', .cm-formatting-header' : ''}`);
		// An embed or a rendered callout holds checkboxes that are not this line's.
		if (!grip || grip.closest('.cm-line')?.parentElement !== view.contentDOM || grip.closest('.internal-embed'))
			return null;
		const line = lineAt(view.state.doc, view.posAtDOM(grip));
		const outline = outlineOf(view.state);
		const isPeers = outline.isItem(line) && isItemForPeer(view.state, 'item-drag', line);
		return outline.isNode(line) && !isPeers ? line : null;
	}

	private onPress(event: PointerEvent): void {
		const { view } = this;
		const { state } = view;
		const target = event.target as Element;
		const isTouch = event.pointerType === 'touch';
		const isPlain = event.button === 0 && !event.shiftKey && !event.altKey && !state.readOnly && isAtRest(view);
		const node = isPlain ? this.nodeUnder(target, isTouch) : null;
		this.drag?.end();
		this.holdsMouse = node !== null && !isTouch;
		if (node === null) return;
		const release = (isLongPress: boolean) => isLongPress || target.closest(CONTROL) || this.onClick(node, event);
		const canDrag = environmentOf(state).settings.dragInEditor && node !== zoomRoot(state);
		if (!canDrag) return void release(false);
		const outline = outlineOf(state);
		const selected = outermost(outline, touchedNodes(outline, state.selection));
		const nodes = selected.includes(node) && commonKind(outline, selected) ? selected : [node];
		this.drag = new PointerDrag(view.scrollDOM, event, new NodeDrag(view, { outline, nodes }, event, release));
	}

	private onClick(node: number, { clientX: x, clientY: y }: PointerEvent): void {
		const { view } = this;
		if (environmentOf(view.state).settings.zoomOnBulletClick) zoomTo(view, node);
		else view.dispatch({ selection: { anchor: view.posAtCoords({ x, y }, false) }, userEvent: 'select.pointer' });
		view.focus();
	}
}

export const handles = ViewPlugin.fromClass(Handles);
