import type { Forest } from '../../core/rows/forest';
import { extendBy, selectAll, toggleSelected } from '../../core/rows/multi-select';
import { collapseOrLeave, expandOrEnter, expandSiblings, goTo, stepBy, typeAhead } from '../../core/rows/navigation';
import type { RowId } from '../../core/rows/row-id';
import { hasModifier, isCharacter, lookUpKey } from '../../ui/key-events';
import { MindMap } from '../map/mind-map';
import { ZOOM_STEP } from '../map/pan-zoom';
import type { Tree } from './tree';

const TYPE_AHEAD_MS = 1000;
const STRAY_TEXT_MS = 3000;
const NOTHING_TYPED = { text: '', at: -Infinity, isStray: false };

/** Handles the keys of the WAI-ARIA tree pattern. */
export class TreeKeys {
	private typed = NOTHING_TYPED;

	constructor(private readonly tree: Tree) {}

	/**
	 * Returns whether a key belongs to the search being typed. Space and Backspace then do not tick or delete a row.
	 * Text that no row starts with was probably meant for a field, so Enter and Delete do nothing after it either.
	 */
	isTypingAhead({ key, timeStamp, ctrlKey, metaKey }: KeyboardEvent): boolean {
		const { at, isStray } = this.typed;
		const keys = isStray ? [' ', 'Enter', 'Delete'] : [' '];
		const isRunning = timeStamp - at < (isStray ? STRAY_TEXT_MS : TYPE_AHEAD_MS);
		return isRunning && (key === 'Backspace' || (keys.includes(key) && !ctrlKey && !metaKey));
	}

	takes(event: KeyboardEvent): boolean {
		return isCharacter(event) || this.isTypingAhead(event) || lookUpKey(event, this.bindings(event)) !== undefined;
	}

	handle(event: KeyboardEvent): boolean {
		if (!this.takes(event)) return false;
		const { tree } = this;
		const zoom = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[event.key];
		const run = lookUpKey(event, this.bindings(event));
		if (this.isTypingAhead(event)) this.typeAhead(event);
		else if (run) {
			this.endTypeAhead();
			run();
		} else if (event.key === '*') this.onActive(expandSiblings);
		else if (zoom && tree.surface instanceof MindMap) tree.surface.view.zoomBy(zoom);
		else this.typeAhead(event);
		tree.revealActive();
		return true;
	}

	endTypeAhead(): void {
		this.typed = NOTHING_TYPED;
	}

	private bindings({ repeat }: KeyboardEvent): Record<string, () => unknown> {
		const { tree } = this;
		const { forest, delegate, surface } = tree;
		const isRightToLeft = () => tree.el.getCssPropertyValue('direction') === 'rtl';
		const extend = (rows: number) => (forest.active ? extendBy(forest, rows) : stepBy(forest, 0));
		return {
			ArrowDown: () => stepBy(forest, 1),
			ArrowUp: () => stepBy(forest, -1),
			PageDown: () => stepBy(forest, surface.pageSize),
			PageUp: () => stepBy(forest, -surface.pageSize),
			Home: () => goTo(forest, 0),
			End: () => goTo(forest, Infinity),
			ArrowRight: () => this.onActive(isRightToLeft() ? collapseOrLeave : expandOrEnter),
			ArrowLeft: () => this.onActive(isRightToLeft() ? expandOrEnter : collapseOrLeave),
			'Shift-ArrowDown': () => extend(1),
			'Shift-ArrowUp': () => extend(-1),
			'Shift-End': () => extend(Infinity),
			'Shift-Home': () => extend(-Infinity),
			'Mod- ': () => this.onActive(toggleSelected),
			'Mod-a': () => selectAll(forest),
			// Repeats are ignored, because under a filter a held Space would tick one row after another.
			' ': () => repeat || delegate.tick(),
			// Repeats are ignored, because an Enter that is still held after adding todos would go on into the editor.
			Enter: () => repeat || tree.openActive(),
			F2: () => delegate.edit(),
			'Shift-F10': () => tree.showMenuAtActive(),
			ContextMenu: () => tree.showMenuAtActive(),
		};
	}

	private onActive(act: (forest: Forest, rowId: RowId) => void): void {
		const { forest } = this.tree;
		if (forest.active) act(forest, forest.active);
		else stepBy(forest, 0);
	}

	private typeAhead(event: KeyboardEvent): void {
		const { key, timeStamp: at } = event;
		const { typed } = this;
		const earlier = key === ' ' || at - typed.at < TYPE_AHEAD_MS ? typed.text : '';
		const shortened = hasModifier(event) ? '' : earlier.slice(0, -1);
		if ([...key].length > 1) this.typed = { ...typed, text: key === 'Backspace' ? shortened : earlier, at };
		else this.typed = { text: earlier + key, at, isStray: !typeAhead(this.tree.forest, earlier + key) };
	}
}
