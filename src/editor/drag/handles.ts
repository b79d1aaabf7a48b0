import { EditorSelection } from '@codemirror/state';
import { Direction, ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from '@codemirror/view';
import { setIcon } from 'obsidian';
import { commonKind, outermost } from '../../core/operations/nodes';
import { lineAt } from '../../core/text/changed-lines';
import { setLength } from '../../ui/element-geometry';
import type { PointerDrag } from '../../ui/drag/pointer-drag';
import { nodesInSight } from '../folding/in-sight';
import { isItemForPeer } from '../keys/peer-keys';
import { environmentOf } from '../state/environment';
import { fileOf, isOutlined } from '../state/note-editor';
import { outlineOf } from '../state/outline-field';
import { zoomRoot, zoomTo } from '../zoom/zoom';
import { gripUnder, type Grip } from './grips';
import { EditorDrag } from './editor-drag';
import { ZoomClick } from './zoom-click';

/** The handle stands clear of Obsidian's fold arrow. */
const HANDLE_OFFSET = 36;

/** Starts drags from bullets, and from one handle that follows the pointer from heading to heading. */
class Handles implements PluginValue {
	private readonly listeners = new AbortController();
	private handle: { el: HTMLElement; heading: number } | null = null;
	private drag: PointerDrag | null = null;
	private holdsMouse = false;
	private readonly zoomClick: ZoomClick;

	constructor(private readonly view: EditorView) {
		const { scrollDOM } = view;
		this.zoomClick = new ZoomClick(view.dom, this.listeners.signal);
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
		this.drag?.endUnlessUnderWay();
		this.hideHandle();
	}

	private hideHandle(): void {
		this.handle?.el.remove();
		this.handle = null;
	}

	private onHover({ pointerType, buttons, clientY }: PointerEvent): void {
		const { view } = this;
		if (pointerType === 'touch' || buttons || !isOutlined(view)) return;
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

	private gripOf(press: PointerEvent): Grip | null {
		const { view, handle } = this;
		if (handle?.el.contains(press.target as Node)) return { line: handle.heading, kind: 'marker' };
		const grip = gripUnder(view, press);
		const outline = outlineOf(view.state);
		if (!grip || !outline.isNode(grip.line)) return null;
		return outline.isItem(grip.line) && isItemForPeer(view.state, 'item-drag', grip.line) ? null : grip;
	}

	private onPress(event: PointerEvent): void {
		const { view } = this;
		const { state } = view;
		const isTouch = event.pointerType === 'touch';
		const isPlain = event.button === 0 && !event.shiftKey && !state.readOnly && isOutlined(view);
		const grip = isPlain ? this.gripOf(event) : null;
		this.drag?.end();
		this.holdsMouse = grip !== null && !isTouch;
		if (!grip) return;
		const node = grip.line;
		const release = (isLongPress: boolean) => isLongPress || grip.kind === 'control' || this.onClick(node, event);
		const { settings, dragging } = environmentOf(state);
		const note = fileOf(state);
		if (!settings.dragInEditor || node === zoomRoot(state) || !note || !dragging) return void release(false);
		const outline = outlineOf(state);
		const selected = nodesInSight(state);
		const isOfSelection =
			selected.includes(node) && commonKind(outline, outermost(outline, selected)) === outline.at(node).kind;
		const nodes = isOfSelection ? selected : [node];
		this.drag = dragging.follow(event, new EditorDrag(view, { note, seen: { outline, nodes }, group: null }, release));
	}

	private onClick(node: number, press: PointerEvent): void {
		const { view } = this;
		const { clientX: x, clientY: y } = press;
		if (environmentOf(view.state).settings.zoomOnBulletClick && !press.altKey) {
			this.zoomClick.zoomedBy(press);
			zoomTo(view, node);
		} else {
			const cursor = EditorSelection.cursor(view.posAtCoords({ x, y }, false));
			// A click with Alt adds a cursor, as it does anywhere in Obsidian's editor.
			const selection = press.altKey ? view.state.selection.addRange(cursor) : cursor;
			view.dispatch({ selection, userEvent: 'select.pointer' });
		}
		view.focus();
	}
}

export const handles = ViewPlugin.fromClass(Handles);
